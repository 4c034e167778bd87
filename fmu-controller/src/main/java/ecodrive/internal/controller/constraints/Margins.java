package ecodrive.internal.controller.constraints;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.model.Controls;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.vehicle.Vehicle;

/**
 * The fixed reserves of position, speed, braking and time, with their reasons. Which of them apply
 * depends on whether the road is known, and on whether the deadline leaves room for them. Units are
 * SI, and forces are per mass.
 */
public enum Margins {
  /** Any stretch may fall at the steepest grade, and the grade may change by about 15 % at once. */
  UNKNOWN_ROAD(false, false, 0.8),
  UNKNOWN_ROAD_HURRIED(false, true, 0.4),
  /** The stop still works on most other roads, should this turn out not to be the map's. */
  KNOWN_ROAD(true, false, 0.06),
  KNOWN_ROAD_HURRIED(true, true, 0.06),
  /** For bounds on the time, never for driving. */
  NONE(true, true, 0);

  /** The vehicle aims this far before each stop, so that an error is no overshoot. */
  public static final double STOP_SHORT = 0.3;

  /** The safety filter keeps this far before a stop, for the error of one step of prediction. */
  public static final double STOP_CLEARANCE = 0.05;

  /** At rest within this distance, a stop is reached: 1 m, less something for noise. */
  private static final double STOP_REACHED = 0.88;

  /** A lower limit that the user sets begins this far above the speed, and holds so long there. */
  static final double NEW_LIMIT_HEADROOM = 1;

  public static final double NEW_LIMIT_NOTICE = 2.5;

  /** Kept from a stop line, and beyond the least gap, for sensor noise. */
  static final double GAP_CLEARANCE = 0.15;

  /** It aims this much further back still, so that the safety filter rarely has to act. */
  static final double STANDOFF = 0.7;

  /** The safety filter keeps this far below a limit, for the error of one step of prediction. */
  public static final double SPEED_CLEARANCE = 0.04;

  /** Plans keep this far inside the comfort band, which leaves the MPC room to follow them. */
  public static final double BAND_CLEARANCE = 0.05;

  /** They keep this far above a gear's least speed, so that an error forces no change down. */
  public static final double GEAR_CLEARANCE = 0.15;

  /**
   * Limits are checked once a prediction step, so each holds this many steps longer at both ends.
   */
  static final double LIMIT_EXTENSION = 0.8;

  /** A learned map blurs an edge in the grade. The speed keeps this many seconds of it in hand. */
  static final double GRADE_EDGE_TIME = 0.4;

  /** The share of the traction that a plan may use; the rest is for the MPC to correct with. */
  public static final double TRACTION_SHARE = 0.97;

  /** The share of the traction with which the speed of the end is gained. */
  static final double RUN_UP_TRACTION_SHARE = 0.9;

  /** The share of the planned braking that cruising uses, which leaves room to round the corner. */
  public static final double CRUISE_BRAKING_SHARE = 0.85;

  /** The share of the assured braking with which an obstacle may be approached. */
  public static final double APPROACH_BRAKING_SHARE = 0.7;

  /** A plan passes a signal this long before it turns red. */
  public static final double BEFORE_RED = 2.5;

  /** For hold-ups on the way, it aims earlier by this share of the time, and this at most. */
  private static final double ON_THE_WAY_SHARE = 0.3;

  private static final double MOST_ON_THE_WAY = 15;

  /** It passes this long after a red, since it must be able to stop until that has ended. */
  public static final double AFTER_RED = 3;

  /** On a road with traffic, for what its few known days have not shown: this time and share. */
  private static final double UNSEEN_TRAFFIC_TIME = 1.5;

  private static final double UNSEEN_TRAFFIC_SHARE = 0.015;

  /**
   * The last seconds of a trip's time cost the most energy, and traffic seldom lets them be won. So
   * a plan within this share of the shortest time is driven for the usual delay, not for a reserve.
   */
  public static final double FLAT_OUT = 0.05;

  /** For glides: this share of the time until so long before the end, and this at most. */
  private static final double GLIDE_TIME_SHARE = 0.03;

  private static final double LAST_GLIDE_END = 5;
  private static final double MOST_GLIDE_TIME = 1.2;

  /** The hardest braking of a vehicle ahead that is allowed for. */
  public static final double LEAD_BRAKING = 6;

  /** After a cut-in, the gap that covers that braking is regained within this time. */
  static final double CUT_IN_TIME = 10;

  /** No plan brakes harder: a wet road still grips, and there is room to correct within comfort. */
  private static final double HARDEST_PLANNED_BRAKING = 2.7;

  /** The vehicle may be this much heavier or lighter than is thought. */
  static final double OVERLOAD = 1.2;

  /** A load that has been noticed uses that reserve up, but for this much. */
  private static final double LEAST_OVERLOAD = 1.05;

  /** With less than this share of time to spare, the trip is hurried. */
  public static final double LEAST_SLACK = 0.1;

  /** The sine of the steepest slope that is allowed for unseen. */
  static final double STEEPEST = 0.12;

  /** Weak brakes cannot allow for the steepest descent; these shares of them are used anyway. */
  private static final double LEAST_BRAKE_SHARE_UNKNOWN = 0.15;

  private static final double LEAST_BRAKE_SHARE_KNOWN = 0.55;

  /** Planned braking stays this far below the braking that is counted on. */
  private static final double BRAKING_SLACK = 0.2;

  /** A standing vehicle is held with this much to spare. */
  private static final double HOLDING_RESERVE = 0.9;

  /** For an error in the last stop: this share of the deadline, within these bounds. */
  private static final double TIME_SHARE = 0.012;

  private static final double LEAST_TIME = 0.9;
  private static final double MOST_TIME = 1.2;

  /** That covers a sample period and a force lag of up to these. */
  private static final double USUAL_PERIOD = 0.5;

  private static final double USUAL_LAG = 1.2;

  /** With pedals, the engine's drag in the lowest gears upsets the last metres of a stop. */
  private static final double PEDAL_STOP_TIME = 1;

  /** For unseen climbs: as much of the deadline as a baseline may keep while it still uses it. */
  private static final double CLIMB_TIME_SHARE = 0.018;

  /** Moving off on a climb is reckoned up to this speed, and with at least this acceleration. */
  private static final double TOWN_SPEED = 10;

  private static final double LEAST_PULL = 0.4;

  /** The time in which the speed is brought to the margin for an unknown road. */
  private static final double SIGHT_TIME = 3;

  private final boolean roadKnown;
  private final boolean hurried;
  private final double speedMargin;

  Margins(boolean roadKnown, boolean hurried, double speedMargin) {
    this.roadKnown = roadKnown;
    this.hurried = hurried;
    this.speedMargin = speedMargin;
  }

  /** How long before a red that begins after a time in s to aim for its line. */
  public static double beforeRed(double timeToRed) {
    return BEFORE_RED + clamp(ON_THE_WAY_SHARE * timeToRed, 0, MOST_ON_THE_WAY);
  }

  /** What is kept of a time left on a road with traffic, beyond the delay that has been learned. */
  public static double forUnseenTraffic(double timeLeft) {
    return UNSEEN_TRAFFIC_TIME + UNSEEN_TRAFFIC_SHARE * Math.max(0, timeLeft);
  }

  /**
   * What is kept of a time left by a plan that glides or changes gear. Neither is corrected at
   * once, and time that they lose just before the end could only be won back by a sprint.
   */
  public static double forGlides(double timeLeft) {
    return clamp(GLIDE_TIME_SHARE * (timeLeft - LAST_GLIDE_END), 0, MOST_GLIDE_TIME);
  }

  /** The share of the margins of a stop that a finish leaves room for. */
  public static double stopScale(Finish finish) {
    return Math.min(1, finish.tolerance());
  }

  /** At rest within this distance, a finish is reached. */
  public static double reachOf(Finish finish) {
    return STOP_REACHED * stopScale(finish) + Math.max(0, finish.tolerance() - 1);
  }

  /** What the safety filter keeps below a limit. An unknown grade takes some samples to feel. */
  public double speedClearance() {
    return roadKnown ? SPEED_CLEARANCE : 4 * SPEED_CLEARANCE;
  }

  /** The margins for the same road, when the deadline needs the speed and the brakes. */
  public Margins hurried() {
    return roadKnown ? KNOWN_ROAD_HURRIED : UNKNOWN_ROAD_HURRIED;
  }

  /**
   * How much further along to assume a vehicle whose position has a standard deviation: at most so
   * far that it aims at the middle of the metre in which a stop counts.
   */
  public static double positionReserve(double error) {
    return clamp(2 * (error - STOP_CLEARANCE), 0, 0.5 - STOP_SHORT);
  }

  /** The speed to keep under a limit, given how far the speed may run over its prediction. */
  public double speedUnder(double limit, double speedError) {
    return limit - Math.max(Math.min(speedMargin, limit / 5), Math.min(speedError, limit / 4));
  }

  /** The factor on today's mass that braking allows for. */
  static double overload(LongitudinalDynamics vehicle) {
    return Math.max(LEAST_OVERLOAD, OVERLOAD * vehicle.usualMass() / vehicle.mass());
  }

  /** The road load to count on. A resistance felt on a known road may be an overload. */
  double assuredLoad(double mapLoad, double bias) {
    return mapLoad + (roadKnown ? Math.min(0, bias) : bias);
  }

  /** The deceleration that can be counted on under a road load. */
  double assuredBraking(LongitudinalDynamics vehicle, double load) {
    double seen = vehicle.maxBrake() / (this == NONE ? 1 : overload(vehicle)) + load;
    return roadKnown ? seen : Math.min(seen, brakingOnDescent(vehicle, LEAST_BRAKE_SHARE_UNKNOWN));
  }

  /** The deceleration that a trip may plan with under a road load. */
  public double plannedBraking(LongitudinalDynamics vehicle, double load) {
    double assured = assuredBraking(vehicle, load);
    double planned = assured - Math.min(BRAKING_SLACK, Math.abs(assured) / 10);
    planned = this == NONE ? planned : Math.min(planned, HARDEST_PLANNED_BRAKING);
    return this == KNOWN_ROAD
        ? Math.min(planned, brakingOnDescent(vehicle, LEAST_BRAKE_SHARE_KNOWN))
        : planned;
  }

  private static double brakingOnDescent(LongitudinalDynamics vehicle, double leastShare) {
    double onDescent = vehicle.maxBrake() / overload(vehicle) + vehicle.load(-STEEPEST);
    return Math.max(onDescent, leastShare * vehicle.maxBrake());
  }

  /** The brakes may be better than is thought, so a stop at a signal is tried when in doubt. */
  double hopedBraking(LongitudinalDynamics vehicle) {
    return (roadKnown ? 1.1 : 1.25) * vehicle.maxBrake();
  }

  /** How far ahead the road must be known, so that the margins for an unknown one can be met. */
  public static double sightAt(double speed, LongitudinalDynamics vehicle) {
    double braking = Math.max(Preview.LEAST_BRAKING, UNKNOWN_ROAD.plannedBraking(vehicle, 0));
    return SIGHT_TIME * speed + speed * speed / (2 * braking);
  }

  /** The command that keeps a standing vehicle from rolling either way. */
  public double holdingForce(LongitudinalDynamics vehicle, double load) {
    double pull =
        Math.max(Math.abs(load - vehicle.load(0)), roadKnown ? 0 : STEEPEST * Vehicle.GRAVITY);
    return -Math.min(pull + HOLDING_RESERVE, vehicle.maxBrake());
  }

  /**
   * How much longer a stop takes than by force. A speed loop only fades towards a set speed of
   * zero, from about 1 m/s for each s of its lag.
   */
  private static double settlingTime(LongitudinalDynamics vehicle) {
    Controls controls = vehicle.estimate().controls();
    double lag = Math.max(vehicle.estimate().timeConstant(), controls.loop().lag());
    return switch (controls.actuation()) {
      case FORCE, ACCELERATION -> 0;
      case PEDALS -> PEDAL_STOP_TIME;
      case SPEED -> lag * Math.max(0, StrictMath.log(lag / State.STANDING) - 1);
    };
  }

  /** What a standstill costs besides its dwell: noticing it, and building the force up again. */
  public double restartTime(LongitudinalDynamics vehicle) {
    // On an unknown road the brakes hold harder, and the stop may be on a climb.
    double time =
        1
            + (roadKnown ? 1.5 : 4) * vehicle.estimate().timeConstant()
            + vehicle.estimate().deadTime()
            + settlingTime(vehicle);
    double level = Math.max(LEAST_PULL, vehicle.traction(0) - vehicle.load(0));
    double climbing = Math.max(LEAST_PULL, vehicle.traction(0) - vehicle.load(STEEPEST));
    return roadKnown || hurried ? time : time + TOWN_SPEED / 2 * (1 / climbing - 1 / level);
  }

  /**
   * How long before the deadline to arrive, so that an error in the stop, and the sample that sees
   * the stop, still fit. Plans leave the lag out, which shows twice in a stop.
   */
  public double timeReserve(
      LongitudinalDynamics vehicle, double length, double deadline, double period) {
    double reserve =
        clamp(TIME_SHARE * deadline, LEAST_TIME, MOST_TIME)
            + Math.max(0, period - USUAL_PERIOD)
            + vehicle.estimate().deadTime()
            + 2 * Math.max(0, vehicle.estimate().timeConstant() - USUAL_LAG)
            + settlingTime(vehicle);

    double speed = length / deadline;
    boolean slowsOnClimbs =
        vehicle.traction(speed) < vehicle.resistance(vehicle.load(STEEPEST), speed);
    return !roadKnown && slowsOnClimbs ? Math.max(reserve, CLIMB_TIME_SHARE * deadline) : reserve;
  }
}
