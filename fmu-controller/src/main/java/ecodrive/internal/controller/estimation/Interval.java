package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.estimation.CommandHistory.Response;

/** The time between two readings, from which the actuator is learned. */
public record Interval(Reading from, Reading to) {
  /**
   * The signals at a time. Units are SI, and the force is per mass.
   *
   * @param load the resistance, as far as the map and the drag tell it
   * @param measured whether the force is a sensor's
   */
  public record Reading(double time, double speed, double load, double force, boolean measured) {}

  double duration() {
    return to.time() - from.time();
  }

  double meanSpeed() {
    return (from.speed() + to.speed()) / 2;
  }

  /** How a force at its start would answer the commands. */
  Response response(CommandHistory commands, double force, double timeConstant, double deadTime) {
    return commands.response(force, from.time(), to.time(), timeConstant, deadTime);
  }

  /** By how much the force at its end is above what the commands should have made of it. */
  double excess(CommandHistory commands, double timeConstant, double deadTime) {
    return to.force() - response(commands, from.force(), timeConstant, deadTime).force();
  }
}
