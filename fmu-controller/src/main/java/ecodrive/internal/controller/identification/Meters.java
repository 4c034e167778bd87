package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.trip.EnergyUsed;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.vehicle.learning.driveline.DrivelineLog.Reading;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
import ecodrive.vehicle.EnergyMap.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * The meters that a trip had, and how their readings add up to one rate.
 *
 * @param source whose unit the rate has
 * @param perGram the weight of the fuel meter; 0 if it does not count
 * @param perJoule the weight of the battery's meter; likewise
 */
record Meters(Source source, double perGram, double perJoule) {
  /** A battery that carries less than this share of the energy only serves an engine. */
  private static final double STARTER_BATTERY = 0.1;

  /**
   * The meters of the newest trip, where a J of the battery is worth so many g of fuel.
   *
   * @param trips oldest first, each with a meter
   */
  static Meters of(List<Trip> trips, double batteryEquivalent) {
    Trip trip = trips.get(trips.size() - 1);
    // A hybrid's engine may have stayed off for a whole trip.
    for (int i = trips.size() - 2; i >= 0 && trip.summary().used().fuel() == 0; i--) {
      trip = trips.get(i).summary().used().battery() != 0 ? trips.get(i) : trip;
    }
    double fuel = 0;
    double battery = 0;
    for (Sample sample : trip.samples()) {
      fuel += Math.abs(sample.fuelRate());
      battery += Math.abs(sample.batteryPower());
    }
    if (fuel == 0) {
      return new Meters(Source.BATTERY, 0, 1);
    }
    // A hybrid's sum is negative while it brakes, as only a battery's map may be.
    return batteryEquivalent * battery > STARTER_BATTERY * fuel
        ? new Meters(Source.BATTERY, 1 / batteryEquivalent, 1)
        : new Meters(Source.FUEL, 1, battery == 0 ? 0 : batteryEquivalent);
  }

  /** Whether a trip had the meter that matters. */
  boolean wereOn(Trip trip) {
    return trip.samples().stream()
        .anyMatch(
            sample -> (source == Source.FUEL ? sample.fuelRate() : sample.batteryPower()) != 0);
  }

  double total(Trip trip) {
    EnergyUsed used = trip.summary().used();
    return perGram * used.fuel() + perJoule * used.battery();
  }

  /** A trip's readings, with the meters as one. */
  List<Reading> readings(Trip trip) {
    List<Sample> samples = trip.samples();
    List<Reading> readings = new ArrayList<>(samples.size());
    double[] forces = WheelForces.of(trip);
    double[] commanded = WheelForces.commanded(samples, trip.summary().estimate());
    for (int i = 0; i < forces.length; i++) {
      Sample sample = samples.get(i);
      Sample before = samples.get(Math.max(0, i - 1));
      readings.add(
          new Reading(
              sample.time(),
              sample.speed(),
              forces[i],
              sample.overridden() ? 0 : commanded[i],
              perGram * sample.fuelRate() + perJoule * sample.batteryPower(),
              sample.gear(),
              sample.engineSpeed(),
              before.gearRequest(),
              CoastRequest.of(before.coastRequest())));
    }
    return readings;
  }
}
