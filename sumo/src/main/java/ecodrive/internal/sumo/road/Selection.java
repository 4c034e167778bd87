package ecodrive.internal.sumo.road;

import java.util.List;
import java.util.Set;

/**
 * Which vehicles to equip.
 *
 * @param named vehicles that must depart, or the run fails
 * @param share of all other cars, from 0 to 1
 */
public record Selection(List<String> named, double share) {
  private static final Set<String> CARS =
      Set.of("passenger", "private", "taxi", "evehicle", "hov", "vip", "authority", "ignoring");

  public static Selection of(String... named) {
    return new Selection(List.of(named), 0);
  }

  /** Whether it may give more than one vehicle. */
  public boolean isFleet() {
    return share > 0 || named.size() > 1;
  }

  public static boolean isCar(String vehicleClass) {
    return CARS.contains(vehicleClass);
  }

  /** Whether the share takes the car that departs after so many others. */
  boolean takes(int earlierCars) {
    return EvenSpread.fraction(earlierCars) < share;
  }
}
