package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.estimation.CommandHistory.Range;
import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.ForceLag;

/**
 * A Kalman filter of the {@link CommandMap}, fed with the wheel force while no traction is
 * commanded. Forces are per mass.
 */
public record CommandMapEstimate(KalmanFilter filter) {
  public static final int STATES = 3;

  private static final int COAST = 0;
  private static final int CREEP = 1;
  private static final int DEADBAND = 2;

  /** Standard deviations at the start of a trip. */
  private static final double COAST_SPREAD = 0.2;

  private static final double CREEP_SPREAD = 0.4;
  private static final double DEADBAND_SPREAD = 0.08;

  /** The share of that which is left for a force that an earlier trip has seen. */
  private static final double KNOWN_SPREAD = 0.25;

  /** The engine's drag changes with the gear; per root second. */
  private static final double COAST_DRIFT = 0.005;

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
                spread(known.deadband(), DEADBAND_SPREAD))
            .with(COAST, known.coastForce())
            .with(CREEP, known.creepForce())
            .with(DEADBAND, known.deadband()));
  }

  private static double spread(double known, double ifUnknown) {
    return known == 0 ? ifUnknown : KNOWN_SPREAD * ifUnknown;
  }

  CommandMap map() {
    // While only the sum of drag and deadband has been seen, either may have the wrong sign.
    double coast = filter.get(COAST);
    double deadband = filter.get(DEADBAND);
    return new CommandMap(
        0 - noticeable(COAST, -coast - Math.min(0, deadband)),
        noticeable(CREEP, filter.get(CREEP)),
        Math.min(WIDEST_DEADBAND, noticeable(DEADBAND, deadband + Math.max(0, coast))));
  }

  /** Whether the force without traction is known well enough at a speed to tell a lag by it. */
  boolean isSettled(double speed) {
    return filter.variance(gradient(speed, true)) < square(NEGLIGIBLE);
  }

  CommandMapEstimate update(Interval interval, CommandHistory commands, LagEstimate lag) {
    Range range = commands.since(interval.from().time() - lag.deadTime());
    double speed = interval.meanSpeed();
    boolean straddles =
        (interval.from().speed() < CommandMap.CREEP_SPEED)
            != (interval.to().speed() < CommandMap.CREEP_SPEED);
    // Some plants report no brake force once they stand.
    if (range.most() > 0 || straddles || interval.to().speed() <= 0) {
      return this;
    }
    CommandHistory settled = commands.through(command -> force(command, speed));
    double rise = 1 - ForceLag.over(interval.duration(), lag.timeConstant()).decay();
    double excess = interval.excess(settled, lag.timeConstant(), lag.deadTime());
    double moved = Math.abs(interval.to().force() - interval.from().force());
    double noise = (FORCE_NOISE + LAG_ERROR * Math.max(moved, range.width())) / rise;
    double[] gradient = gradient(speed, brakes((range.least() + range.most()) / 2));
    double deviation = Math.sqrt(filter.variance(gradient) + square(noise));
    double innovation = excess / rise;
    return new CommandMapEstimate(
        filter
            .widened(COAST, COAST_DRIFT * Math.sqrt(interval.duration()))
            .updated(
                gradient,
                innovation,
                noise * Math.max(1, Math.abs(innovation) / (OUTLIER * deviation)))
            .clamped(COAST, -STRONGEST_DRAG, WIDEST_DEADBAND)
            .clamped(CREEP, -STRONGEST_CREEP, STRONGEST_CREEP)
            .clamped(DEADBAND, -WIDEST_DEADBAND, WIDEST_DEADBAND));
  }

  /** By the states as they are, of either sign. */
  private double force(double command, double speed) {
    CommandMap exact = new CommandMap(filter.get(COAST), filter.get(CREEP), filter.get(DEADBAND));
    return command > 0 || brakes(command)
        ? exact.force(command, speed)
        : exact.atZeroCommand(speed);
  }

  private boolean brakes(double command) {
    return command < -Math.max(0, filter.get(DEADBAND));
  }

  private static double[] gradient(double speed, boolean braking) {
    return new double[] {
      speed < CommandMap.CREEP_SPEED ? 0 : 1, CommandMap.creepShare(speed), braking ? 1 : 0
    };
  }

  private double noticeable(int state, double size) {
    double least = NEGLIGIBLE + Math.sqrt(filter.variance(state)) / 2;
    return size < least ? 0 : size;
  }
}
