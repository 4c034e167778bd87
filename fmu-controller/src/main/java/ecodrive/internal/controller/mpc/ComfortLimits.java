package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.trip.Comfort;
import java.util.DoubleSummaryStatistics;

/**
 * The comfort limits on one horizon. They never exclude the reference, which leaves them only to
 * start, to stop, for traffic or for want of power. Units are SI.
 */
record ComfortLimits(
    double lowestSpeed, double highestSpeed, double maxAcceleration, double maxDeceleration) {
  /** A reference that is further below the band than this, in m/s, has a reason to be. */
  private static final double EXCUSED = 0.3;

  static ComfortLimits around(Reference reference, Comfort comfort) {
    DoubleSummaryStatistics speeds = reference.speeds();
    double floor = Math.max(0, reference.pace().setSpeed() - comfort.underspeed());
    double hardest = 0;
    Horizon horizon = reference.horizon();
    for (int k = 0; reference.hindered() && k < horizon.steps(); k++) {
      hardest =
          Math.max(
              hardest, (horizon.state(k).speed() - horizon.state(k + 1).speed()) / horizon.step());
    }
    return new ComfortLimits(
        Math.min(speeds.getMin(), horizon.state(0).speed()) < floor - EXCUSED ? 0 : floor,
        Math.max(reference.pace().setSpeed() + comfort.overspeed(), speeds.getMax()),
        comfort.maxAcceleration(),
        Math.max(comfort.maxDeceleration(), hardest));
  }
}
