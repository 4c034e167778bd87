package ecodrive.internal.controller.trip;

import java.util.List;

/** A trip over all of its road or a part of it. */
public record Trip(TripSummary summary, List<Sample> samples) {
  /** The first position, in m. */
  public double origin() {
    return samples.get(0).position();
  }

  /** The last position, in m. */
  public double reach() {
    return samples.get(samples.size() - 1).position();
  }
}
