package ecodrive.internal.controller;

import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.trip.Tunables;
import java.util.List;

/**
 * What a plan is made for. With the fixed settings and the learned model it decides the plan.
 *
 * @param rules with the start of the plan, and the limits from there on
 * @param time of that start, in s after the start of the trip
 * @param safeTrips the numbers of the learned model's safe trips that apply
 */
public record PlanRequest(
    Tunables tunables, RoadRules rules, double time, List<Integer> safeTrips) {
  /** The time in s from the start of the plan to the deadline. */
  double duration() {
    return Math.max(1, tunables.deadline() - time);
  }
}
