package ecodrive.internal.vehicle;

/**
 * Position in m, speed in m/s, wheel force in N, and the fuel in g and the battery's energy in J
 * that were used so far. A vehicle uses only one of the two.
 */
public record MotionState(
    double position, double speed, double wheelForce, double fuelUsed, double batteryEnergy) {
  public static final MotionState AT_START = new MotionState(0, 0, 0, 0);

  /** With nothing taken from a battery. */
  public MotionState(double position, double speed, double wheelForce, double fuelUsed) {
    this(position, speed, wheelForce, fuelUsed, 0);
  }

  /** In g or J, whichever the vehicle uses. */
  public double energyUsed() {
    return fuelUsed + batteryEnergy;
  }
}
