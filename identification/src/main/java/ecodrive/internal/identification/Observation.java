package ecodrive.internal.identification;

import ecodrive.vehicle.FuelModel;

/**
 * The fuel burnt over a short time with one traction force. Speeds are in m/s.
 *
 * @param time of its middle, in s
 * @param duration in s
 * @param traction in N, never negative
 * @param rate the mean fuel rate in g/s
 */
record Observation(
    double time,
    double duration,
    double startSpeed,
    double middleSpeed,
    double endSpeed,
    double traction,
    double rate) {
  /** The mean speed. */
  double speed() {
    return mean(1);
  }

  /** The mean of what a coefficient multiplies in the fuel rate. */
  double term(Coefficient coefficient) {
    return mean(coefficient.speedPower()) * (coefficient.hasTraction() ? traction : 1);
  }

  /** The mean rate in g/s that a model gives. */
  double predictedBy(FuelModel model) {
    return simpson(
        model.rate(startSpeed, traction),
        model.rate(middleSpeed, traction),
        model.rate(endSpeed, traction));
  }

  private double mean(int power) {
    return simpson(raised(startSpeed, power), raised(middleSpeed, power), raised(endSpeed, power));
  }

  private static double raised(double speed, int power) {
    return power == 0 ? 1 : speed * raised(speed, power - 1);
  }

  private static double simpson(double start, double middle, double end) {
    return (start + 4 * middle + end) / 6;
  }
}
