package ecodrive.internal.cli.sumo;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.cli.report.Table;
import ecodrive.internal.sumo.drive.Measures;
import java.util.List;

/** A line for each day: the controller against the IDM driver, in the cars that use one energy. */
record DayTable(Energy energy) {
  private static final String LINE = "%4s  %4s  %8s  %8s  %10s  %10s  %s";
  private static final String ELECTRIC_LINE = "%4s  %4s  %12s  %8s  %11s  %10s  %s";

  String headerLine() {
    return line(header());
  }

  String line(DayScores day) {
    return line(cells(day));
  }

  private String line(List<String> cells) {
    return (energy == Energy.FUEL ? LINE : ELECTRIC_LINE)
        .formatted(cells.toArray())
        .stripTrailing();
  }

  Table of(List<DayScores> days) {
    List<List<String>> rows = days.stream().map(this::cells).toList();
    return new Table("Each trip beside SUMO's IDM driver at the limit", header(), rows);
  }

  private List<String> header() {
    String idms = "IDM's (" + energy.unit() + ")";
    return List.of("trip", "seed", energy.heading(), "time (s)", idms, "IDM's (s)", "");
  }

  private List<String> cells(DayScores day) {
    Totals ours = totals(day, Driver.CONTROLLER);
    Totals idm = totals(day, Driver.IDM);
    return List.of(
        Integer.toString(day.trip()),
        Integer.toString(day.seed()),
        fixed(ours.mean(energy), 1),
        fixed(ours.meanTime(), 1),
        fixed(idm.mean(energy), 1),
        fixed(idm.meanTime(), 1),
        outcome(day.cars()));
  }

  private Totals totals(DayScores day, Driver driver) {
    return day.cars().stream()
        .filter(
            car ->
                car.energy() == energy
                    && car.of(Driver.CONTROLLER).arrived()
                    && car.of(Driver.IDM).arrived())
        .map(car -> Totals.of(car.of(driver)))
        .reduce(Totals.NONE, Totals::plus);
  }

  private static String outcome(List<Scores> cars) {
    long onTime =
        cars.stream().filter(car -> car.of(Driver.CONTROLLER).onTime(car.deadline())).count();
    String punctuality = onTime + " of " + cars.size() + " on time";
    if (cars.size() == 1) {
      String late = cars.get(0).of(Driver.CONTROLLER).arrived() ? "late" : "did not arrive";
      punctuality = onTime == 1 ? "on time" : late;
    }
    List<Measures.Conduct> trips =
        cars.stream().map(car -> car.of(Driver.CONTROLLER).conduct()).toList();
    return punctuality
        + (trips.stream().anyMatch(trip -> trip.collisions() > 0) ? ", collided" : "")
        + (trips.stream().anyMatch(trip -> trip.redLights() > 0) ? ", ran a red light" : "")
        + (trips.stream().anyMatch(trip -> trip.speeding() > 0) ? ", sped" : "");
  }
}
