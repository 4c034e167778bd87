package ecodrive.controller.value;

/**
 * What the controller answers at a sample.
 *
 * @param tractionForce in N, zero or more
 * @param brakeForce in N, zero or less; zero while there is traction
 * @param arrived whether the vehicle has come to rest at the end, or has passed it where the trip
 *     ends at speed
 * @param expectedArrival in s after the start
 * @param gradeEstimate the road angle here, in rad
 * @param acceleratorPedal from 0 to 1, like the brake pedal; never both above 0
 * @param targetAcceleration in m/s²
 * @param targetSpeed in m/s, for the end of the step; it changes at every step
 * @param gearRequest from 1; 0 leaves the gear to the gearbox
 * @param coastRequest 0 in gear, 1 neutral, 2 neutral with the engine stopped; it outranks the gear
 */
public record Command(
    double tractionForce,
    double brakeForce,
    boolean arrived,
    Status status,
    double expectedArrival,
    double gradeEstimate,
    ActiveConstraint activeConstraint,
    double acceleratorPedal,
    double brakePedal,
    double targetAcceleration,
    double targetSpeed,
    int gearRequest,
    int coastRequest) {
  /** A command of forces alone, which the plan decides. */
  public Command(
      double tractionForce,
      double brakeForce,
      boolean arrived,
      Status status,
      double expectedArrival,
      double gradeEstimate) {
    this(
        tractionForce,
        brakeForce,
        arrived,
        status,
        expectedArrival,
        gradeEstimate,
        ActiveConstraint.PLAN,
        0,
        0,
        0,
        0,
        0,
        0);
  }
}
