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
  public record Reading(double time, double speed, double load, double force, boolean measured) {
    public static final Reading NONE = new Reading(Double.NEGATIVE_INFINITY, 0, 0, 0, false);
  }

  double duration() {
    return to.time() - from.time();
  }

  double meanSpeed() {
    return (from.speed() + to.speed()) / 2;
  }

  /** The same motion with no resistance, so that its forces are accelerations. */
  Interval unloaded() {
    return new Interval(
        new Reading(from.time(), from.speed(), 0, from.force() - from.load(), from.measured()),
        new Reading(to.time(), to.speed(), 0, to.force() - to.load(), to.measured()));
  }

  /** The mean force that the motion implies, but for what the load leaves out. */
  double feltForce() {
    return (to.speed() - from.speed()) / duration() + (from.load() + to.load()) / 2;
  }

  /** The mean force that the commands give, if the oldest has held since long before. */
  double meanResponse(CommandHistory commands, double timeConstant, double deadTime) {
    double start =
        Math.min(
            from.time(),
            commands.commands().get(Math.min(1, commands.commands().size() - 1)).time() + deadTime);
    double oldest = commands.commands().get(0).force();
    double force =
        Double.isFinite(start)
            ? commands.response(oldest, start, from.time(), timeConstant, deadTime).force()
            : oldest;
    return response(commands, force, timeConstant, deadTime).impulse() / duration();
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
