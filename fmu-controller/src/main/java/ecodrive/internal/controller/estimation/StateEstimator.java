package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.between;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.estimation.Estimate.ModelError;
import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.Transition;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * Estimates the state from the measurements, and how far the model can be trusted today. Each
 * estimate follows from the one before, so this holds nothing that changes.
 */
public final class StateEstimator {
  /** How fast the bias may wander, in m/s² per root second: as a grade does, or as a wind does. */
  private static final double GRADE_DRIFT = 0.12;

  private static final double WIND_DRIFT = 0.008;

  /** Time constants in s: of a wind, of the evidence against a map, of forgetting a surprise. */
  private static final double STEADY_TIME = 12;

  private static final double RECENT_TIME = 3;
  private static final double SURPRISE_TIME = 60;

  /** No wind or load explains a lasting bias of this size, in m/s², which is a grade of 4 %. */
  private static final double OTHER_ROAD = 0.4;

  private static final double POSITION_GAIN = 0.5;

  /** A larger error in position, in m, is no noise. */
  private static final double POSITION_JUMP = 1;

  /** An innovation beyond this many standard deviations of the sensor is no noise. */
  private static final double NOTICEABLE = 3;

  /** Below this speed in m/s, starting and stopping surprise the model, and no limit is near. */
  private static final double WALKING_SPEED = 2;

  /** Over a shorter time, in s, a surprise in speed says little about the acceleration. */
  private static final double SHORTEST_SURPRISE = 0.25;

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
        0,
        KalmanFilter.INITIAL,
        ActuatorEstimate.of(vehicle.estimate()),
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
    ActuatorEstimate actuator =
        last.actuator().update(vehicle, time - elapsed, time, period, measured);
    double position = measured.position();
    KalmanFilter filter = last.filter().withSpeed(Math.max(0, measured.speed()));
    ModelError error = last.error();
    if (elapsed > 0) {
      ForceLag lag = ForceLag.over(elapsed, actuator.lag().timeConstant());
      State predicted =
          step(last, last.state(), lag, lag.commandBetween(last.state().force(), actuator.force()));
      if (Math.abs(position - predicted.position()) < POSITION_JUMP) {
        position = between(predicted.position(), position, POSITION_GAIN);
      }
      if (predicted.speed() > 0 || measured.speed() >= State.STANDING) {
        double drift = last.onMap() ? WIND_DRIFT : GRADE_DRIFT;
        filter = last.filter().update(predicted.speed(), measured.speed(), elapsed, drift);
        double reaction = period + actuator.lag().deadTime() + actuator.lag().timeConstant();
        error = modelError(last, filter, measured.speed() - predicted.speed(), elapsed, reaction);
      } else if (measured.speed() <= NOTICEABLE * filter.noise()) {
        filter = filter.withSpeed(0);
      }
    }
    boolean onMap = isOnMap(last, position, error);
    if (last.onMap() && !onMap) {
      filter = filter.withBias(filter.bias() + map.at(position) - level.at(position));
    } else if (onMap && !last.onMap()) {
      filter = filter.withBias(0);
      error = new ModelError(0, 0, error.speedError());
    }
    LeaderEstimate leader = last.leader().update(position, measured, elapsed);
    return new Estimate(time, position, filter, actuator, error, leader, onMap);
  }

  /** A map that has been left is trusted again only where another covered stretch begins. */
  private boolean isOnMap(Estimate last, double position, ModelError error) {
    return mapKnown
        && covered.test(position)
        && (last.onMap()
            ? Math.abs(error.recentBias()) <= OTHER_ROAD
            : !covered.test(last.position()));
  }

  private static ModelError modelError(
      Estimate last, KalmanFilter filter, double innovation, double elapsed, double reaction) {
    ModelError before = last.error();
    double recent = Numbers.lowPass(before.recentBias(), filter.bias(), elapsed, RECENT_TIME);
    double surprise = Math.max(0, Math.abs(innovation) - NOTICEABLE * filter.noise());
    // A change of grade like this one would run on unanswered for the loop's reaction time. A map's
    // edges are a little blurred too, but such an error is over within a sample.
    boolean lasting = !last.onMap() || Math.abs(recent) > OTHER_ROAD / 2;
    double runOn = surprise * (lasting ? reaction / Math.max(elapsed, SHORTEST_SURPRISE) : 0.5);
    double speedError =
        (filter.speed() < WALKING_SPEED ? 0 : runOn) + (NOTICEABLE + 1) * filter.noise();
    return new ModelError(
        Numbers.lowPass(before.steadyBias(), filter.bias(), elapsed, STEADY_TIME),
        recent,
        Math.max(speedError, Numbers.lowPass(before.speedError(), 0, elapsed, SURPRISE_TIME)));
  }

  /** Looks past the dead time, through the commands that are still on their way. */
  public Prediction predict(Estimate estimate, double period) {
    LagEstimate lag = estimate.actuator().lag();
    State state =
        estimate
            .actuator()
            .commands()
            .replay(
                estimate.state(),
                estimate.time() - lag.deadTime(),
                estimate.time(),
                lag.timeConstant(),
                (from, stretch, command) -> step(estimate, from, stretch, command));
    double bias = estimate.filter().bias();
    double steadyBias = estimate.onMap() ? estimate.error().steadyBias() : bias;
    return new Prediction(
        state,
        bias,
        steadyBias,
        estimate.error().speedError(),
        lag.timeConstant(),
        lag.deadTime(),
        period);
  }

  /** The road angle in rad: the map's, or on an unknown road the one just felt. */
  public double grade(Estimate estimate) {
    double felt = level.at(0) + estimate.filter().bias();
    return StrictMath.asin(vehicle.sine(estimate.onMap() ? map.at(estimate.position()) : felt));
  }

  private State step(Estimate estimate, State from, ForceLag lag, double command) {
    RoadLoad road = estimate.onMap() ? map : level;
    return new Transition(vehicle, road, estimate.filter().bias(), lag, from, command)
        .nextForwards();
  }
}
