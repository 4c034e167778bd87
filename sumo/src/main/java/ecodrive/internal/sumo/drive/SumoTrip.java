package ecodrive.internal.sumo.drive;

import java.util.List;

/** SUMO's measures of a trip, and its log with one moment for each of SUMO's steps. */
public record SumoTrip(Measures measures, List<Moment> log) {
  /** Time in s, position in m and PHEMlight's fuel in g since the departure; speed in m/s. */
  public record Moment(double time, double position, double speed, double fuel) {}
}
