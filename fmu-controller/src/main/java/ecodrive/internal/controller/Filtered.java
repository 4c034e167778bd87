package ecodrive.internal.controller;

import ecodrive.internal.controller.actuation.Demand;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.safety.SafetyFilter;
import ecodrive.internal.controller.supervisor.DriveState;
import ecodrive.internal.controller.supervisor.Supervisor;
import ecodrive.internal.controller.tracking.Tracker;
import ecodrive.internal.controller.trip.Comfort;

/**
 * A decision's force per mass, after the safety filter.
 *
 * @param lowered whether the filter has done so
 * @param alert whether it is safe only until the host's next step
 */
record Filtered(double force, boolean lowered, boolean alert) {
  /** In m/s². */
  private static final double NOTICEABLE_FORCE = 0.05;

  /**
   * What is safe for a whole period passes. Where that would take more than comfortable braking, it
   * is enough to be safe until the host's next step, since a sample is then taken at each one.
   *
   * @param most the force that the actuator may be asked for
   * @param step the time in s until the host's next
   */
  static Filtered of(
      Preview preview,
      Decision decision,
      double most,
      double step,
      Supervisor supervisor,
      Tracker tracker) {
    double period = preview.from().period();
    double wanted = decision.solution().command();
    if (decision.task() == DriveState.DRIVE && step > 0 && tracker.isUrgent()) {
      // The MPC takes its command to be held for a period, over which braking sets in more slowly.
      wanted = Math.max(wanted, preview.gentlestBraking(Math.min(step, period)));
    }
    if (supervisor.handsBack() && preview.state().speed() > State.UNDER_WAY) {
      double rise = Comfort.brakingOnset(preview.state().speed()) * preview.from().timeConstant();
      wanted = Math.min(wanted, preview.state().force() + rise);
    }
    double force =
        Demand.askedFor(decision.vehicle(preview), Math.min(wanted, most), preview.state().speed());
    double gentlest = preview.gentlestBraking(period);
    double forLimits = supervisor.resuming() > 0 ? gentlest : Double.NEGATIVE_INFINITY;
    double safe = new SafetyFilter(preview, period).apply(force, forLimits);
    boolean alert = safe < Math.min(force, gentlest) && step > 0 && step < period;
    if (alert) {
      double gentle = Math.min(force, preview.gentlestBraking(step));
      safe = new SafetyFilter(preview, step).apply(gentle, Math.min(gentle, forLimits));
    }
    double possible = Math.min(force, preview.vehicle().declaredTraction(preview.state().speed()));
    return new Filtered(safe, safe < possible - NOTICEABLE_FORCE, alert);
  }
}
