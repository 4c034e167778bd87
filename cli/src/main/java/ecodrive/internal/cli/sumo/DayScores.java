package ecodrive.internal.cli.sumo;

import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.study.Entrant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The drivers in the traffic of one seed.
 *
 * @param trip the first car's controller's count: 1 on a road's first trip
 * @param cars those that set off under every driver
 * @param absent how many equipped cars did not
 * @param others the vehicles around a fleet that completed their trips beside every driver
 * @param everyone those and the equipped cars, all by SUMO's records of their trips
 */
record DayScores(
    int trip,
    int seed,
    List<Scores> cars,
    int absent,
    Map<Driver, Totals> others,
    Map<Driver, Totals> everyone) {
  static DayScores of(int trip, int seed, List<Entrant> entrants, Map<Driver, DayResult> results) {
    List<Scores> cars = new ArrayList<>();
    Set<String> equipped = new HashSet<>();
    for (Entrant entrant : entrants) {
      String id = entrant.car().id();
      equipped.add(id);
      Map<Driver, Measures> trips = new EnumMap<>(Driver.class);
      results.forEach(
          (driver, day) ->
              Stream.ofNullable(day.trips().get(id))
                  .forEach(driven -> trips.put(driver, driven.measures())));
      if (trips.size() == results.size()) {
        Energy energy = Energy.of(entrant.car().commute().type());
        cars.add(new Scores(id, energy, entrant.deadline(), trips));
      }
    }
    return new DayScores(
        trip,
        seed,
        cars,
        entrants.size() - cars.size(),
        totals(results, id -> !equipped.contains(id)),
        totals(results, id -> true));
  }

  private static Map<Driver, Totals> totals(Map<Driver, DayResult> all, Predicate<String> counts) {
    Predicate<String> shared =
        id -> all.values().stream().allMatch(day -> day.traffic().containsKey(id));
    Map<Driver, Totals> totals = new EnumMap<>(Driver.class);
    all.forEach(
        (driver, day) ->
            totals.put(
                driver,
                day.traffic().entrySet().stream()
                    .filter(trip -> counts.and(shared).test(trip.getKey()))
                    .map(trip -> Totals.of(trip.getValue()))
                    .reduce(Totals.NONE, Totals::plus)));
    return totals;
  }

  Totals othersBeside(Driver driver) {
    return others.getOrDefault(driver, Totals.NONE);
  }

  Totals everyoneWith(Driver driver) {
    return everyone.getOrDefault(driver, Totals.NONE);
  }
}
