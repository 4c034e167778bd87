package ecodrive.internal.proving;

/**
 * The faults of the signals, on top of the {@link Wiring}'s noise. Units are SI.
 *
 * <p>The route's limits and stops lie where the odometer says, since a controller cannot know them
 * otherwise. Its hills lie where they are.
 *
 * @param odometerOffset its reading at the start of the road
 * @param fixPeriod for which a reading of the position is held
 * @param fixNoise the standard deviation of that reading
 * @param speedStep to which the speed is rounded; 0 for none
 */
public record Sensors(
    double odometerScale,
    double odometerOffset,
    double fixPeriod,
    double fixNoise,
    double speedStep,
    Fault fault) {
  public static final Sensors TRUE = new Sensors(1, 0, 0, 0, 0, (time, signals) -> signals);

  /** A tenth of a km/h, as on a vehicle's bus. */
  public static final double BUS_SPEED_STEP = 0.1 / 3.6;

  /** What the controller is told of the vehicle. */
  public record Signals(double position, double speed, double wheelForce) {
    public Signals withPosition(double other) {
      return new Signals(other, speed, wheelForce);
    }

    public Signals withSpeed(double other) {
      return new Signals(position, other, wheelForce);
    }

    public Signals withWheelForce(double other) {
      return new Signals(position, speed, other);
    }
  }

  /** A miswiring, or a bad sample. */
  public interface Fault {
    Signals distort(double time, Signals signals);
  }

  public Sensors withOdometer(double scale, double offset) {
    return new Sensors(scale, offset, fixPeriod, fixNoise, speedStep, fault);
  }

  public Sensors withFixes(double period, double noise) {
    return new Sensors(odometerScale, odometerOffset, period, noise, speedStep, fault);
  }

  public Sensors withSpeedStep(double step) {
    return new Sensors(odometerScale, odometerOffset, fixPeriod, fixNoise, step, fault);
  }

  public Sensors with(Fault other) {
    return new Sensors(odometerScale, odometerOffset, fixPeriod, fixNoise, speedStep, other);
  }

  /** The odometer's reading at a true position, without noise. */
  public double odometerAt(double position) {
    return odometerScale * position + odometerOffset;
  }

  double rounded(double speed) {
    return speedStep > 0 ? speedStep * Math.rint(speed / speedStep) : speed;
  }
}
