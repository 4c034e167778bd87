package ecodrive.internal.controller.trip;

import ecodrive.internal.vehicle.powertrain.Powertrain;
import java.util.List;

/**
 * What a trip used.
 *
 * @param fuel in g
 * @param battery in J, negative if it was charged
 */
public record EnergyUsed(double fuel, double battery) {
  /** By the meters where one is connected, and otherwise by a model. */
  public static EnergyUsed along(List<Sample> samples, Powertrain model) {
    if (samples.stream().anyMatch(Sample::isMetered)) {
      return metered(samples);
    }
    double energy = 0;
    for (int i = 1; i < samples.size(); i++) {
      energy += samples.get(i - 1).energyUntil(samples.get(i), model);
    }
    return model.isElectric() ? new EnergyUsed(0, energy) : new EnergyUsed(energy, 0);
  }

  /** In g, where a J of the battery is worth so many. */
  public double asFuel(double batteryEquivalent) {
    return fuel + batteryEquivalent * battery;
  }

  private static EnergyUsed metered(List<Sample> samples) {
    double fuel = 0;
    double battery = 0;
    for (int i = 1; i < samples.size(); i++) {
      Sample from = samples.get(i - 1);
      Sample to = samples.get(i);
      fuel += (to.time() - from.time()) * (from.fuelRate() + to.fuelRate()) / 2;
      battery += (to.time() - from.time()) * (from.batteryPower() + to.batteryPower()) / 2;
    }
    return new EnergyUsed(Math.max(0, fuel), battery);
  }
}
