package ecodrive.internal.controller;

import ecodrive.internal.controller.actuation.Demand;
import ecodrive.internal.controller.actuation.Target;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.CutOffTrim;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.GearState;
import ecodrive.internal.controller.mpc.WarmStart;
import ecodrive.internal.controller.supervisor.Supervisor;
import ecodrive.internal.controller.tracking.Tracker;

/**
 * All that one sample hands on to the next, besides the trip's recorded samples.
 *
 * @param lastSample what was decided then
 */
public record ControllerState(
    Estimate estimate,
    Tracker tracker,
    TripProgress progress,
    Supervisor supervisor,
    Demand demand,
    Target target,
    LastSample lastSample,
    TrafficLoss trafficLoss,
    CutOffTrim cutOffTrim,
    GearState gears,
    PlanningState planning) {
  /**
   * What a sample has decided, as far as the next one goes on from it.
   *
   * @param stopLine where the signal is that the vehicle is obeying; infinite if there is none
   * @param lastSignal where the latest such signal was; minus infinity before the first
   * @param mode the index of the powertrain's
   * @param alert whether its command is safe only until the host's next step
   */
  public record LastSample(
      double stopLine, double lastSignal, WarmStart warmStart, int mode, boolean alert) {
    public static final LastSample NONE =
        new LastSample(
            Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, WarmStart.NONE, 0, false);

    /** The latest signal, once a sample has obeyed this line. */
    double signalAfter(double obeyedLine) {
      return Double.isFinite(obeyedLine) ? obeyedLine : lastSignal;
    }
  }

  ControllerState with(Tracker other) {
    return new ControllerState(
        estimate,
        other,
        progress,
        supervisor,
        demand,
        target,
        lastSample,
        trafficLoss,
        cutOffTrim,
        gears,
        planning);
  }

  ControllerState with(GearState other) {
    return new ControllerState(
        estimate,
        tracker,
        progress,
        supervisor,
        demand,
        target,
        lastSample,
        trafficLoss,
        cutOffTrim,
        other,
        planning);
  }

  ControllerState with(PlanningState other) {
    return new ControllerState(
        estimate,
        tracker,
        progress,
        supervisor,
        demand,
        target,
        lastSample,
        trafficLoss,
        cutOffTrim,
        gears,
        other);
  }

  /** In s after the start, as it is wanted now. */
  double deadline() {
    return planning.wanted().tunables().deadline();
  }
}
