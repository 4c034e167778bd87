package ecodrive.internal.master.trip;

import ecodrive.vehicle.Vehicle;
import java.util.List;

/**
 * Where a trip's energy went, in J. The parts add up to the total.
 *
 * @param total the fuel's heating value, and what the battery lost
 * @param climbing to the height of the end, and from the speed of the start to that of the end
 * @param brakes the work of every negative wheel force, less what the battery got back
 */
public record EnergyBalance(
    double total, double drag, double rolling, double climbing, double brakes) {
  /** Of petrol and diesel alike, in J/g. */
  public static final double HEATING_VALUE = 42_700;

  /** By the trapezoidal rule over the samples, for a vehicle with this mass and resistance. */
  public static EnergyBalance of(Trace trace, Vehicle body) {
    List<Sample> samples = trace.samples();
    double weight = body.mass() * Vehicle.GRAVITY;
    double drag = 0;
    double rolling = 0;
    double climbing = 0;
    double brakes = 0;
    for (int i = 1; i < samples.size(); i++) {
      Sample from = samples.get(i - 1);
      Sample to = samples.get(i);
      double half = (to.position() - from.position()) / 2;
      double braking = 0;
      for (Sample end : List.of(from, to)) {
        double angle = Double.isNaN(end.grade()) ? end.gradeEstimate() : end.grade();
        drag += half * body.dragFactor() * end.speed() * end.speed();
        rolling += half * weight * body.rollingCoefficient() * Math.cos(angle);
        climbing += half * weight * Math.sin(angle);
        braking += half * Math.max(0, -end.wheelForce());
      }
      // An engine may charge the battery too, so no more than the braking counts as got back.
      double charged = Math.max(0, from.used().battery() - to.used().battery());
      brakes += Math.max(0, braking - charged);
    }
    Sample last = trace.last();
    double first = samples.get(0).speed();
    climbing += body.mass() / 2 * (last.speed() * last.speed() - first * first);
    double total = HEATING_VALUE * last.used().fuel() + last.used().battery();
    return new EnergyBalance(total, drag, rolling, climbing, brakes);
  }

  /** All the rest: the losses of the engine or the motor, idling and auxiliaries. */
  public double powertrain() {
    return total - drag - rolling - climbing - brakes;
  }
}
