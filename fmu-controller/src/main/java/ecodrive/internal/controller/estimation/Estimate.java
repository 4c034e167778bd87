package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.State;

/**
 * All that is believed about the vehicle and the day, as of the last measurement. Units are SI.
 *
 * @param time of that measurement, after the start; minus infinity before the first
 * @param onMap whether the road is known, and has so far been as the map says
 */
public record Estimate(
    double time,
    double position,
    KalmanFilter filter,
    ActuatorEstimate actuator,
    ModelError error,
    LeaderEstimate leader,
    boolean onMap) {

  /**
   * How wrong the model has been.
   *
   * @param steadyBias the filter's bias over the time in which a wind changes
   * @param recentBias the same over a few seconds, which is the evidence against the map
   * @param speedError by how much the speed may run over its prediction before that is answered
   */
  public record ModelError(double steadyBias, double recentBias, double speedError) {}

  public State state() {
    return new State(position, filter.speed(), actuator.force());
  }

  /** The time in s from this estimate to a later one; zero before the first measurement. */
  public double timeUntil(double later) {
    return Double.isFinite(time) ? later - time : 0;
  }

  /** After a force per mass has been commanded at this time. */
  public Estimate commanded(double force) {
    return new Estimate(
        time, position, filter, actuator.commanded(time, force), error, leader, onMap);
  }
}
