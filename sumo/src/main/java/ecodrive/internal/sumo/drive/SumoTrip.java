package ecodrive.internal.sumo.drive;

import java.util.List;
import java.util.Optional;

/**
 * SUMO's measures of a trip.
 *
 * @param log one moment for each of SUMO's steps
 * @param collisions a line on each
 * @param failure a line on why it did not arrive
 */
public record SumoTrip(
    Measures measures, List<Moment> log, List<String> collisions, Optional<String> failure) {
  /** Time in s, position in m, fuel in g and battery in Wh since the departure; speed in m/s. */
  public record Moment(double time, double position, double speed, double fuel, double battery) {}

  SumoTrip withoutLog() {
    return new SumoTrip(measures, List.of(), collisions, failure);
  }
}
