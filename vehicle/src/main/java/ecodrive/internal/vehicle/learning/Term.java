package ecodrive.internal.vehicle.learning;

/**
 * The physical terms of the rate, none of which is negative. With the speed v, the traction T, the
 * braking force B and the rate in {@link Scales},
 *
 * <pre>rate = idle + friction(v) + T (torque + willans v + windage v²) + curvature (T v)²
 *     + winding (T + B)² - recovery B v</pre>
 *
 * <p>This holds the paper's six coefficients, a Willans line and an electric motor's losses.
 */
enum Term {
  IDLE(0.2, 0.3, 0.02, 0.1),
  FRICTION_LINEAR(0, 0.1, 0, 0.05),
  FRICTION_SQUARE(0, 0.03, 0, 0.02),
  FRICTION_CUBE(0, 0.01, 0, 0.005),
  TORQUE(0, 0.15, 0, 0.03),
  WILLANS(1, 0.4, 1, 0.3),
  WINDAGE(0, 0.03, 0, 0.01),
  CURVATURE(0, 0.03, 0, 0.02),
  WINDING(0, 0.005, 0.01, 0.02),
  RECOVERY(0, 0.3, 0.7, 0.3);

  static final int COUNT = values().length;

  private final double fuelMean;
  private final double fuelSpread;
  private final double batteryMean;
  private final double batterySpread;

  Term(double fuelMean, double fuelSpread, double batteryMean, double batterySpread) {
    this.fuelMean = fuelMean;
    this.fuelSpread = fuelSpread;
    this.batteryMean = batteryMean;
    this.batterySpread = batterySpread;
  }

  double priorMean(Scales scales) {
    return scales.isElectric() ? batteryMean : fuelMean;
  }

  double priorSpread(Scales scales) {
    return scales.isElectric() ? batterySpread : fuelSpread;
  }

  /** What this term's coefficient multiplies, at a scaled speed and force. */
  double at(double speed, double force) {
    double traction = Math.max(0, force);
    return switch (this) {
      case IDLE -> 1;
      case FRICTION_LINEAR -> speed;
      case FRICTION_SQUARE -> speed * speed;
      case FRICTION_CUBE -> speed * speed * speed;
      case TORQUE -> traction;
      case WILLANS -> traction * speed;
      case WINDAGE -> traction * speed * speed;
      case CURVATURE -> traction * speed * traction * speed;
      case WINDING -> force * force;
      case RECOVERY -> Math.min(0, force) * speed;
    };
  }
}
