package ecodrive.internal.cli.sumo;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.cli.report.Table;
import ecodrive.internal.sumo.drive.Measures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The drivers side by side, by SUMO's measures, on the terminal and in the report.
 *
 * @param deadline in s
 */
record Comparison(List<Day> days, double deadline) {
  private static final List<String> DAY_HEADER =
      List.of("trip", "seed", "fuel (g)", "time (s)", "SUMO's (g)", "SUMO's (s)", "saving (%)", "");
  private static final String DAY_LINE = "%4s  %4s  %8s  %8s  %10s  %10s  %10s  %s";

  private static final List<String> DRIVER_HEADER =
      List.of("driver", "fuel (g)", "time (s)", "on time", "collisions", "red lights");
  private static final String DRIVER_LINE = "%-17s  %8s  %8s  %10s  %10s  %10s";

  static String dayHeader() {
    return DAY_LINE.formatted(DAY_HEADER.toArray()).stripTrailing();
  }

  static String dayLine(Day day, double deadline) {
    return DAY_LINE.formatted(cells(day, deadline).toArray());
  }

  List<Table> tables() {
    List<List<String>> byDay = days.stream().map(day -> cells(day, deadline)).toList();
    return List.of(
        new Table("Mean trip by SUMO's measures", DRIVER_HEADER, driverRows()),
        new Table("Each trip against SUMO's driver, by SUMO's measures", DAY_HEADER, byDay));
  }

  List<String> driverLines() {
    List<List<String>> rows = new ArrayList<>(List.of(DRIVER_HEADER));
    rows.addAll(driverRows());
    return rows.stream().map(row -> DRIVER_LINE.formatted(row.toArray())).toList();
  }

  /** The outcome in words. Fuel says little without the time beside it. */
  String summary() {
    if (!days.stream().allMatch(day -> day.controller().arrived())) {
      return "A trip did not arrive, so no saving can be given.";
    }
    double extra = mean(Driver.CONTROLLER, Measures::time) - mean(Driver.SUMO, Measures::time);
    String againstSumo =
        "By PHEMlight the controller took %s fuel than SUMO's driver, and %s s %s a trip."
            .formatted(
                fuelAgainst(Driver.SUMO), fixed(Math.abs(extra), 1), extra < 0 ? "less" : "more");
    // False for NaN, where cruise did not arrive.
    boolean differsFromCruise = Math.abs(savingAgainst(Driver.CRUISE)) >= 0.05;
    return differsFromCruise
        ? againstSumo + " It took " + fuelAgainst(Driver.CRUISE) + " fuel than cruise."
        : againstSumo;
  }

  private String fuelAgainst(Driver other) {
    double saving = savingAgainst(other);
    return fixed(Math.abs(saving), 1) + (saving < 0 ? " % more" : " % less");
  }

  private double savingAgainst(Driver other) {
    return saving(mean(Driver.CONTROLLER, Measures::fuel), mean(other, Measures::fuel));
  }

  private List<List<String>> driverRows() {
    return Arrays.stream(Driver.values()).map(this::driverRow).toList();
  }

  private List<String> driverRow(Driver driver) {
    List<Measures> trips = days.stream().map(driver::on).toList();
    return List.of(
        driver.label(),
        fixed(mean(driver, Measures::fuel), 1),
        fixed(mean(driver, Measures::time), 1),
        trips.stream().filter(trip -> trip.onTime(deadline)).count() + " of " + trips.size(),
        Integer.toString(trips.stream().mapToInt(Measures::collisions).sum()),
        Integer.toString(trips.stream().mapToInt(Measures::redLights).sum()));
  }

  private double mean(Driver driver, ToDoubleFunction<Measures> measure) {
    return days.stream()
        .map(driver::on)
        .mapToDouble(trip -> trip.arrived() ? measure.applyAsDouble(trip) : Double.NaN)
        .average()
        .orElse(Double.NaN);
  }

  private static List<String> cells(Day day, double deadline) {
    Measures ours = day.controller();
    return List.of(
        Integer.toString(day.trip()),
        Integer.toString(day.seed()),
        fixed(ours.fuel(), 1),
        fixed(ours.time(), 1),
        fixed(day.sumo().fuel(), 1),
        fixed(day.sumo().time(), 1),
        fixed(ours.arrived() ? saving(ours.fuel(), day.sumo().fuel()) : Double.NaN, 1),
        outcome(ours, deadline));
  }

  private static String outcome(Measures trip, double deadline) {
    String late = trip.arrived() ? "late" : "did not arrive";
    return (trip.onTime(deadline) ? "on time" : late)
        + (trip.collisions() > 0 ? ", collided" : "")
        + (trip.redLights() > 0 ? ", ran a red light" : "");
  }

  private static double saving(double fuel, double reference) {
    return reference > 0 ? 100 * (1 - fuel / reference) : Double.NaN;
  }
}
