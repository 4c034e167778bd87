package ecodrive.internal.controller.trip;

import java.util.List;

/** A trip over all of its road or a part of it. */
public record Trip(TripSummary summary, List<Sample> samples) {
  /** Samples that are further apart than this, in s, have some left out between them. */
  private static final double LONGEST_INTERVAL = 2.5;

  /** In m: more than the noise of any fix. */
  private static final double JUMP = 40;

  /** The first position, in m. */
  public double origin() {
    return samples.get(0).position();
  }

  /** The last position, in m. */
  public double reach() {
    return samples.get(samples.size() - 1).position();
  }

  /** Whether the controller had it all to itself: no traffic in the way, and no driver. */
  public boolean isUndisturbed() {
    return !summary.hindered() && samples.stream().noneMatch(Sample::overridden);
  }

  /** Whether two neighbouring samples show the road load. No model knows the force of a driver. */
  public boolean showsLoad(Sample from, Sample to) {
    boolean forceKnown =
        summary.estimate().forceMeasured() || !(from.overridden() || to.overridden());
    return forceKnown && to.time() - from.time() < LONGEST_INTERVAL;
  }

  /**
   * Whether its position has jumped by more than its speed explains, so that some of it is wrong.
   */
  public boolean jumps() {
    for (int i = 1; i < samples.size(); i++) {
      Sample from = samples.get(i - 1);
      Sample to = samples.get(i);
      double driven = (to.time() - from.time()) * (from.speed() + to.speed()) / 2;
      if (Math.abs(to.position() - from.position() - driven) > JUMP + driven / 2) {
        return true;
      }
    }
    return false;
  }

  public Start start() {
    return new Start(origin(), samples.get(0).speed());
  }
}
