package ecodrive.internal.master.trip;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trips of one mode and deadline, day after day. Only the traces that the report draws are
 * kept.
 *
 * @param trips at least one
 * @param baseline the {@code cruise} trip that the last one is measured against, if it is not the
 *     first
 * @param coasting the {@code coasting} trip that the last one is measured against
 */
public record Series(
    List<TripResult> trips,
    Trace first,
    Trace last,
    @Nullable Trace baseline,
    @Nullable Trace coasting) {
  public Series {
    trips = List.copyOf(trips);
  }

  public TripResult lastTrip() {
    return trips.get(trips.size() - 1);
  }

  /** The {@code cruise} trip that the last one is measured against, if there is one. */
  public @Nullable Trace cruise() {
    return baseline == null && lastTrip().cruise().equals(first.last().used()) ? first : baseline;
  }

  public String mode() {
    return lastTrip().mode();
  }

  /** In s. */
  public double deadline() {
    return lastTrip().deadline();
  }
}
