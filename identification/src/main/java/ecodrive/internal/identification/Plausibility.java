package ecodrive.internal.identification;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.vehicle.learning.PowertrainSummary;
import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;

/** Whether a fitted vehicle could exist. A wrong unit, mass or meter gives one that could not. */
final class Plausibility {
  /** What a joule more at the wheels may cost: in g of fuel, at an efficiency of 55 and 10 %. */
  private static final double LEAST_FUEL = 1 / 23_500.0;

  private static final double MOST_FUEL = 1 / 4300.0;

  /** Likewise, in J of a battery. */
  private static final double LEAST_BATTERY = 0.9;

  private static final double MOST_BATTERY = 2;

  /** In kg. A heavier vehicle has not the drag of the built-in car. */
  private static final double HEAVIEST_CAR = 3500;

  private Plausibility() {}

  /** Whether a joule more at the wheels can cost so many g or J. */
  static boolean isUsualCost(Source source, double cost) {
    return source == Source.FUEL
        ? cost >= LEAST_FUEL && cost <= MOST_FUEL
        : cost >= LEAST_BATTERY && cost <= MOST_BATTERY;
  }

  /** What speaks against a powertrain in a vehicle, and what to check. */
  static List<String> objections(PowertrainSummary powertrain, Vehicle vehicle) {
    List<String> objections = new ArrayList<>();
    if (!isUsualCost(powertrain.source(), powertrain.willansSlope())) {
      objections.add(
          "the map's cost of traction is unlike any powertrain's; check the units and the mass");
    }
    if (powertrain.regeneration() > 1) {
      objections.add("braking gives back more energy than it takes; check the force or the mass");
    }
    if (vehicle.mass() > HEAVIEST_CAR && vehicle.dragFactor() == Vehicle.CAR.dragFactor()) {
      objections.add(
          "a vehicle of %s kg has more drag than the built-in car; describe it with --vehicle"
              .formatted(rounded(vehicle.mass(), 0)));
    }
    return objections;
  }
}
