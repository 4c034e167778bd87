package ecodrive.internal.controller.safety;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.planning.Caution;
import ecodrive.internal.controller.planning.Course;

/**
 * Where the vehicle will be when this sample's command takes effect, and how it will respond.
 *
 * @param bias resistance in m/s² that the course's road leaves out here
 * @param steadyBias the part of it that is expected to last
 * @param period how long the command is held, in s
 * @param deadTime from the measurement to this state, in s
 */
public record Vantage(
    Course course,
    State state,
    double bias,
    double steadyBias,
    double timeConstant,
    double deadTime,
    double period) {
  /** The least deceleration in m/s² that stopping distances are worked out for. */
  private static final double LEAST_BRAKING = 0.05;

  public VehicleModel vehicle() {
    return course.vehicle();
  }

  /** The road load here, in m/s². */
  public double load() {
    return course.road().at(state.position()) + bias;
  }

  /** The force per mass that holds the present speed. */
  public double resistance() {
    return load() + vehicle().drag() * state.speed() * state.speed();
  }

  /** How much the mean load between two positions exceeds the load here. */
  double loadChange(double from, double to) {
    return course.road().mean(from, to) - course.road().at(state.position());
  }

  /** The most acceleration that a force per mass may give here, drag aside. */
  double mostAcceleration(double force) {
    // A resistance felt under traction may be an overload, which does not help the brakes.
    double sureLoad = course.caution().isBlind() ? load() : load() - Math.max(0, bias);
    double expected = force - load();
    double ifLighter = expected > 0 ? expected * Caution.OVERLOAD : expected;
    return Math.max(ifLighter, force / Caution.OVERLOAD - sureLoad);
  }

  /** The mean road load from where this command ends to a position. */
  public double loadUpTo(double position) {
    double from = Math.min(position, state.position() + state.speed() * period);
    boolean blind = course.caution().isBlind();
    return course.road().mean(from, position) + (blind ? bias : Math.min(0, steadyBias));
  }

  /** The deceleration that can be counted on up to a position. */
  public double assuredBraking(double position) {
    double braking = course.caution().assuredBraking(vehicle(), loadUpTo(position));
    return Math.max(LEAST_BRAKING, braking);
  }
}
