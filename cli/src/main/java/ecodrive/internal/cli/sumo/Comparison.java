package ecodrive.internal.cli.sumo;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.cli.report.Table;
import ecodrive.internal.sumo.study.Saving;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The drivers side by side, by SUMO's measures, on the terminal and in the report. */
record Comparison(List<DayScores> days) {
  /** The controller learns on a road's first trips. */
  private static final int LEARNING_TRIPS = 2;

  /** The days after those of learning, or all if that leaves too few for an interval. */
  List<DayScores> counted() {
    List<DayScores> later = days.stream().filter(day -> day.trip() > LEARNING_TRIPS).toList();
    return later.size() > 1 ? later : days;
  }

  /** Such as "trips 3 to 8". */
  String countedTrips() {
    int first = counted().get(0).trip();
    int last = days.get(days.size() - 1).trip();
    return first == last ? "trip " + first : "trips " + first + " to " + last;
  }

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
      row.add(
          Integer.toString(cars().mapToInt(car -> car.of(driver).conduct().collisions()).sum()));
      row.add(Integer.toString(cars().mapToInt(car -> car.of(driver).conduct().redLights()).sum()));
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

  /** What follows the headline. Energy says little without the time beside it. */
  List<String> summary() {
    List<String> sentences = new ArrayList<>();
    if (cars().noneMatch(Scores::allArrived)) {
      sentences.add("No trip arrived under every driver, so they cannot be compared.");
    }
    energies().forEach(energy -> sentences.add(outcome(energy)));
    Totals others = others(Driver.CONTROLLER);
    if (others.trips() > 0) {
      sentences.add(
          "The other vehicles took %s than beside SUMO's driver."
              .formatted(difference(others, others(Driver.SUMO))));
    }
    usedIn(everyone(Driver.IDM)).forEach(energy -> sentences.add(netEffect(energy)));
    int absent = days.stream().mapToInt(DayScores::absent).sum();
    if (absent > 0) {
      sentences.add(
          "%s of %s trips are not counted, since SUMO did not let the car enter under every driver."
              .formatted(absent, absent + cars().count()));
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
    Totals cruise = totals(Driver.CRUISE, energy);
    return "In all it took %s and %s than cruise, and %s and %s than the scenario's own driver."
        .formatted(
            energy.against(energy.in(ours), energy.in(cruise)),
            extraTime(ours, cruise),
            energy.against(energy.in(ours), energy.in(sumo)),
            extraTime(ours, sumo));
  }

  /** A fleet that saves by delaying the rest has not saved. */
  private String netEffect(Energy energy) {
    Function<Driver, double[]> byDay =
        driver ->
            counted().stream().mapToDouble(day -> energy.in(day.everyoneWith(driver))).toArray();
    Saving saving = Saving.of(byDay.apply(Driver.CONTROLLER), byDay.apply(Driver.IDM));

    return "All together took %s and %s on %s than with the IDM driver at the limit (%s)."
        .formatted(
            energy.inWords(saving.percent()),
            extraTime(everyone(Driver.CONTROLLER), everyone(Driver.IDM)),
            countedTrips(),
            Headline.interval(saving));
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

  List<Energy> energies() {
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

  private Totals everyone(Driver driver) {
    return counted().stream()
        .map(day -> day.everyoneWith(driver))
        .reduce(Totals.NONE, Totals::plus);
  }
}
