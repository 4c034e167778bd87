package ecodrive.internal.controller.estimation;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.estimation.Estimate.ModelError;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.Transition;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * Estimates the state from the measurements, and how far the model can be trusted today. Each
 * estimate follows from the one before, so this holds nothing that changes.
 */
public final class StateEstimator {
  /** Time constants in s: of a wind, of the evidence against a map, of forgetting a surprise. */
  private static final double STEADY_TIME = 12;

  private static final double RECENT_TIME = 3;
  private static final double SURPRISE_TIME = 60;

  /** A lasting bias of this size, in m/s², which is a grade of 4 %, is another road. */
  private static final double OTHER_ROAD = 0.4;

  /** An edge in the grade that comes this much early or late, in m, is still the map's. */
  private static final double NEARBY = 30;

  /** An innovation beyond this many standard deviations of the sensor is no noise. */
  private static final double NOTICEABLE = 3;

  /** Below this speed in m/s, starting and stopping surprise the model, and no limit is near. */
  private static final double WALKING_SPEED = 2;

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
        ActuatorEstimate.of(vehicle.estimate()),
        OdometryCheck.at(0),
        new ModelError(0, 0, 0),
        LeaderEstimate.NONE,
        mapKnown);
  }

  /**
   * The estimate after a measurement.
   *
   * @param period how long each command is held, in s
   */
  public Estimate update(Estimate last, double time, double period, Measurement measured) {
    double elapsed = last.timeUntil(time);
    LongitudinalDynamics today = today(last);
    RoadLoad road = guessedRoad(last);
    double speed = last.motion().speed();
    double load = today.resistance(road.at(last.position() + speed * elapsed), speed);
    ActuatorEstimate actuator =
        last.actuator().update(vehicle, time - elapsed, time, period, load, measured);
    if (elapsed <= 0) {
      boolean onMap = isOnMap(last, measured.position(), last.error());
      return new Estimate(
          time,
          PositionFilter.at(measured.position()),
          MotionFilter.at(measured.speed(), onMap).startingAt(measured.position()),
          actuator,
          OdometryCheck.at(measured.position()),
          last.error(),
          last.leader().update(measured.position(), measured, 0),
          onMap);
    }
    ForceStep force = actuator.since(last.actuator(), last.time(), time, speed);
    MotionFilter.Step step =
        last.motion().update(today, road, last.onMap(), last.position(), force, measured.speed());
    MotionFilter motion = step.motion();
    PositionFilter place =
        last.place().update(step.distance(), elapsed, motion.sensor().noise(), measured.position());
    double rawSpeed = (last.motion().sensor().value() + measured.speed()) / 2;
    OdometryCheck odometry =
        last.odometry().update(last.place().sensor(), measured.position(), rawSpeed, elapsed);
    double reaction = period + actuator.lag().deadTime() + actuator.lag().timeConstant();
    ModelError error =
        modelError(last, step, unexplained(road, place.position(), motion), elapsed, reaction);
    boolean onMap = isOnMap(last, place.position(), error);
    if (onMap && !last.onMap()) {
      motion = motion.restarted(true, 0);
      error = new ModelError(0, 0, error.speedError());
    } else if (last.onMap() && !onMap) {
      // What the map of another road has said about the day is worth nothing.
      MotionFilter kept =
          Math.abs(error.recentBias()) > OTHER_ROAD ? MotionFilter.at(0, false) : motion;
      double bias = feltGrade(last, motion, kept.massRatio(), actuator.force());
      motion = motion.withDayOf(kept).restarted(false, bias);
    }
    LeaderEstimate leader = last.leader().update(place.position(), measured, elapsed);
    return new Estimate(time, place, motion, actuator, odometry, error, leader, onMap);
  }

  /** The bias that gives the same acceleration with a mass ratio, on a level road in still air. */
  private double feltGrade(Estimate last, MotionFilter motion, double ratio, double force) {
    LongitudinalDynamics today = today(last);
    double speed = motion.speed();
    double load = guessedRoad(last).at(last.position()) + motion.bias() + windLoad(today, motion);
    double acceleration = motion.massRatio() * force - today.resistance(load, speed);
    return ratio * (force - vehicle.resistance(0, speed)) - level.at(0) - acceleration;
  }

  /** A map that has been left is trusted again only where another covered stretch begins. */
  private boolean isOnMap(Estimate last, double position, ModelError error) {
    return mapKnown
        && covered.test(position)
        && (last.onMap()
            ? Math.abs(error.recentBias()) <= OTHER_ROAD
            : !covered.test(last.position()));
  }

  /** The part of the bias that no grade nearby on the map accounts for. */
  private static double unexplained(RoadLoad road, double position, MotionFilter motion) {
    double here = road.at(position);
    double behind = road.at(position - NEARBY) - here;
    double ahead = road.at(position + NEARBY) - here;
    double least = Math.min(0, Math.min(behind, ahead));
    return motion.bias()
        - Numbers.clamp(motion.bias(), least, Math.max(0, Math.max(behind, ahead)));
  }

  private static ModelError modelError(
      Estimate last, MotionFilter.Step step, double unexplained, double elapsed, double reaction) {
    ModelError before = last.error();
    MotionFilter motion = step.motion();
    double noise = motion.sensor().noise();
    double recent = Numbers.lowPass(before.recentBias(), unexplained, elapsed, RECENT_TIME);
    double surprise = Math.max(0, Math.abs(step.innovation()) - NOTICEABLE * noise);
    // A change of grade like this one would run on unanswered for the loop's reaction time. A map's
    // edges are a little blurred too, but such an error is over within a sample.
    boolean lasting = !last.onMap() || Math.abs(recent) > OTHER_ROAD / 2;
    double span = Math.max(last.motion().sensor().age() + elapsed, MotionFilter.SHORTEST_SURPRISE);
    double runOn = surprise * (lasting ? reaction / span : 0.5);
    double speedError =
        motion.speed() == 0
            ? 0
            : (motion.speed() < WALKING_SPEED ? 0 : runOn) + (NOTICEABLE + 1) * noise;
    return new ModelError(
        Numbers.lowPass(before.steadyBias(), motion.bias(), elapsed, STEADY_TIME),
        recent,
        Math.max(speedError, Numbers.lowPass(before.speedError(), 0, elapsed, SURPRISE_TIME)));
  }

  /** The vehicle with today's mass, and with its actuator as it is known by now. */
  public LongitudinalDynamics today(Estimate estimate) {
    VehicleEstimate usual = estimate.actuator().refining(vehicle.estimate());
    double mass = usual.mass() / estimate.motion().massRatio();
    return new LongitudinalDynamics(
        vehicle.declared(), usual.withBody(mass, usual.dragFactor()), usual.mass());
  }

  /** What a trip leaves to the next: the same, with as much of today's load as is sure. */
  public VehicleEstimate concluded(Estimate last) {
    VehicleEstimate today = today(last).estimate();
    return today.withBody(vehicle.mass() / last.motion().sureMassRatio(), today.dragFactor());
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
    LongitudinalDynamics today = today(estimate);
    RoadLoad road = road(estimate);
    MotionFilter motion = estimate.motion();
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

  /** The road angle in rad: the map's, or on an unknown road the one just felt. */
  public double grade(Estimate estimate) {
    double felt = estimate.onMap() ? 0 : estimate.motion().bias();
    return StrictMath.asin(vehicle.sine(road(estimate).at(estimate.position()) + felt));
  }

  /**
   * A trip's samples as they are to be stored. If the wheel force turned out to be miswired, it is
   * modelled from the start, with the lag as it is known at the end.
   */
  public List<Sample> reconciled(Estimate last, List<Sample> samples) {
    if (last.actuator().check().hasSensor()) {
      return List.copyOf(samples);
    }
    VehicleEstimate known = today(last).estimate();
    List<Sample> modelled = new ArrayList<>();
    CommandHistory settled = CommandHistory.NONE;
    double force = 0;
    double time = 0;
    for (Sample sample : samples) {
      force =
          settled
              .response(force, time, sample.time(), known.timeConstant(), known.deadTime())
              .force();
      time = sample.time();
      modelled.add(sample.withWheelForce(force));
      double most = known.maxPower() / Math.max(1, sample.speed());
      settled =
          settled.with(
              time, Math.min(most, known.commandMap().force(sample.command(), sample.speed())));
    }
    return List.copyOf(modelled);
  }

  private static double windLoad(LongitudinalDynamics today, MotionFilter motion) {
    return today.windLoad(motion.speed(), motion.wind());
  }
}
