package ecodrive.internal.controller.memory;

import ecodrive.internal.controller.trip.StoredTrip;
import java.util.List;

/**
 * What a trip starts from.
 *
 * @param trips the ones worth learning from, oldest first
 * @param nextNumber one more than the highest trip number in use
 */
public record Recollection(List<StoredTrip> trips, int nextNumber) {
  /** Of a road that was never driven. */
  public static final Recollection NOTHING = new Recollection(List.of(), 1);
}
