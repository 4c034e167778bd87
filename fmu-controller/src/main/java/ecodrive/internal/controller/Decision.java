package ecodrive.internal.controller;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.mpc.EconomicMpc;
import ecodrive.internal.controller.mpc.Guess;
import ecodrive.internal.controller.mpc.WarmStart;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.supervisor.DriveState;
import ecodrive.internal.controller.supervisor.FinalApproach;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;

/**
 * What a sample has chosen, before the safety filter has seen it.
 *
 * @param mode the powertrain's
 * @param heldBack whether traffic keeps the vehicle below its plan
 */
record Decision(
    DriveState task,
    EconomicMpc.Solution solution,
    PowertrainMode mode,
    ActiveConstraint reason,
    boolean heldBack) {
  /** This near to a bound, in m/s or m/s², the vehicle is at it. */
  private static final double AT_SPEED = 0.15;

  private static final double AT_FORCE = 0.02;

  /** Slowing is put down to a stop or a lower limit that it would meet at this rate, in m/s². */
  private static final double LEAST_SLOWING = 0.3;

  /** The vehicle that the command is for. */
  LongitudinalDynamics vehicle(Preview preview) {
    return mode.isInGear() ? preview.vehicle() : preview.vehicle().outOfGear();
  }

  /** The brakes stop or hold the vehicle. */
  static Decision braking(
      DriveState task, FinalApproach approach, boolean dwelling, PowertrainMode before) {
    Preview preview = approach.preview();
    double force = task == DriveState.HOLD ? approach.holdingCommand() : approach.command();
    ActiveConstraint reason =
        dwelling
            ? ActiveConstraint.STOP
            : approach.hasBegun() ? approach.reason() : ActiveConstraint.LIMIT;
    // An engine that rests is not started for the last metres, only to move off again.
    boolean rollsUp =
        !before.isInGear()
            && force < preview.course().energy().maxForce(before, 0) + EnergyModel.TRIMMING
            && !preview
                .course()
                .energy()
                .needsEngine(preview.state().speed(), force, preview.resistance())
            && (task == DriveState.STOP
                || (reason == ActiveConstraint.STOP && preview.onLastLeg() && !dwelling));
    return new Decision(
        task,
        new EconomicMpc.Solution(force, false, WarmStart.NONE),
        rollsUp ? before : preview.course().energy().modes().get(0),
        reason,
        !dwelling && (!approach.hasBegun() || approach.isShortOfStop()));
  }

  /** The MPC drives. */
  static Decision driving(
      Preview preview, Schedule schedule, Guess guess, EconomicMpc.Solution solution) {
    ActiveConstraint holdUp = guess.holdUp();
    boolean byTraffic = holdUp == ActiveConstraint.LEADER || holdUp == ActiveConstraint.STOP_LINE;
    double most = preview.vehicle().traction(preview.state().speed());
    ActiveConstraint reason =
        solution.command() > most - AT_FORCE
            ? ActiveConstraint.VEHICLE
            : holdUp != ActiveConstraint.PLAN
                ? holdUp
                : byRoad(preview, schedule, solution.command());
    return new Decision(
        DriveState.DRIVE, solution, guess.mode(0), reason, byTraffic || schedule.waits());
  }

  private static ActiveConstraint byRoad(Preview preview, Schedule schedule, double command) {
    double position = preview.state().position();
    double speed = preview.state().speed();
    double reach = position + speed * speed / (2 * LEAST_SLOWING);
    if (command < Math.min(-AT_FORCE, preview.resistance() - LEAST_SLOWING)) {
      for (Zone zone :
          preview.course().rules().zonesBetween(position, Math.min(reach, preview.leg().end()))) {
        if (zone.limit() < speed) {
          return ActiveConstraint.LIMIT;
        }
      }
      if (reach > preview.leg().aim()) {
        return ActiveConstraint.STOP;
      }
    }
    Comfort comfort = preview.course().comfort();
    double setSpeed = schedule.plan().setSpeed();
    double limit = Math.min(preview.leg().ceilingAt(position).limit(), preview.liveLimit());
    double top =
        Math.min(
            preview.course().margins().speedUnder(limit, preview.from().speedError()),
            setSpeed + comfort.overspeed());
    boolean atBound =
        speed > top - AT_SPEED || Math.abs(speed - (setSpeed - comfort.underspeed())) < AT_SPEED;
    if (atBound) {
      return ActiveConstraint.LIMIT;
    }
    return schedule.waits() ? ActiveConstraint.STOP_LINE : ActiveConstraint.PLAN;
  }
}
