package ecodrive.internal.master.trip;

import ecodrive.controller.value.ActiveConstraint;

/**
 * One communication point of a trip: the state at that time, and the commands that are held from it
 * to the next. A value that the plant does not give is NaN.
 *
 * @param time in s from the start
 * @param position in m
 * @param speed in m/s
 * @param wheelForce in N
 * @param tractionForce the command in N, never negative
 * @param brakeForce the command in N, never positive
 * @param used since the start
 * @param fuelRate the mean from this sample to the next, in g/s
 * @param batteryPower the mean from this sample to the next, in W
 * @param grade the true road angle in rad
 * @param gradeEstimate the controller's road angle in rad
 * @param status the controller's: 0 normal, 1 fallback, 2 the deadline cannot be met
 * @param expectedArrival the controller's, in s from the start
 * @param activeConstraint what decided the commands
 */
public record Sample(
    double time,
    double position,
    double speed,
    double wheelForce,
    double tractionForce,
    double brakeForce,
    Consumption used,
    double fuelRate,
    double batteryPower,
    double grade,
    double gradeEstimate,
    int status,
    double expectedArrival,
    Gearing gearing,
    ActiveConstraint activeConstraint) {
  /** Of a vehicle with no driveline, which nothing holds back. */
  public Sample(
      double time,
      double position,
      double speed,
      double wheelForce,
      double tractionForce,
      double brakeForce,
      Consumption used,
      double fuelRate,
      double batteryPower,
      double grade,
      double gradeEstimate,
      int status,
      double expectedArrival) {
    this(
        time,
        position,
        speed,
        wheelForce,
        tractionForce,
        brakeForce,
        used,
        fuelRate,
        batteryPower,
        grade,
        gradeEstimate,
        status,
        expectedArrival,
        Gearing.NONE,
        ActiveConstraint.PLAN);
  }

  /** In g since the start. */
  public double fuelUsed() {
    return used.fuel();
  }
}
