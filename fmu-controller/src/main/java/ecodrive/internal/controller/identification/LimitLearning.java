package ecodrive.internal.controller.identification;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import java.util.ArrayList;
import java.util.List;

/**
 * Learns the speed limits that the route does not know, such as road works. One is expected where
 * the last two trips were both told of it, so it is forgotten with the first trip that was not.
 */
final class LimitLearning {
  /** Limits that are this near, in m/s, are the same one. */
  private static final double SAME_LIMIT = 0.3;

  /** A lower one, in m/s, is a closed road, which the clock ends and not the place. */
  private static final double LOWEST = 2;

  private LimitLearning() {}

  /** From trips given oldest first, the limits that are lower than a road's own. */
  static List<Zone> learn(RoadRules rules, List<Trip> trips) {
    if (trips.size() < 2) {
      return List.of();
    }
    List<Zone> expected = new ArrayList<>();
    List<Zone> earlier = toldOn(trips.get(trips.size() - 2));
    for (Zone one : toldOn(trips.get(trips.size() - 1))) {
      for (Zone other : earlier) {
        double from = Math.max(one.from(), other.from());
        double to = Math.min(rules.length(), Math.min(one.to(), other.to()));
        double limit = Math.min(one.limit(), other.limit());
        boolean same = from < to && Math.abs(one.limit() - other.limit()) < SAME_LIMIT;
        if (same
            && rules.zonesBetween(from, to).stream()
                .allMatch(zone -> zone.limit() > limit + SAME_LIMIT)) {
          expected.add(new Zone(Math.max(0, from), to, limit));
        }
      }
    }
    return List.copyOf(expected);
  }

  /** Each from the last sample before it to the first one after it. */
  private static List<Zone> toldOn(Trip trip) {
    List<Sample> samples = trip.samples();
    List<Zone> zones = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= samples.size(); i++) {
      double limit = samples.get(first).speedLimit();
      if (i == samples.size() || samples.get(i).speedLimit() != limit) {
        if (limit >= LOWEST && limit < Measurement.NONE) {
          double to = i < samples.size() ? samples.get(i).position() : trip.reach() + 1;
          zones.add(new Zone(samples.get(Math.max(0, first - 1)).position(), to, limit));
        }
        first = i;
      }
    }
    return zones;
  }
}
