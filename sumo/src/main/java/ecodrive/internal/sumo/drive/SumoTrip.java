package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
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
  public record Moment(double time, double position, double speed, double fuel, double battery) {
    public Consumption used() {
      return new Consumption(fuel, battery * Consumption.JOULES_PER_WH, 0);
    }
  }

  /** Its log as a trip of this number, of which only the motion and the energy are known. */
  public Trace trace(int trip) {
    double none = Double.NaN;
    List<Sample> samples =
        log.stream()
            .map(
                at ->
                    new Sample(
                        at.time(),
                        at.position(),
                        at.speed(),
                        none,
                        none,
                        none,
                        at.used(),
                        none,
                        none,
                        none,
                        none,
                        0,
                        none))
            .toList();
    return new Trace(trip, measures.arrived(), samples);
  }

  SumoTrip withoutLog() {
    return new SumoTrip(measures, List.of(), collisions, failure);
  }
}
