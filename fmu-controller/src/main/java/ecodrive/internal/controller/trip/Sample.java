package ecodrive.internal.controller.trip;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.vehicle.powertrain.Powertrain;

/**
 * One control sample of a trip. Units are SI.
 *
 * @param time after the start
 * @param position as estimated, in the metres of that day's odometer
 * @param speed as measured where that was credible, like the wheel force
 * @param command traction plus brake force, held until the next sample
 * @param trafficDelay the time that traffic has cost since the start
 * @param fuelRate in g/s, as metered; 0 without a meter, like the battery's power
 * @param stopLineDistance to a signal that shows stop, as measured, like the speed limit
 * @param overridden whether something other than the command decided the force
 * @param gear as reported, like the engine's speed; 0 in neutral, and where it is not connected
 * @param pedal the accelerator's commanded travel, or the brake's as a negative number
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
    double stopLineDistance,
    double speedLimit,
    boolean overridden,
    int gear,
    double engineSpeed,
    int gearRequest,
    int coastRequest,
    double pedal) {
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

  /** A sample with no limit, no driver and no gearbox. */
  public Sample(
      double time,
      double position,
      double speed,
      double wheelForce,
      double command,
      double trafficDelay,
      double fuelRate,
      double batteryPower,
      double stopLineDistance) {
    this(
        time,
        position,
        speed,
        wheelForce,
        command,
        trafficDelay,
        fuelRate,
        batteryPower,
        stopLineDistance,
        Measurement.NONE,
        false,
        0,
        0,
        0,
        0,
        0);
  }

  public Sample withForces(double force, double commanded) {
    return new Sample(
        time,
        position,
        speed,
        force,
        commanded,
        trafficDelay,
        fuelRate,
        batteryPower,
        stopLineDistance,
        speedLimit,
        overridden,
        gear,
        engineSpeed,
        gearRequest,
        coastRequest,
        pedal);
  }

  /** Whether the driveline was asked for anything. */
  public boolean requests() {
    return gearRequest > 0 || coastRequest > 0;
  }

  /** Whether either meter shows anything. */
  public boolean isMetered() {
    return fuelRate != 0 || batteryPower != 0;
  }

  /** The stage cost from this sample to the next. */
  public double costUntil(Sample next, EnergyModel energy, LongitudinalDynamics vehicle) {
    double change = (next.wheelForce - wheelForce) / vehicle.mass();
    return energy.costOf(energyUntil(next, vehicle.powertrain()))
        + energy.discomfort(change, next.time - time);
  }

  /** The fuel in g or the battery's energy in J from this sample to the next, by a model. */
  public double energyUntil(Sample next, Powertrain powertrain) {
    double meanSpeed = Math.max(0, (speed + next.speed) / 2);
    double force = (wheelForce + next.wheelForce) / 2;
    return (next.time - time)
        * powertrain.rate(meanSpeed, force, Math.max(0, overridden ? force : command));
  }

  /** In W. */
  public double wheelPower() {
    return speed * wheelForce;
  }
}
