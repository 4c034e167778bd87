package ecodrive.internal.cli.sumo;

import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.study.Entrant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The three drivers in the traffic of one seed.
 *
 * @param trip the first car's controller's count: 1 on a road's first trip
 * @param cars those that set off under all three
 * @param others the vehicles around a fleet that completed their trips beside all three
 */
record DayScores(int trip, int seed, List<Scores> cars, Map<Driver, Totals> others) {
  static DayScores of(int trip, int seed, List<Entrant> entrants, Map<Driver, DayResult> results) {
    List<Scores> cars = new ArrayList<>();
    for (Entrant entrant : entrants) {
      String id = entrant.car().id();
      List<Measures> trips =
          Arrays.stream(Driver.values())
              .flatMap(driver -> Stream.ofNullable(results.get(driver)))
              .flatMap(day -> Stream.ofNullable(day.trips().get(id)))
              .map(SumoTrip::measures)
              .toList();
      if (trips.size() == results.size()) {
        Energy energy = Energy.of(entrant.car().commute().type());
        cars.add(
            new Scores(id, energy, entrant.deadline(), trips.get(0), trips.get(1), trips.get(2)));
      }
    }
    Map<Driver, Totals> others = new EnumMap<>(Driver.class);
    results.forEach((driver, day) -> others.put(driver, sharedOthers(day, results.values())));
    return new DayScores(trip, seed, cars, others);
  }

  private static Totals sharedOthers(DayResult day, Collection<DayResult> all) {
    return day.others().entrySet().stream()
        .filter(trip -> all.stream().allMatch(each -> each.others().containsKey(trip.getKey())))
        .map(trip -> Totals.of(trip.getValue()))
        .reduce(Totals.NONE, Totals::plus);
  }

  Totals othersBeside(Driver driver) {
    return others.getOrDefault(driver, Totals.NONE);
  }
}
