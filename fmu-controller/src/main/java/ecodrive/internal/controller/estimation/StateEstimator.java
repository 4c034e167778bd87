package ecodrive.internal.controller.estimation;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.Controls;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.Transition;
import ecodrive.internal.controller.model.VehicleEstimate;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * Estimates the state from the measurements, and how far the model can be trusted today. Each
 * estimate follows from the one before, so this holds nothing that changes.
 */
public final class StateEstimator {
  /** A position that falls by so many standard deviations shows a vehicle that rolls back. */
  private static final double BACKWARDS = 5;

  private final LongitudinalDynamics vehicle;

  private final RoadLoad level;
  private final RoadLoad map;
  private final boolean mapKnown;
  private final DoublePredicate covered;

  public StateEstimator(LongitudinalDynamics vehicle, Optional<RoadLoad> map) {
    this(vehicle, map, position -> true);
  }

  /** With a map that holds only at the positions that are covered. */
  public StateEstimator(
      LongitudinalDynamics vehicle, Optional<RoadLoad> map, DoublePredicate covered) {

    this.covered = covered;
    this.vehicle = vehicle;
    level = LoadMap.level(vehicle);
    this.map = map.orElse(level);
    mapKnown = map.isPresent();
  }

  /** The estimate before any measurement. */
  public Estimate initial() {
    return new Estimate(
        Double.NEGATIVE_INFINITY,
        PositionFilter.at(0),
        MotionFilter.at(0, mapKnown),
        ActuatorEstimate.of(vehicle),
        OdometryCheck.at(0),
        ModelError.NONE,
        mapKnown);
  }

  /**
   * The estimate after a measurement.
   *
   * @param period how long each command is held, in s
   * @param usesMap false to stay off the map, however right it seems
   */
  public Estimate update(
      Estimate last,
      double time,
      double period,
      Measurement measured,
      Coupling coupling,
      boolean usesMap) {
    double elapsed = last.timeUntil(time);
    LongitudinalDynamics today = vehicleBy(last, last.motion());
    RoadLoad road = guessedRoad(last);
    double speed = last.motion().speed();
    double load = today.resistance(road.at(last.position() + speed * elapsed), speed);
    double read = signedSpeed(last, measured);
    double now = Math.max(0, read);
    Felt felt =
        new Felt(
            elapsed,
            now,
            elapsed > 0 ? (now - speed) / elapsed : 0,
            load,
            last.motion().bias(),
            coupling);
    ActuatorEstimate actuator = last.actuator().update(vehicle, time, period, felt, measured);
    if (elapsed <= 0) {
      return first(last, time, actuator, measured);
    }
    ForceStep force = actuator.since(last.actuator(), last.time(), time, speed).through(coupling);
    MotionFilter.Reading reading =
        new MotionFilter.Reading(read, last.place().sensor().rateTo(measured.position(), elapsed));
    // What held the vehicle against a force that was only modelled says nothing once it is
    // measured.
    boolean misled =
        speed == 0 && actuator.check().hasSensor() && !last.actuator().check().hasSensor();
    MotionFilter.Step step =
        (misled ? last.motion().withBias(0) : last.motion())
            .update(today, road, last.onMap(), last.position(), force, reading);
    MotionFilter motion = observable(step.motion(), actuator.check());
    PositionFilter place =
        last.place().update(step.distance(), elapsed, motion.sensor().noise(), measured.position());
    double rawSpeed = (last.motion().sensor().value() + read) / 2;
    OdometryCheck odometry =
        last.odometry().update(last.place().sensor(), measured.position(), rawSpeed, elapsed);
    double reaction = period + actuator.lag().deadTime() + actuator.lag().timeConstant();
    RoadLoad placed = map.from(last.mapOffset());
    double offMap = road.at(place.position()) - placed.at(place.position());
    ModelError error =
        last.error().update(last, step, force, placed, offMap, reaction, actuator.overridden());
    boolean onMap = usesMap && isOnMap(last, place.position(), error);
    if (onMap && !last.onMap()) {
      motion = motion.restarted(true, 0);
      error = error.withoutBias();
    } else if (last.onMap() && !onMap) {
      // What the map of another road has said about the day is worth nothing.
      MotionFilter kept = error.refutesMap() ? MotionFilter.at(0, false) : motion;
      double bias = feltGrade(last, motion, kept.massRatio(), actuator.force());
      motion = motion.withDayOf(kept).restarted(false, bias);
    }
    if (last.isLost() && odometry.finding() == Miswiring.NONE) {
      // What contradictory signals have said about the day is worth nothing either.
      Estimate fresh = first(initial(), time, actuator, measured);
      return new Estimate(
          time, fresh.place(), fresh.motion(), actuator, odometry, fresh.error(), fresh.onMap());
    }
    return new Estimate(time, place, motion, actuator, odometry, error, onMap);
  }

  /**
   * Without what only a force sensor could show, and so could never be put right. A loop of the
   * vehicle's own hides the road, and a pedal's unknown force hides the mass.
   */
  private MotionFilter observable(MotionFilter motion, ForceCheck check) {
    Controls controls = vehicle.estimate().controls();
    if (controls.hasOwnLoop() && !check.hasSensor()) {
      return motion.withoutDay();
    }
    boolean blindPedals =
        controls.actuation() == Actuation.PEDALS && check.finding() != Miswiring.NONE;
    return blindPedals ? motion.withUsualMass() : motion;
  }

  /** Many sensors give the speed without its sign, which the position then supplies. */
  private static double signedSpeed(Estimate last, Measurement measured) {
    Sensor position = last.place().sensor();
    boolean backwards = measured.position() < position.value() - BACKWARDS * position.scatter();
    boolean slow = Math.abs(measured.speed()) < CommandMap.CREEP_SPEED;
    return backwards && slow ? -Math.abs(measured.speed()) : measured.speed();
  }

  private Estimate first(
      Estimate initial, double time, ActuatorEstimate actuator, Measurement measured) {
    boolean onMap = isOnMap(initial, measured.position(), initial.error());
    return new Estimate(
        time,
        PositionFilter.at(measured.position()),
        MotionFilter.at(measured.speed(), onMap).startingAt(measured.position()),
        actuator,
        OdometryCheck.at(measured.position()),
        initial.error(),
        onMap);
  }

  /** The bias that gives the same acceleration with a mass ratio, on a level road in still air. */
  private double feltGrade(Estimate last, MotionFilter motion, double ratio, double force) {
    LongitudinalDynamics today = vehicleBy(last, motion);
    double speed = motion.speed();
    double load = guessedRoad(last).at(last.position()) + motion.bias() + windLoad(today, motion);
    double acceleration = motion.massRatio() * force - today.resistance(load, speed);
    return ratio * (force - vehicle.resistance(0, speed)) - level.at(0) - acceleration;
  }

  /** A map that has been left is tried again where another stretch begins, or once it is right. */
  private boolean isOnMap(Estimate last, double position, ModelError error) {
    return mapKnown
        && covered.test(position)
        && (last.onMap()
            ? !error.refutesMap()
            : !covered.test(last.position()) || error.confirmsMap());
  }

  /** The vehicle with today's mass, and with its actuator as it is known by now. */
  public LongitudinalDynamics today(Estimate estimate) {
    return vehicleBy(estimate, estimate.motion().sure());
  }

  private LongitudinalDynamics vehicleBy(Estimate estimate, MotionFilter motion) {
    VehicleEstimate usual = estimate.actuator().refining(vehicle.estimate());
    double mass = usual.mass() / motion.massRatio();
    return vehicle.as(usual.withBody(mass, usual.dragFactor()));
  }

  /** The road by today's positions: the map where it has been felt to lie, or else a level one. */
  public RoadLoad road(Estimate estimate) {
    return estimate.onMap()
        ? map.from(estimate.motion().sureMapOffset(estimate.position()))
        : level;
  }

  /** The same by the filter's best guess, however unsure. */
  private RoadLoad guessedRoad(Estimate estimate) {
    return estimate.onMap() ? map.from(estimate.mapOffset()) : level;
  }

  /**
   * Looks past the dead time, through the commands that are still on their way. The forces are per
   * mass of {@link #today}.
   */
  public Prediction predict(Estimate estimate, double period) {
    MotionFilter motion = estimate.motion().sure();
    LongitudinalDynamics today = vehicleBy(estimate, motion);
    RoadLoad road = road(estimate);
    LagEstimate lag = estimate.actuator().lag();
    double wind = windLoad(today, motion);
    double bias = motion.bias() + wind;
    double ratio = motion.massRatio();
    State state =
        estimate
            .actuator()
            .settled(motion.speed())
            .replay(
                new State(estimate.position(), motion.speed(), ratio * estimate.actuator().force()),
                estimate.time() - lag.deadTime(),
                estimate.time(),
                lag.timeConstant(),
                (from, stretch, force) ->
                    new Transition(today, road, bias, stretch, from, ratio * force).nextForwards());
    return new Prediction(
        state,
        bias,
        estimate.onMap() ? estimate.error().steadyBias() + wind : bias,
        estimate.error().speedError(),
        lag.timeConstant(),
        lag.deadTime(),
        period);
  }

  /** The wheel force at the measurement, per mass of {@link #today}. */
  public double presentForce(Estimate estimate) {
    return estimate.motion().sure().massRatio() * estimate.actuator().force();
  }

  /** The road angle in rad: the map's, or on an unknown road the one just felt. */
  public double grade(Estimate estimate) {
    double felt = estimate.onMap() ? 0 : estimate.motion().sure().bias();
    return StrictMath.asin(vehicle.sine(road(estimate).at(estimate.position()) + felt));
  }

  private static double windLoad(LongitudinalDynamics today, MotionFilter motion) {
    return today.windLoad(motion.speed(), motion.wind());
  }
}
