package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.PedalCurves;
import ecodrive.internal.controller.model.State;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An extended Kalman filter of the {@link PedalCurves}, and of the force with both pedals released.
 * A command is the accelerator's travel, or the brake's as a negative number.
 *
 * <p>Beside its curve, each pedal has a gain that soon fades. It takes up what the curve cannot
 * describe, such as a gear that is not reported, and so is the pedal's integral action.
 *
 * @param gear the last one that was reported, or else 0
 * @param neutral whether it has been left
 */
public record PedalEstimate(KalmanFilter filter, Limits limits, int gear, boolean neutral)
    implements CommandModel {
  private static final int COAST = PedalCurves.TERMS;
  private static final int CREEP = COAST + 1;
  private static final int PASSING_GAIN = CREEP + 1;
  private static final int PASSING_BRAKE_GAIN = PASSING_GAIN + 1;

  /** With no force sensor: the resistance that the map and the drag leave out. */
  private static final int BIAS = PASSING_BRAKE_GAIN + 1;

  public static final int STATES = BIAS + 1;

  /**
   * Standard deviations on a first trip: of all of a pedal's exponents together, and of a force.
   */
  private static final double EXPONENT_SPREAD = 0.35;

  private static final double ZERO_SPREAD = 0.3;

  /** The share of them that is left on later trips. */
  private static final double KNOWN_SPREAD = 0.25;

  /** The passing gain's standard deviation, and the time in s in which it fades. */
  private static final double PASSING_SPREAD = 0.12;

  private static final double PASSING_TIME = 6;

  /** Per root second. The engine's drag changes with the gear, and the bias with the grade. */
  private static final double COAST_DRIFT = 0.02;

  private static final double BIAS_DRIFT = 0.15;

  /** The least share of a declared limit that the controller is told of. */
  private static final double LEAST_AUTHORITY = 0.5;

  /** The error of a reading, and the share of a change in force that the lag may get wrong. */
  private static final double FORCE_NOISE = 0.02;

  private static final double LAG_ERROR = 0.15;

  /** An innovation beyond this many standard deviations counts no more than one of that size. */
  private static final double OUTLIER = 3;

  /** No pedal is touched for a smaller force. */
  private static final double NEGLIGIBLE = 0.015;

  /** Traction below this share of a pull that is at least this strong has been interrupted. */
  private static final double INTERRUPTED = 0.15;

  private static final double CLEAR_PULL = 0.15;

  /** No engine drags harder in first gear, or creeps with a larger share of its traction. */
  private static final double STRONGEST_DRAG = 3;

  private static final double STRONGEST_CREEP = 0.4;

  /** Commands that differ by less may just follow the grade, which would hide their effect. */
  private static final double BRISK_CHANGE = 0.25;

  /** The usual mass in kg, and the declared limits per that mass, both positive. */
  public record Limits(double mass, double traction, double brake) {
    public static Limits of(LongitudinalDynamics vehicle) {
      double mass = vehicle.usualMass();
      return new Limits(
          mass, vehicle.declared().maxForce() / mass, -vehicle.declared().minForce() / mass);
    }
  }

  /** From what earlier trips have learned, or else from the declared limits. */
  static PedalEstimate of(LongitudinalDynamics vehicle) {
    List<Double> known = vehicle.estimate().controls().pedals();
    Limits limits = Limits.of(vehicle);
    return known.isEmpty()
        ? new PedalEstimate(prior(PedalCurves.declared(vehicle.declared()), 1), limits, 0, false)
        : new PedalEstimate(
            prior(known.stream().mapToDouble(Double::doubleValue).toArray(), KNOWN_SPREAD),
            limits,
            0,
            false);
  }

  /** Linear pedals up to the declared forces. */
  @Override
  public CommandModel inDoubt() {
    double[] terms = new double[PedalCurves.TERMS];
    terms[PedalCurves.ACCELERATOR] = StrictMath.log(limits.mass * limits.traction);
    terms[PedalCurves.BRAKE] = StrictMath.log(limits.mass * limits.brake);
    return with(prior(terms, 1));
  }

  private static KalmanFilter prior(double[] terms, double doubt) {
    double[] spreads = new double[STATES];
    Arrays.setAll(
        spreads, state -> state < COAST ? doubt * PedalCurves.spread(state) : ZERO_SPREAD);
    Arrays.fill(spreads, PASSING_GAIN, BIAS, PASSING_SPREAD);
    KalmanFilter filter = KalmanFilter.withDeviations(spreads);
    for (int level : new int[] {PedalCurves.ACCELERATOR, PedalCurves.BRAKE}) {
      double[] together = new double[STATES];
      Arrays.fill(together, level + 1, level + 1 + PedalCurves.STRETCHES, doubt * EXPONENT_SPREAD);
      filter = filter.widened(together);
    }
    for (int term = 0; term < PedalCurves.TERMS; term++) {
      filter = filter.with(term, terms[term]);
    }
    return filter;
  }

  @Override
  public List<Double> terms() {
    return IntStream.range(0, PedalCurves.TERMS).mapToObj(filter::get).toList();
  }

  @Override
  public CommandModel at(Felt felt, int reported) {
    KalmanFilter kept =
        felt.coupling() == Coupling.SHIFTING ? filter.widened(BIAS, limits.brake) : filter;
    return new PedalEstimate(
        kept, limits, reported > 0 ? reported : gear, reported == 0 && gear > 0);
  }

  private PedalEstimate with(KalmanFilter other) {
    return new PedalEstimate(other, limits, gear, neutral);
  }

  /** A pedal that falls short of its declared limit shows as a gain below 1. */
  @Override
  public CommandMap map() {
    double[] terms = new double[PedalCurves.TERMS];
    Arrays.setAll(terms, filter::get);
    return new CommandMap(
        0,
        0,
        0,
        clamp(
            PedalCurves.mostTraction(terms) / (limits.mass * limits.traction), LEAST_AUTHORITY, 1),
        clamp(
            StrictMath.exp(terms[PedalCurves.BRAKE]) / (limits.mass * limits.brake),
            LEAST_AUTHORITY,
            1));
  }

  /** The command for a force that is asked of the {@link #map}. */
  public double travel(double asked, double speed) {
    double wanted = map().force(asked, speed) - released(speed);
    if (Math.abs(wanted) < NEGLIGIBLE) {
      return 0;
    }
    if (asked > FLOORED * limits.traction && mayFallShort(wanted, speed)) {
      return 1;
    }
    double sign = Math.signum(wanted);
    return sign
        * Numbers.highest(0, 1, travel -> sign * added(sign * travel, speed) <= sign * wanted);
  }

  /** Whether even the whole travel may give no more, so that only trying it would tell. */
  private boolean mayFallShort(double wanted, double speed) {
    double doubt = 2 * Math.sqrt(filter.variance(weights(1, speed)));
    return added(1, speed) < wanted * StrictMath.exp(doubt);
  }

  @Override
  public double force(double pedal, double speed) {
    return released(speed) + added(pedal, speed);
  }

  private double released(double speed) {
    return neutral
        ? 0
        : filter.get(CREEP) * CommandMap.creepShare(speed) + filter.get(COAST) * dragShare(speed);
  }

  /** The engine's drag is geared like its pull, and the clutch keeps it from a slow vehicle. */
  private double dragShare(double speed) {
    double[] gearing = weights(1, 0);
    gearing[PedalCurves.ACCELERATOR] = 0;
    gearing[PASSING_GAIN] = 0;
    return speed < CommandMap.CREEP_SPEED ? 0 : StrictMath.exp(filter.mean(gearing));
  }

  private double added(double pedal, double speed) {
    return pedal == 0
        ? 0
        : pedal * StrictMath.exp(filter.mean(weights(pedal, speed))) / limits.mass;
  }

  private double[] weights(double pedal, double speed) {
    double[] weights = PedalCurves.weights(pedal, speed, gear, STATES);
    weights[pedal > 0 ? PASSING_GAIN : PASSING_BRAKE_GAIN] = 1;
    return weights;
  }

  /** No excess in the direction of a pedal is a driver's, since the pedal may be that strong. */
  @Override
  public CommandHistory.Range asked(CommandHistory.Range pedals) {
    return new CommandHistory.Range(
        pedals.least() < 0
            ? Double.NEGATIVE_INFINITY
            : Math.min(0, released(CommandMap.CREEP_SPEED)),
        pedals.most() > 0 ? Double.POSITIVE_INFINITY : 0);
  }

  @Override
  public boolean isFloored(double pedal, double limit) {
    return pedal > FLOORED;
  }

  @Override
  public boolean isSettled(double pedal, double speed) {
    return pedal == 0 || filter.variance(weights(pedal, speed)) < square(2 * PASSING_SPREAD);
  }

  @Override
  public PedalEstimate byForce(
      Interval interval, CommandHistory commands, LagEstimate lag, PowerLimitEstimate power) {
    double speed = interval.meanSpeed();
    KalmanFilter prior =
        after(interval).widened(COAST, COAST_DRIFT * Math.sqrt(interval.duration()));
    CommandHistory.Range pedals = commands.since(interval.from().time() - lag.deadTime());
    // Some plants report no brake force once they stand.

    if ((interval.to().speed() <= 0 && pedals.least() < 0)
        || neutral
        || isInterrupted(interval, pedals.most())) {
      return with(prior);
    }
    PedalEstimate now = with(prior);
    CommandHistory settled = commands.through(pedal -> now.force(pedal, speed));
    double[] gradient =
        now.gradient(
            commands,
            speed,
            unit -> interval.response(unit, 0, lag.timeConstant(), lag.deadTime()).force());
    double rise = 1 - ForceLag.over(interval.duration(), lag.timeConstant()).decay();
    gradient[COAST] = rise * dragShare(speed);
    gradient[CREEP] = rise * CommandMap.creepShare(speed);
    double moved = Math.abs(interval.to().force() - interval.from().force());
    double asked = settled.since(interval.from().time() - lag.deadTime()).width();
    return now.weighed(
        gradient,
        interval.excess(settled, lag.timeConstant(), lag.deadTime()),
        FORCE_NOISE + LAG_ERROR * Math.max(moved, asked));
  }

  /** A change of gear cuts the traction. So does a free travel, but not at a force this large. */
  private boolean isInterrupted(Interval interval, double pedal) {
    double expected = force(pedal, interval.meanSpeed());
    double least = Math.min(interval.from().force(), interval.to().force());
    return expected > CLEAR_PULL
        && least < INTERRUPTED * expected
        && interval.to().force() < expected / 2
        && interval.from().speed() > State.UNDER_WAY
        && isSettled(pedal, interval.meanSpeed());
  }

  /** With no sensor, from how the acceleration changes when a pedal is moved briskly. */
  @Override
  public PedalEstimate bySpeed(Interval interval, CommandHistory commands, LagEstimate lag) {
    double speed = interval.meanSpeed();
    PedalEstimate now = with(after(interval));
    ToDoubleFunction<CommandHistory> meanOf =
        history -> interval.meanResponse(history, lag.timeConstant(), lag.deadTime());
    ToDoubleFunction<PedalEstimate> biasBy =
        curves ->
            meanOf.applyAsDouble(commands.through(pedal -> curves.force(pedal, speed)))
                - interval.feltForce();
    double asked =
        commands
            .through(pedal -> now.force(pedal, speed))
            .since(interval.from().time() - lag.deadTime() - interval.duration())
            .width();
    boolean moving = Math.min(interval.from().speed(), interval.to().speed()) > State.UNDER_WAY;
    PedalEstimate next = now;
    if (moving && asked > BRISK_CHANGE) {
      double[] gradient = now.gradient(commands, speed, meanOf);
      gradient[BIAS] = -1;
      double innovation = now.filter.get(BIAS) - biasBy.applyAsDouble(now);
      next = now.weighed(gradient, innovation, FORCE_NOISE + LAG_ERROR * asked);
    }
    // The bias is whatever the curves leave unexplained, so only its next change says anything.
    double drift = moving ? BIAS_DRIFT * Math.sqrt(interval.duration()) : limits.brake;
    return with(
        next.filter
            .propagated(BIAS, biasBy.applyAsDouble(next), next.gradient(commands, speed, meanOf))
            .widened(BIAS, drift));
  }

  private KalmanFilter after(Interval interval) {
    double left = StrictMath.exp(-interval.duration() / PASSING_TIME);
    KalmanFilter faded = filter;
    for (int gain = PASSING_GAIN; gain <= PASSING_BRAKE_GAIN; gain++) {
      double[] fading = new double[STATES];
      fading[gain] = left;
      faded =
          faded
              .propagated(gain, left * filter.get(gain), fading)
              .widened(gain, PASSING_SPREAD * Math.sqrt(1 - square(left)));
    }
    return faded;
  }

  /** Of a quantity that is linear in the forces which the pedals add. */
  private double[] gradient(
      CommandHistory commands, double speed, ToDoubleFunction<CommandHistory> quantity) {
    double[] gradient = new double[STATES];
    for (int i = 0; i < commands.commands().size(); i++) {
      double pedal = commands.commands().get(i).force();
      double share = pedal == 0 ? 0 : quantity.applyAsDouble(commands.only(i));
      if (share != 0) {
        double part = share * added(pedal, speed);
        double[] weights = weights(pedal, speed);
        Arrays.setAll(gradient, state -> gradient[state] + part * weights[state]);
      }
    }
    return gradient;
  }

  private PedalEstimate weighed(double[] gradient, double innovation, double noise) {
    double deviation = Math.sqrt(filter.variance(gradient) + square(noise));
    // The states are logarithms, so a step by their tangent would overshoot a much greater force.
    double added = gradient[PASSING_GAIN] + gradient[PASSING_BRAKE_GAIN];
    double excess = added == 0 ? 0 : innovation / added;
    double step = excess > 0 ? added * StrictMath.log1p(excess) : innovation;
    KalmanFilter next =
        filter.updated(gradient, clamp(step, -OUTLIER * deviation, OUTLIER * deviation), noise);
    for (int term = 0; term < PedalCurves.TERMS; term++) {
      next = next.with(term, PedalCurves.bounded(term, next.get(term)));
    }
    return with(
        next.clamped(COAST, -STRONGEST_DRAG, 0)
            .clamped(CREEP, 0, STRONGEST_CREEP * limits.traction));
  }
}
