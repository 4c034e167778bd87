package ecodrive.internal.controller.constraints;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.trip.Finish;
import java.util.List;

/**
 * Which leg the vehicle is on, and whether it is serving a stop or has reached the end.
 *
 * @param departure when this leg may begin, in s after the start
 * @param finished whether the vehicle has come to rest at or beyond the end, or has passed an end
 *     that is to be passed
 * @param arrived whether it has passed, or stands within the tolerance
 */
public record TripProgress(int leg, double departure, boolean finished, boolean arrived) {
  public static final TripProgress AT_START =
      new TripProgress(0, Double.NEGATIVE_INFINITY, false, false);

  /** A stop that is further behind than this, in m, was not on this trip's way. */
  private static final double LEFT_BEHIND = 30;

  public static TripProgress atStartOf(RoadRules rules) {
    return new TripProgress(rules.firstLeg(), Double.NEGATIVE_INFINITY, false, false);
  }

  public TripProgress update(
      RoadRules rules, double time, State estimated, double measuredSpeed, boolean overridden) {
    if (finished) {
      return this;
    }
    List<RoadRules.Stop> stops = rules.stops();
    int last = stops.size() - 1;
    int next = leg;
    // A stop that the driver has passed is not braked for afterwards.
    double behind = overridden ? 0 : LEFT_BEHIND;
    while (next < last && estimated.position() > stops.get(next).position() + behind) {
      next++;
    }
    double beyond = estimated.position() - stops.get(next).position();
    Finish finish = rules.finishOf(next);
    if (finish.isAtSpeed() && beyond >= 0) {
      return new TripProgress(next, departure, true, true);
    }
    // Half the usual threshold, so that the true speed is surely within that.
    boolean atRest = Math.max(estimated.speed(), measuredSpeed) < State.STANDING / 2;
    if (!atRest || beyond < -Margins.reachOf(finish)) {
      // A driver who pulls away has ended the dwell.
      boolean left = overridden && estimated.speed() > State.UNDER_WAY;
      return new TripProgress(next, left ? Math.min(departure, time) : departure, false, false);
    }
    return next == last
        ? new TripProgress(next, departure, true, beyond <= finish.tolerance())
        : new TripProgress(next + 1, time + stops.get(next).dwell(), false, false);
  }
}
