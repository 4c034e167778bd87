package ecodrive.internal.controller;

import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.CutOffTrim;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.mpc.WarmStart;

/**
 * All that one sample hands on to the next, besides the trip's recorded samples.
 *
 * @param stopLine where the signal is that the vehicle is obeying; infinite if there is none
 */
public record ControllerState(
    Estimate estimate,
    TripProgress progress,
    double stopLine,
    WarmStart warmStart,
    TrafficLoss trafficLoss,
    CutOffTrim cutOffTrim,
    PlanningState planning) {
  ControllerState with(PlanningState other) {
    return new ControllerState(
        estimate, progress, stopLine, warmStart, trafficLoss, cutOffTrim, other);
  }
}
