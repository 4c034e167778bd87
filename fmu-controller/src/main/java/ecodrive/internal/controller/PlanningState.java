package ecodrive.internal.controller;

import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Tunables;
import java.util.Optional;

/**
 * Which plan the vehicle drives by, and which is being made.
 *
 * @param wanted has the newest settings, and the limits that are in force
 * @param underWay is empty only if the plan is the wanted one
 * @param instalments that have been spent on the plan that is under way
 */
public record PlanningState(
    PlanRequest planned, PlanRequest wanted, Optional<PlanRequest> underWay, int instalments) {
  /** With a plan that is as wanted. */
  public static PlanningState settled(PlanRequest planned) {
    return new PlanningState(planned, planned, Optional.empty(), 0);
  }

  /** Before a trip with the settings that the model was learned for. */
  public static PlanningState before(Tunables tunables, LearnedModel learned, Start start) {
    return settled(
        new PlanRequest(tunables, learned.rules().from(start), 0, learned.safeTripsFrom(start)));
  }

  /** A top speed in m/s that the plan does not yet know of; infinite if there is none. */
  double loweredTopSpeed() {
    double top = wanted.tunables().maxSpeed();
    return top < planned.tunables().maxSpeed() ? top : Double.POSITIVE_INFINITY;
  }

  boolean isTopSpeedRaised() {
    return wanted.tunables().maxSpeed() > planned.tunables().maxSpeed();
  }
}
