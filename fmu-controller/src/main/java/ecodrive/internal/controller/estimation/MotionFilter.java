package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.Transition;

/**
 * An extended Kalman filter of the speed and of what belongs to the day. Units are SI, and forces
 * are per usual mass.
 *
 * <pre>
 * v' = (1 + lightness) (F - drag (v + wind)²) - load(s + offset + stretch s) - bias
 * </pre>
 *
 * <p>The lightness is the usual mass over today's, less one. Offset and stretch place the vehicle
 * on the map. The bias is all that is left, which on an unknown road is the grade.
 */
public record MotionFilter(KalmanFilter filter, Sensor sensor) {
  public static final int STATES = 6;

  private static final int SPEED = 0;
  private static final int BIAS = 1;
  private static final int LIGHTNESS = 2;
  private static final int WIND = 3;
  private static final int OFFSET = 4;
  private static final int STRETCH = 5;
  private static final double[] READING = {1, 0, 0, 0, 0, 0};

  /** Standard deviations at the start of a trip. */
  private static final double FIRST_NOISE = 0.02;

  private static final double GRADE_SPREAD = 0.5;
  private static final double MAP_SPREAD = 0.05;
  private static final double LIGHTNESS_SPREAD = 0.2;
  private static final double LIGHTNESS_SPREAD_ON_MAP = 0.3;
  private static final double WIND_SPREAD = 4;
  private static final double OFFSET_SPREAD = 15;
  private static final double STRETCH_SPREAD = 0.008;

  /** No day lies beyond these, so what would take more is left to the bias. */
  private static final double LEAST_LIGHTNESS = -0.5;

  private static final double MOST_LIGHTNESS = 1;
  private static final double MOST_WIND = 15;
  private static final double MOST_OFFSET = 80;
  private static final double MOST_STRETCH = 0.03;

  /** Steeper than any road. More is a driver's force, and answering it would wind up. */
  private static final double MOST_BIAS = 2.5;

  /** How fast each state may wander, per root second. */
  private static final double SPEED_DRIFT = 0.006;

  private static final double GRADE_DRIFT = 0.12;
  private static final double MAP_DRIFT = 0.005;
  private static final double LIGHTNESS_DRIFT = 0.001;
  private static final double WIND_DRIFT = 0.05;
  private static final double OFFSET_DRIFT = 0.1;

  /** A grade changes with the distance, so below this speed it drifts less. */
  private static final double GRADE_DRIFT_SPEED = 8;

  /** The map's slope is taken over this far to either side at least, to span its noise. */
  private static final double SLOPE_SPAN = 15;

  /** An error of the force lasts about this long. */
  private static final double FORCE_ERROR_TIME = 0.5;

  /** The map's cells blur an edge in the grade by this much. */
  private static final double MAP_BLUR = 3;

  /**
   * A force that changes more slowly may just be following an unknown grade: in m/s³, and more for
   * each m/s at which the road passes.
   */
  private static final double BRISK_CHANGE = 0.5;

  private static final double BRISK_BY_SPEED = 0.06;

  /** An innovation beyond this many standard deviations means that the bias has jumped. */
  private static final double JUMP = 4;

  /** Over a shorter time, a surprise in speed says little about the acceleration. */
  static final double SHORTEST_SURPRISE = 0.25;

  /** A reading is rejected if it is off by this acceleration, on top of such a jump. */
  private static final double IMPLAUSIBLE = 4;

  /** Zero is what a dropout shows, and it can end a trip. It may be off by only this, in m/s. */
  private static final double IMPLAUSIBLE_STOP = State.STANDING / 2;

  /** Readings that stay implausible for this long are right, if the position agrees. */
  private static final double PATIENCE = 0.4;

  /** A reading that stays the same for longer is no slow sensor's, but a steady speed. */
  private static final double SLOWEST_SENSOR = 1.1;

  /** The speed as it is read, and as the last two readings of the position give it. */
  record Reading(double speed, double byPosition) {}

  /**
   * The filter after a sample.
   *
   * @param innovation the reading less its prediction; zero if the reading was not weighed
   * @param distance covered in the sample
   */
  record Step(MotionFilter motion, double innovation, double distance) {}

  /** The filter at a first reading. */
  public static MotionFilter at(double speed, boolean onMap) {
    KalmanFilter filter =
        onMap
            ? KalmanFilter.withDeviations(
                FIRST_NOISE,
                MAP_SPREAD,
                LIGHTNESS_SPREAD_ON_MAP,
                WIND_SPREAD,
                OFFSET_SPREAD,
                STRETCH_SPREAD)
            : KalmanFilter.withDeviations(FIRST_NOISE, GRADE_SPREAD, LIGHTNESS_SPREAD, 0, 0, 0);
    return new MotionFilter(filter.with(SPEED, Math.max(0, speed)), Sensor.at(speed, FIRST_NOISE));
  }

  public MotionFilter withBias(double bias) {
    return new MotionFilter(filter.with(BIAS, bias), sensor);
  }

  /** With the speed alone, and with the usual vehicle on the road as it is mapped. */
  MotionFilter withoutDay() {
    KalmanFilter plain = filter;
    for (int state = BIAS; state < STATES; state++) {
      plain = plain.with(state, 0);
    }
    return new MotionFilter(plain, sensor);
  }

  MotionFilter withUsualMass() {
    return new MotionFilter(filter.reset(LIGHTNESS, 0, LIGHTNESS_DRIFT), sensor);
  }

  /** No trip starts before its road, so a position below zero is the odometer's error. */
  MotionFilter startingAt(double position) {
    return new MotionFilter(filter.with(OFFSET, Math.max(0, -position)), sensor);
  }

  /** With the mass and the place on the map of another filter. */
  MotionFilter withDayOf(MotionFilter other) {
    KalmanFilter changed = filter;
    for (int state : new int[] {LIGHTNESS, OFFSET, STRETCH}) {
      changed = changed.with(state, other.filter.get(state));
    }
    return new MotionFilter(changed, sensor);
  }

  /** Onto a map or off it, where the bias means something else. The day is in doubt again. */
  MotionFilter restarted(boolean onMap, double bias) {
    return new MotionFilter(at(speed(), onMap).filter, sensor).withDayOf(this).withBias(bias);
  }

  double speed() {
    return filter.get(SPEED);
  }

  double bias() {
    return filter.get(BIAS);
  }

  /** The usual mass over today's. */
  double massRatio() {
    return 1 + filter.get(LIGHTNESS);
  }

  /**
   * The filter to drive by. Its mass is drawn towards the usual one as far as chance could explain
   * the difference, and the other states make up for that.
   */
  MotionFilter sure() {
    double guess = filter.get(LIGHTNESS);
    double change = beyondChance(guess, filter.variance(LIGHTNESS)) - guess;
    return new MotionFilter(
        filter.updated(new double[] {0, 0, 1, 0, 0, 0}, change, 0).with(SPEED, speed()), sensor);
  }

  private static double beyondChance(double value, double variance) {
    return square(value) <= 2 * variance ? 0 : value - 2 * variance / value;
  }

  /** Against the direction of travel. */
  double wind() {
    return filter.get(WIND);
  }

  /** How much further along the map the vehicle is than its position says. */
  double mapOffset(double position) {
    return filter.get(OFFSET) + filter.get(STRETCH) * position;
  }

  /** The same, as far as chance cannot explain it: a sharp edge must not be moved on a guess. */
  double sureMapOffset(double position) {
    return beyondChance(mapOffset(position), offsetVariance(position) + square(MAP_BLUR));
  }

  private double offsetVariance(double position) {
    return Math.max(0, filter.variance(new double[] {0, 0, 0, 0, 1, position}));
  }

  /**
   * Predicts a sample and weighs the reading at its end.
   *
   * @param today the vehicle with this filter's mass
   * @param road as this filter places it
   */
  Step update(
      LongitudinalDynamics today,
      RoadLoad road,
      boolean onMap,
      double position,
      ForceStep force,
      Reading read) {
    double reading = read.speed();
    double elapsed = force.duration();
    double pull = massRatio() * force.mean();
    double resistance = bias() + today.windLoad(speed(), wind());
    State from = new State(position, speed(), pull);
    State next =
        new Transition(today, road, resistance, ForceLag.over(elapsed, 1), from, pull)
            .nextForwards();
    Sensor waiting = sensor.after(elapsed, next.speed() - speed() + bias() * elapsed, reading);
    boolean atRest = reading < State.STANDING && reading <= JUMP * sensor.noise();
    Step weighed;
    if (from.speed() == 0 && atRest) {
      // It takes a greater load than was thought to hold the vehicle against this force.
      double held = Math.max(0, next.speed() - reading - sensor.noise());
      MotionFilter loaded = withBias(bias() + held / Math.max(elapsed, SHORTEST_SURPRISE));
      weighed = new MotionFilter(loaded.filter, waiting).stand(0, reading);
    } else if (next.speed() == 0 && reading < State.STANDING) {
      weighed = new MotionFilter(filter, waiting).stand(atRest ? 0 : reading, reading);
    } else {
      KalmanFilter predicted = propagate(today, road, onMap, from, next, force);
      if (from.stands()) {
        // The model lets a force below the load pull backwards, where the vehicle just stands.
        double load = road.at(position) + resistance + 2 * Math.sqrt(filter.variance(BIAS));
        predicted =
            predicted.widened(SPEED, Math.max(0, load - massRatio() * force.start()) * elapsed);
      }
      weighed = new MotionFilter(predicted, waiting).weigh(reading, read.byPosition());
    }
    double correction = weighed.motion().speed() - next.speed();
    double bend = massRatio() * (force.end() - force.start()) * elapsed / 6;
    double distance = next.position() - position + elapsed * (correction - bend) / 2;
    boolean stood = from.stands() && weighed.motion().speed() == 0;
    return new Step(weighed.motion(), weighed.innovation(), stood ? 0 : Math.max(0, distance));
  }

  private KalmanFilter propagate(
      LongitudinalDynamics today,
      RoadLoad road,
      boolean onMap,
      State from,
      State next,
      ForceStep force) {
    double elapsed = force.duration();
    double root = Math.sqrt(elapsed);
    double speed = (from.speed() + next.speed()) / 2;
    double place = (from.position() + next.position()) / 2;
    // The map is linearised over the range in which the vehicle may be, and what that leaves out
    // counts as noise that lasts for as long as the vehicle is there.
    double doubt = Math.sqrt(offsetVariance(place));
    double slope = road.slope(place, Math.max(SLOPE_SPAN, 2 * doubt));
    double curved = (doubt + MAP_BLUR) * Math.abs(slope - road.slope(place, SLOPE_SPAN / 2));
    // A controller answers an unknown grade with force, which would look like a great mass. So the
    // error of the mass in a gentle change of force is handed to the bias.
    boolean gentle =
        !onMap
            && (speed < State.UNDER_WAY
                || Math.abs(force.commandedChange())
                    < (BRISK_CHANGE + BRISK_BY_SPEED * speed) * elapsed);
    double air = today.resistance(today.windLoad(speed, wind()), speed) / massRatio();
    double[] gradient = {
      1,
      -elapsed,
      elapsed * ((gentle ? force.start() : force.mean()) - (onMap ? air : 0)),
      -elapsed * 2 * today.drag() * Math.abs(speed + wind()),
      -elapsed * slope,
      -elapsed * slope * place
    };
    double gradeDrift = GRADE_DRIFT * Math.sqrt(Math.min(1, (speed + 0.5) / GRADE_DRIFT_SPEED));
    double speedDrift =
        Math.sqrt(
            square(SPEED_DRIFT)
                + FORCE_ERROR_TIME * square(force.error())
                + SLOPE_SPAN * 2 / (speed + State.UNDER_WAY) * square(curved));
    KalmanFilter moved =
        filter
            .widened(BIAS, root * (onMap ? MAP_DRIFT : gradeDrift))
            .propagated(SPEED, next.speed(), gradient)
            .widened(SPEED, root * speedDrift)
            .widened(LIGHTNESS, root * LIGHTNESS_DRIFT);
    if (onMap) {
      return moved.widened(WIND, root * WIND_DRIFT).widened(OFFSET, root * OFFSET_DRIFT);
    }
    double handedOver = gentle ? force.end() - force.start() : 0;
    return moved.propagated(BIAS, bias(), new double[] {0, 1, handedOver, 0, 0, 0});
  }

  /** At a standstill the motion says nothing about the rest. */
  private Step stand(double speed, double reading) {
    KalmanFilter standing = filter.reset(SPEED, speed, sensor.noise());
    return new Step(new MotionFilter(standing, sensor.restarted(reading)), 0, 0);
  }

  private Step weigh(double reading, double byPosition) {
    boolean stillAtRest = reading == 0 && speed() < State.STANDING;
    if (reading == sensor.value()
        && sensor.age() < SLOWEST_SENSOR
        && !stillAtRest
        && !sensor.isDoubted()) {
      return new Step(this, 0, 0);
    }
    double innovation = reading - speed();
    double noise = sensor.noise();
    double usual = JUMP * Math.sqrt(filter.variance(SPEED) + square(noise));
    double span = Math.max(SHORTEST_SURPRISE, sensor.age());
    if (Math.abs(innovation) > usual + (reading == 0 ? IMPLAUSIBLE_STOP : IMPLAUSIBLE * span)) {
      boolean confirmed = Math.abs(byPosition - reading) < Math.abs(byPosition - speed());
      boolean lasts = confirmed && sensor.doubted() > PATIENCE;
      KalmanFilter kept = lasts ? filter.reset(SPEED, Math.max(0, reading), noise) : filter;
      return new Step(new MotionFilter(kept, sensor.read(reading, -bias(), lasts)), 0, 0);
    }
    KalmanFilter prior =
        Math.abs(innovation) > usual
            ? filter.widened(new double[] {innovation, -innovation / span, 0, 0, 0, 0})
            : filter;
    KalmanFilter weighed =
        prior
            .updated(READING, innovation, noise)
            .clamped(SPEED, 0, Double.POSITIVE_INFINITY)
            .clamped(BIAS, -MOST_BIAS, MOST_BIAS)
            .clamped(LIGHTNESS, LEAST_LIGHTNESS, MOST_LIGHTNESS)
            .clamped(WIND, -MOST_WIND, MOST_WIND)
            .clamped(OFFSET, -MOST_OFFSET, MOST_OFFSET)
            .clamped(STRETCH, -MOST_STRETCH, MOST_STRETCH);
    return new Step(new MotionFilter(weighed, sensor.read(reading, -bias(), true)), innovation, 0);
  }
}
