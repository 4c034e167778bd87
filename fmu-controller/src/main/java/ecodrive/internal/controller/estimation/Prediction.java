package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.State;

/**
 * Where the vehicle will be when this sample's command takes effect, and how it will respond.
 *
 * @param bias resistance in m/s² that the road load leaves out here
 * @param steadyBias the part of it that is expected to last
 * @param speedError how far the speed may run over a prediction, in m/s
 * @param deadTime from the measurement to this state, in s
 * @param period how long the command is held, in s
 */
public record Prediction(
    State state,
    double bias,
    double steadyBias,
    double speedError,
    double timeConstant,
    double deadTime,
    double period) {
  /** The same, a distance further along the road. */
  public Prediction advanced(double distance) {
    State further = new State(state.position() + distance, state.speed(), state.force());
    return new Prediction(further, bias, steadyBias, speedError, timeConstant, deadTime, period);
  }

  /** The time in s from an event until the force has answered it. */
  public double reaction() {
    return period + deadTime + timeConstant;
  }
}
