package ecodrive.internal.vehicle;

/** Position in m, speed in m/s, wheel force in N and the fuel burnt so far in g. */
public record MotionState(double position, double speed, double wheelForce, double fuelUsed) {
  public static final MotionState AT_START = new MotionState(0, 0, 0, 0);
}
