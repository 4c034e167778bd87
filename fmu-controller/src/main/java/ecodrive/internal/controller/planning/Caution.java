package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.VehicleModel;

/** How much speed and braking is kept in reserve, by how well the road is known. */
public enum Caution {
  /** The road is unknown: any stretch may fall at the steepest grade. */
  BLIND(0.8),
  /** The road is unknown, and the deadline leaves less room for a sudden change of grade. */
  BLIND_HURRIED(0.4),
  /** The road is known, but the stop still works on most other roads. */
  NORMAL(0.06),
  /** The road is known, and the deadline needs the brakes. */
  HURRIED(0.06),
  /** No reserve at all: for bounds on the time, never for driving. */
  NONE(0);

  /** The sine of the steepest slope that is allowed for unseen. */
  public static final double STEEPEST = 0.12;

  /** The vehicle may be this much heavier than is thought. */
  public static final double OVERLOAD = 1.2;

  /** Planned braking stays this far, in m/s², below the braking that is counted on. */
  private static final double SLACK = 0.2;

  /** Weak brakes cannot allow for the steepest descent; these shares of them are used anyway. */
  private static final double LEAST_SHARE_BLIND = 0.15;

  private static final double LEAST_SHARE_KNOWN = 0.55;

  private final double speedMargin;

  Caution(double speedMargin) {
    this.speedMargin = speedMargin;
  }

  public boolean isBlind() {
    return this == BLIND || this == BLIND_HURRIED;
  }

  /** How far below a speed limit to stay, in m/s. */
  public double speedMargin(double limit) {
    return Math.min(speedMargin, limit / 5);
  }

  /** The deceleration in m/s² that can be counted on under a road load. */
  public double assuredBraking(VehicleModel vehicle, double load) {
    double seen = vehicle.maxBrake() / (this == NONE ? 1 : OVERLOAD) + load;
    return isBlind() ? Math.min(seen, unseen(vehicle, LEAST_SHARE_BLIND)) : seen;
  }

  /** The deceleration in m/s² that a trip may plan with under a road load. */
  public double plannedBraking(VehicleModel vehicle, double load) {
    double assured = assuredBraking(vehicle, load);
    double planned = assured - Math.min(SLACK, Math.abs(assured) / 10);
    return this == NORMAL ? Math.min(planned, unseen(vehicle, LEAST_SHARE_KNOWN)) : planned;
  }

  private static double unseen(VehicleModel vehicle, double leastShare) {
    double onDescent = vehicle.maxBrake() / OVERLOAD + vehicle.load(-STEEPEST);
    return Math.max(onDescent, leastShare * vehicle.maxBrake());
  }
}
