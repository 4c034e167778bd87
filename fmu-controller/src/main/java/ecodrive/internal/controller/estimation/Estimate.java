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
    PositionFilter place,
    MotionFilter motion,
    ActuatorEstimate actuator,
    OdometryCheck odometry,
    ModelError error,
    boolean onMap) {

  public double position() {
    return place.position();
  }

  /** With the force per usual mass. */
  public State state() {
    return new State(position(), motion.speed(), actuator.force());
  }

  /** The speed as it was read at this sample, or the estimate if the reading was old or wrong. */
  public double speedReading() {
    Sensor sensor = motion.sensor();
    return sensor.age() > 0 || sensor.isDoubted() ? motion.speed() : sensor.value();
  }

  /** The speed that the vehicle may still have. A coarse sensor shows zero before it stands. */
  public double highestSpeed() {
    double doubt = motion.speed() > 0 ? 2 * motion.sensor().noise() : 0;
    return Math.max(speedReading(), motion.speed() + doubt);
  }

  /** The standard deviation of the position. */
  public double positionError() {
    return place.error();
  }

  /** How much further along the map the vehicle is than its position says. */
  public double mapOffset() {
    return motion.mapOffset(position());
  }

  /** The metres of position that pass for each metre that the speed gives. */
  public double odometerScale() {
    return place.scale();
  }

  /** Whether position and speed contradict each other, so that neither can be driven by. */
  public boolean isLost() {
    return odometry.finding() != Miswiring.NONE;
  }

  /** The gravest one found. */
  public Miswiring miswiring() {
    return isLost() ? odometry.finding() : actuator.check().finding();
  }

  /** The time in s from this estimate to a later one; zero before the first measurement. */
  public double timeUntil(double later) {
    return Double.isFinite(time) ? later - time : 0;
  }

  /** After a command of the {@link CommandModel} has been issued at this time. */
  public Estimate commanded(double command) {
    return new Estimate(
        time, place, motion, actuator.commanded(time, command), odometry, error, onMap);
  }

  /** Off the map, and with the actuator as it was declared. */
  public Estimate asDeclared() {
    MotionFilter fresh = motion.withDayOf(MotionFilter.at(0, false)).restarted(false, 0);
    return new Estimate(
        time, place, fresh, actuator.asDeclared(), odometry, error.withoutBias(), false);
  }

  public boolean rollsBack() {
    return motion.sensor().value() < -State.UNDER_WAY && place.sensor().before().amount() < 0;
  }
}
