package ecodrive.internal.cli.sumo;

import ecodrive.internal.sumo.drive.Measures;
import java.util.Map;
import java.util.Objects;

/**
 * One car on one day under every driver, each in a simulation of its own.
 *
 * @param deadline in s
 */
record Scores(String vehicle, Energy energy, double deadline, Map<Driver, Measures> trips) {
  Measures of(Driver driver) {
    return Objects.requireNonNull(trips.get(driver));
  }

  /** Only then can the drivers be compared. */
  boolean allArrived() {
    return trips.values().stream().allMatch(Measures::arrived);
  }
}
