package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.square;

/**
 * The position as the host counts it, by dead reckoning between its readings. Units are SI.
 *
 * <pre>
 * s' = (1 + scale error) v,   reading = s + noise
 * </pre>
 */
public record PositionFilter(KalmanFilter filter, Sensor sensor) {
  public static final int STATES = 2;

  private static final int POSITION = 0;
  private static final int SCALE_ERROR = 1;
  private static final double[] READING = {1, 0};

  /** Until the sensor has shown its noise, it is taken for a satellite receiver. */
  private static final double FIRST_NOISE = 1;

  private static final double SCALE_SPREAD = 0.01;
  private static final double LARGEST_SCALE_ERROR = 0.05;

  /** How fast reckoning and its scale go astray, per root second. */
  private static final double POSITION_DRIFT = 0.01;

  private static final double SCALE_DRIFT = 2e-5;

  /** A reading is rejected beyond this distance plus this many standard deviations. */
  private static final double GATE = 3;

  private static final double GATE_DEVIATIONS = 5;

  /** Readings that stay beyond the gate for this long are right after all. */
  private static final double PATIENCE = 0.9;

  /** A sensor with less noise is followed wherever it parts from the reckoning. */
  private static final double PRECISE = 0.2;

  private static final double PARTED_DEVIATIONS = 3;

  /** The filter at a first reading. */
  public static PositionFilter at(double position) {
    return new PositionFilter(
        KalmanFilter.withDeviations(FIRST_NOISE, SCALE_SPREAD).with(POSITION, position),
        Sensor.at(position, FIRST_NOISE));
  }

  public double position() {
    return filter.get(POSITION);
  }

  double error() {
    return Math.sqrt(filter.variance(POSITION));
  }

  /** The metres that the host counts for each one that the speed gives. */
  double scale() {
    return 1 + filter.get(SCALE_ERROR);
  }

  /** After a distance was covered in a time, by a speed with a standard deviation. */
  PositionFilter update(double distance, double elapsed, double speedNoise, double reading) {
    double counted = scale() * distance;
    KalmanFilter reckoned =
        filter
            .propagated(POSITION, position() + counted, new double[] {1, distance})
            .widened(POSITION, POSITION_DRIFT * Math.sqrt(elapsed) + speedNoise * elapsed)
            .widened(SCALE_ERROR, SCALE_DRIFT * Math.sqrt(elapsed));
    Sensor waiting = sensor.after(elapsed, counted, reading);
    // A repeated reading is an old one, unless the vehicle stands.
    if (reading == sensor.value() && distance > 0) {
      return new PositionFilter(reckoned, waiting);
    }
    double innovation = reading - reckoned.get(POSITION);
    double noise = sensor.scatter();
    double deviation = Math.sqrt(reckoned.variance(POSITION) + square(noise));
    if (Math.abs(innovation) > GATE + GATE_DEVIATIONS * deviation) {
      boolean lasts = waiting.doubted() > PATIENCE;
      return new PositionFilter(
          lasts ? reckoned.reset(POSITION, reading, noise) : reckoned,
          waiting.read(reading, 0, lasts));
    }
    if (noise < PRECISE && Math.abs(innovation) > PARTED_DEVIATIONS * deviation) {
      reckoned = reckoned.widened(POSITION, innovation);
    }
    return new PositionFilter(
        reckoned
            .updated(READING, innovation, noise)
            .clamped(SCALE_ERROR, -LARGEST_SCALE_ERROR, LARGEST_SCALE_ERROR),
        reading == sensor.value() ? waiting : waiting.read(reading, 0, true));
  }
}
