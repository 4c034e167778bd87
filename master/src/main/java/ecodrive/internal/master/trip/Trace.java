package ecodrive.internal.master.trip;

import java.util.List;

/**
 * All that happened on one trip.
 *
 * @param trip the controller's count: 1 on a road's first trip
 * @param arrived whether the last sample is the arrival, and not where the master gave up
 */
public record Trace(int trip, boolean arrived, List<Sample> samples) {
  public Trace {
    samples = List.copyOf(samples);
  }

  public Sample last() {
    return samples.get(samples.size() - 1);
  }

  /** What the whole trip used; unknown if it did not arrive. */
  public Consumption usedToArrive() {
    return arrived ? last().used() : Consumption.UNKNOWN;
  }

  /** The controller's count stands still while nothing is stored, but each trip needs a name. */
  public Trace after(int previousTrip) {
    return new Trace(Math.max(trip, previousTrip + 1), arrived, samples);
  }
}
