package ecodrive.internal.controller.estimation;

import ecodrive.controller.value.Actuation;
import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.VehicleEstimate;
import java.util.List;

/**
 * What the commands that a vehicle obeys do, as far as that is known: there is one kind for forces,
 * one for pedals and one for a loop of the vehicle's own. Forces are per usual mass, and speeds are
 * in m/s.
 */
public sealed interface CommandModel permits CommandMapEstimate, PedalEstimate, OwnLoop {
  /** A command beyond this share of its range asks for all that there is. */
  double FLOORED = 0.98;

  /** The one that a trip begins with. */
  static CommandModel of(LongitudinalDynamics vehicle) {
    VehicleEstimate known = vehicle.estimate();
    if (known.controls().hasOwnLoop()) {
      return new OwnLoop(vehicle.load(0));
    }
    return known.controls().actuation() == Actuation.PEDALS
        ? PedalEstimate.of(vehicle)
        : CommandMapEstimate.of(known.commandMap().times(1 / known.mass()));
  }

  /** How the vehicle answers the forces that the controller asks for. */
  CommandMap map();

  /** The wheel force on which a command settles, if there is power enough. */
  double force(double command, double speed);

  /** The force that a sensor should show, which a wrong map must not discredit. */
  default double nominal(double command, double speed) {
    return force(command, speed);
  }

  /** The least and the most force that these commands may be taken to ask for. */
  default CommandHistory.Range asked(CommandHistory.Range commands) {
    return commands;
  }

  /** Whether a command asks for all that there is, under a declared limit. */
  default boolean isFloored(double command, double limit) {
    return nominal(command, 0) > FLOORED * limit;
  }

  /** Whether a command's force is known well enough to tell a lag by it. */
  default boolean isSettled(double command, double speed) {
    return true;
  }

  /** At a sample, in a gear from 1 or else 0. */
  default CommandModel at(Felt felt, int gear) {
    return this;
  }

  /** After an interval in which a measured force answered the commands. */
  default CommandModel byForce(
      Interval interval, CommandHistory commands, LagEstimate lag, PowerLimitEstimate power) {
    return this;
  }

  /** After an interval with no force sensor. */
  default CommandModel bySpeed(Interval interval, CommandHistory commands, LagEstimate lag) {
    return this;
  }

  /** After a stall, which what was learned may have caused. */
  default CommandModel inDoubt() {
    return this;
  }

  /** Those of the pedals' curves, for the next trip. */
  default List<Double> terms() {
    return List.of();
  }
}
