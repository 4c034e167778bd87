package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.estimation.CommandHistory.Range;
import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.ForceLag;

/** A Kalman filter of the {@link CommandMap}. Forces are per mass. */
public record CommandMapEstimate(KalmanFilter filter) implements CommandModel {
  public static final int STATES = 5;

  private static final int COAST = 0;
  private static final int CREEP = 1;
  private static final int DEADBAND = 2;

  /** The gains less one. */
  private static final int TRACTION_GAIN = 3;

  private static final int BRAKE_GAIN = 4;

  /** Standard deviations at the start of a trip. */
  private static final double COAST_SPREAD = 0.2;

  private static final double CREEP_SPREAD = 0.4;
  private static final double DEADBAND_SPREAD = 0.08;
  private static final double GAIN_SPREAD = 0.15;

  /** The share of that which is left for a force that an earlier trip has seen. */
  private static final double KNOWN_SPREAD = 0.25;

  /** The engine's drag changes with the gear; per root second. */
  private static final double COAST_DRIFT = 0.005;

  /** A gain is never settled for good, so a wrong one does not last; per root second. */
  private static final double GAIN_DRIFT = 0.01;

  /** No actuator lies beyond these, so a driver or a fault cannot teach more. */
  private static final double LEAST_GAIN = 0.5;

  private static final double MOST_GAIN = 1.7;
  private static final double STRONGEST_DRAG = 2;
  private static final double STRONGEST_CREEP = 1.2;
  private static final double WIDEST_DEADBAND = 0.25;

  /** The error of a reading, and the share of a change in force that the lag may get wrong. */
  private static final double FORCE_NOISE = 0.02;

  private static final double LAG_ERROR = 0.15;

  /** A smaller force is noise, and taken as none. */
  private static final double NEGLIGIBLE = 0.04;

  /** An innovation beyond this many standard deviations counts no more than one of that size. */
  private static final double OUTLIER = 3;

  /** The estimate that a trip begins with. */
  public static CommandMapEstimate of(CommandMap known) {
    return new CommandMapEstimate(
        KalmanFilter.withDeviations(
                spread(known.coastForce(), COAST_SPREAD),
                spread(known.creepForce(), CREEP_SPREAD),
                spread(known.deadband(), DEADBAND_SPREAD),
                spread(known.tractionGain() - 1, GAIN_SPREAD),
                spread(known.brakeGain() - 1, GAIN_SPREAD))
            .with(COAST, known.coastForce())
            .with(CREEP, known.creepForce())
            .with(DEADBAND, known.deadband())
            .with(TRACTION_GAIN, known.tractionGain() - 1)
            .with(BRAKE_GAIN, known.brakeGain() - 1));
  }

  /** From a filter of the first three states alone. */
  public static CommandMapEstimate withoutGains(KalmanFilter three) {
    return of(new CommandMap(three.get(COAST), three.get(CREEP), three.get(DEADBAND), 1, 1));
  }

  private static double spread(double known, double ifUnknown) {
    return known == 0 ? ifUnknown : KNOWN_SPREAD * ifUnknown;
  }

  @Override
  public double force(double command, double speed) {
    return map().force(command, speed);
  }

  @Override
  public double nominal(double command, double speed) {
    return command;
  }

  @Override
  public CommandMap map() {
    // While only the sum of drag and deadband has been seen, either may have the wrong sign.
    double coast = filter.get(COAST);
    double deadband = filter.get(DEADBAND);
    return new CommandMap(
        0 - noticeable(COAST, -coast - Math.min(0, deadband)),
        noticeable(CREEP, filter.get(CREEP)),
        Math.min(WIDEST_DEADBAND, noticeable(DEADBAND, deadband + Math.max(0, coast))),
        gain(TRACTION_GAIN),
        gain(BRAKE_GAIN));
  }

  private double gain(int state) {
    return 1 + Math.copySign(noticeable(state, Math.abs(filter.get(state))), filter.get(state));
  }

  @Override
  public boolean isSettled(double command, double speed) {
    return command > 0 || filter.variance(gradient(speed, -1)) < square(NEGLIGIBLE);
  }

  @Override
  public CommandModel inDoubt() {
    return of(CommandMap.IDEAL);
  }

  @Override
  public CommandMapEstimate byForce(
      Interval interval, CommandHistory commands, LagEstimate lag, PowerLimitEstimate power) {
    Range range = commands.since(interval.from().time() - lag.deadTime());
    double speed = interval.meanSpeed();
    boolean straddles =
        (interval.from().speed() < CommandMap.CREEP_SPEED)
            != (interval.to().speed() < CommandMap.CREEP_SPEED);
    // Some plants report no brake force once they stand.
    boolean pulls = range.least() > 0 && speed > CommandMap.CREEP_SPEED;
    if ((range.most() > 0 && !pulls) || straddles || interval.to().speed() <= 0) {
      return this;
    }
    CommandHistory settled = commands.through(command -> exactForce(command, speed));
    double rise = 1 - ForceLag.over(interval.duration(), lag.timeConstant()).decay();
    double excess = interval.excess(settled, lag.timeConstant(), lag.deadTime());
    double moved = Math.abs(interval.to().force() - interval.from().force());
    double noise = (FORCE_NOISE + LAG_ERROR * Math.max(moved, range.width())) / rise;
    double command = (range.least() + range.most()) / 2;
    double[] gradient = gradient(speed, command);
    double deviation = Math.sqrt(filter.variance(gradient) + square(noise));
    double innovation = excess / rise;
    // Traction may fall short for a gear change, or for want of power. An excess must then be one
    // that no shorter lag explains, or the gain could only ever rise.
    double most = exactForce(range.most(), speed);
    boolean doubtful = !power.hasGiven(most, speed);
    boolean excused =
        innovation < 0
            ? doubtful || innovation < -(1 - LEAST_GAIN) * exactForce(command, speed)
            : doubtful && interval.to().force() < most;
    if (pulls && excused) {
      return this;
    }
    double root = Math.sqrt(interval.duration());
    return new CommandMapEstimate(
        filter
            .widened(COAST, pulls ? 0 : COAST_DRIFT * root)
            .widened(
                pulls ? TRACTION_GAIN : BRAKE_GAIN,
                GAIN_DRIFT * root * Math.min(1, Math.abs(command)))
            .updated(
                gradient,
                innovation,
                noise * Math.max(1, Math.abs(innovation) / (OUTLIER * deviation)))
            .clamped(COAST, -STRONGEST_DRAG, WIDEST_DEADBAND)
            .clamped(CREEP, -STRONGEST_CREEP, STRONGEST_CREEP)
            .clamped(DEADBAND, -WIDEST_DEADBAND, WIDEST_DEADBAND)
            .clamped(TRACTION_GAIN, LEAST_GAIN - 1, MOST_GAIN - 1)
            .clamped(BRAKE_GAIN, LEAST_GAIN - 1, MOST_GAIN - 1));
  }

  /** By the states as they are, of either sign. */
  private double exactForce(double command, double speed) {
    CommandMap exact =
        new CommandMap(
            filter.get(COAST),
            filter.get(CREEP),
            filter.get(DEADBAND),
            1 + filter.get(TRACTION_GAIN),
            1 + filter.get(BRAKE_GAIN));
    return command > 0 || brakes(command)
        ? exact.force(command, speed)
        : exact.atZeroCommand(speed);
  }

  private boolean brakes(double command) {
    return command < -Math.max(0, filter.get(DEADBAND));
  }

  private double[] gradient(double speed, double command) {
    if (command > 0) {
      return new double[] {0, 0, 0, command, 0};
    }
    double braking = brakes(command) ? 1 : 0;
    return new double[] {
      speed < CommandMap.CREEP_SPEED ? 0 : 1,
      CommandMap.creepShare(speed),
      braking,
      0,
      braking * command
    };
  }

  private double noticeable(int state, double size) {
    double least = NEGLIGIBLE + Math.sqrt(filter.variance(state)) / 2;
    return size < least ? 0 : size;
  }
}
