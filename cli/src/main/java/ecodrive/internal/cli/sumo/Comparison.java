package ecodrive.internal.cli.sumo;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.cli.report.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The drivers side by side, by SUMO's measures, on the terminal and in the report. */
record Comparison(List<DayScores> days) {
  /** A smaller difference from cruise, in percent, is not worth a sentence. */
  private static final double LEAST_DIFFERENCE = 0.05;

  /** The equipped cars, and then those around them if there are any. */
  List<Table> means() {
    List<Table> tables = new ArrayList<>(List.of(equipped()));
    if (others(Driver.SUMO).trips() > 0) {
      tables.add(unequipped());
    }
    return tables;
  }

  private Table equipped() {
    List<String> header = new ArrayList<>(List.of("driver"));
    energies().forEach(energy -> header.add(energy.heading()));
    header.addAll(List.of("time (s)", "on time", "collisions", "red lights"));
    List<List<String>> rows = new ArrayList<>();
    for (Driver driver : Driver.values()) {
      List<String> row = new ArrayList<>(List.of(driver.label()));
      energies().forEach(energy -> row.add(fixed(totals(driver, energy).mean(energy), 1)));
      row.add(fixed(totals(driver).meanTime(), 1));
      long onTime = cars().filter(car -> car.of(driver).onTime(car.deadline())).count();
      row.add(onTime + " of " + cars().count());
      row.add(Integer.toString(cars().mapToInt(car -> car.of(driver).collisions()).sum()));
      row.add(Integer.toString(cars().mapToInt(car -> car.of(driver).redLights()).sum()));
      rows.add(row);
    }
    String whose = cars().count() > days.size() ? " of an equipped car" : "";
    return new Table("Mean trip" + whose + " by SUMO's measures", header, rows);
  }

  private Table unequipped() {
    List<Energy> used = usedIn(others(Driver.SUMO));
    List<String> header = new ArrayList<>(List.of("beside"));
    used.forEach(energy -> header.add(energy.heading()));
    header.addAll(List.of("time (s)", "trips"));
    List<List<String>> rows = new ArrayList<>();
    for (Driver driver : Driver.values()) {
      Totals trips = others(driver);
      List<String> row = new ArrayList<>(List.of(driver.label()));
      used.forEach(energy -> row.add(fixed(trips.mean(energy), 1)));
      row.addAll(List.of(fixed(trips.meanTime(), 1), Integer.toString(trips.trips())));
      rows.add(row);
    }
    return new Table("Mean trip of the other vehicles", header, rows);
  }

  /** The outcome in sentences. Energy says little without the time beside it. */
  List<String> summary() {
    if (cars().noneMatch(Scores::allArrived)) {
      return List.of("No trip arrived under all three drivers, so no saving can be given.");
    }
    List<String> sentences = new ArrayList<>();
    energies().forEach(energy -> sentences.add(outcome(energy)));
    Totals others = others(Driver.CONTROLLER);
    if (others.trips() > 0) {
      Totals usual = others(Driver.SUMO);
      sentences.add(
          "The other vehicles took %s than beside SUMO's driver. All together took %s."
              .formatted(
                  difference(others, usual),
                  difference(
                      others.plus(totals(Driver.CONTROLLER)), usual.plus(totals(Driver.SUMO)))));
    }
    long incomplete = cars().filter(car -> !car.allArrived()).count();
    if (incomplete > 0) {
      sentences.add(
          "The means leave out %s of %s trips, on which one of the drivers did not arrive."
              .formatted(incomplete, cars().count()));
    }
    return sentences;
  }

  private String outcome(Energy energy) {
    Totals ours = totals(Driver.CONTROLLER, energy);
    Totals sumo = totals(Driver.SUMO, energy);
    String againstSumo =
        "By SUMO's measure the controller took %s than SUMO's driver, and %s."
            .formatted(energy.against(energy.in(ours), energy.in(sumo)), extraTime(ours, sumo));
    double cruise = energy.in(totals(Driver.CRUISE, energy));
    return Math.abs(Energy.saving(energy.in(ours), cruise)) >= LEAST_DIFFERENCE
        ? againstSumo + " It took " + energy.against(energy.in(ours), cruise) + " than cruise."
        : againstSumo;
  }

  private static String difference(Totals trips, Totals usual) {
    return usedIn(usual).stream()
            .map(energy -> energy.against(energy.in(trips), energy.in(usual)) + " and ")
            .collect(Collectors.joining())
        + extraTime(trips, usual);
  }

  private static String extraTime(Totals trips, Totals usual) {
    double extra = trips.meanTime() - usual.meanTime();
    return fixed(Math.abs(extra), 1) + (extra < 0 ? " s less a trip" : " s more a trip");
  }

  private static List<Energy> usedIn(Totals trips) {
    return Arrays.stream(Energy.values()).filter(energy -> energy.in(trips) != 0).toList();
  }

  private List<Energy> energies() {
    return cars().filter(Scores::allArrived).map(Scores::energy).distinct().sorted().toList();
  }

  private Stream<Scores> cars() {
    return days.stream().flatMap(day -> day.cars().stream());
  }

  private Totals totals(Driver driver) {
    return totals(driver, Energy.FUEL).plus(totals(driver, Energy.BATTERY));
  }

  private Totals totals(Driver driver, Energy energy) {
    return cars()
        .filter(car -> car.allArrived() && car.energy() == energy)
        .map(car -> Totals.of(car.of(driver)))
        .reduce(Totals.NONE, Totals::plus);
  }

  private Totals others(Driver driver) {
    return days.stream().map(day -> day.othersBeside(driver)).reduce(Totals.NONE, Totals::plus);
  }
}
