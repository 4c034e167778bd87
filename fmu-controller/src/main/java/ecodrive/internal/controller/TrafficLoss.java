package ecodrive.internal.controller;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Plan;

/**
 * The time in s that traffic or the driver has cost this trip: what the vehicle fell behind its
 * plan while it was held back, and just after.
 */
public record TrafficLoss(double seconds, boolean recovering) {
  static final TrafficLoss NONE = new TrafficLoss(0, false);

  /** A vehicle at this share of its plan's speed has recovered from a hold-up. */
  private static final double RECOVERED = 0.97;

  /** A smaller loss fits in the reserve that every trip has. */
  private static final double NOTICEABLE = 0.5;

  boolean isNoticeable() {
    return seconds > NOTICEABLE;
  }

  /** After a sample that came a time in s after the last. */
  TrafficLoss update(State vehicle, Plan plan, boolean heldBack, double elapsed) {
    double planned = plan.after(vehicle.position(), elapsed).speed();
    double share = vehicle.speed() / Math.max(State.STANDING, planned);
    boolean losing = heldBack || (recovering && share < RECOVERED);
    return new TrafficLoss(seconds + (losing ? elapsed * Math.max(0, 1 - share) : 0), losing);
  }
}
