package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.model.SpeedLoop;

/** A Kalman filter of the {@link SpeedLoop}. Units are SI, and forces are per mass. */
public record SpeedLoopEstimate(KalmanFilter filter) {
  public static final int STATES = 3;

  private static final int LAG = 0;
  private static final int DROOP = 1;

  /** The lag times that of the force within the loop, which is not kept between trips. */
  private static final int INERTIA = 2;

  private static final double SPREAD = 1.5;

  /** For a reading that is one second's worth. A drivetrain's own lag is most of it. */
  private static final double NOISE = 0.3;

  /** An innovation beyond this many standard deviations counts no more than one of that size. */
  private static final double OUTLIER = 2;

  /** The lag may be longer than it seems by this factor. */
  private static final double LAG_RESERVE = 1.08;

  /** The estimate that a trip begins with. */
  public static SpeedLoopEstimate of(SpeedLoop known) {
    return new SpeedLoopEstimate(
        KalmanFilter.withDeviations(SPREAD, SPREAD, SPREAD)
            .with(LAG, known.lag())
            .with(DROOP, known.droop()));
  }

  /** After a sample in which the vehicle was behind its set speed by so much. */
  public SpeedLoopEstimate update(
      double behind, double acceleration, double resistance, double jerk, double elapsed) {
    double[] weights = {acceleration, resistance, jerk};
    double noise = NOISE / Math.sqrt(elapsed);
    double most = OUTLIER * Math.sqrt(filter.variance(weights) + square(noise));
    return new SpeedLoopEstimate(
        filter.updated(weights, clamp(behind - filter.mean(weights), -most, most), noise));
  }

  /** The distance that is left once the set speed is zero. With droop it depends on the grade. */
  public double runOn(double speed, double acceleration, double resistance) {
    SpeedLoop loop = loop();
    double drooped = loop.droop() * resistance;
    double saved =
        drooped > 0 ? drooped * StrictMath.log1p(speed / drooped) : Math.max(drooped, -speed);
    return Math.max(
        0,
        LAG_RESERVE * loop.lag() * (speed - saved)
            + Math.max(0, filter.get(INERTIA)) * acceleration);
  }

  public SpeedLoop loop() {
    double lag = clamp(filter.get(LAG), 0, SpeedLoop.LONGEST);
    return new SpeedLoop(lag, clamp(filter.get(DROOP), 0, lag));
  }
}
