package ecodrive.internal.controller.trip;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.vehicle.Powertrain;

/**
 * One control sample of a trip. Units are SI.
 *
 * @param time after the start
 * @param position as estimated, in the metres of that day's odometer
 * @param speed as measured where that was credible, like the wheel force
 * @param command traction plus brake force, held until the next sample
 * @param trafficDelay the time that traffic has cost since the start
 * @param fuelRate in g/s, as metered; 0 without a meter, like the battery's power
 * @param stopLineDistance to a signal that shows stop, as measured
 */
public record Sample(
    double time,
    double position,
    double speed,
    double wheelForce,
    double command,
    double trafficDelay,
    double fuelRate,
    double batteryPower,
    double stopLineDistance) {

  /** A sample with no meter and no signal. */
  public Sample(
      double time,
      double position,
      double speed,
      double wheelForce,
      double command,
      double trafficDelay) {
    this(time, position, speed, wheelForce, command, trafficDelay, 0, 0, Measurement.NONE);
  }

  public Sample withWheelForce(double force) {
    return new Sample(
        time,
        position,
        speed,
        force,
        command,
        trafficDelay,
        fuelRate,
        batteryPower,
        stopLineDistance);
  }

  /** Whether either meter shows anything. */
  public boolean isMetered() {
    return fuelRate != 0 || batteryPower != 0;
  }

  /** The stage cost from this sample to the next, for a vehicle of a mass in kg. */
  public double costUntil(Sample next, EnergyModel energy, double mass) {
    double force = energy.followsCommand() ? command : (wheelForce + next.wheelForce) / 2;
    double change = next.wheelForce - wheelForce;
    return energy.stageCost(meanSpeedUntil(next), force / mass, change / mass, next.time - time);
  }

  /** The fuel in g or the battery's energy in J from this sample to the next, by a model. */
  public double energyUntil(Sample next, Powertrain powertrain) {
    double force = (wheelForce + next.wheelForce) / 2;
    return (next.time - time) * powertrain.rate(meanSpeedUntil(next), force, Math.max(0, command));
  }

  private double meanSpeedUntil(Sample next) {
    return Math.max(0, (speed + next.speed) / 2);
  }
}
