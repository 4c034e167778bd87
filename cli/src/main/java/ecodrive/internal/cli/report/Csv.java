package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.internal.text.Decimals;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** The columns of one kind of CSV file. A value that is unknown is left empty. */
final class Csv<T> {
  private record Column<T>(String name, Function<T, String> cell) {}

  /** Every digit is kept, so that two runs can be compared bit for bit. */
  static final Csv<Sample> TRACE =
      new Csv<>(
          List.of(
              new Column<>("time_s", sample -> exact(sample.time())),
              new Column<>("position_m", sample -> exact(sample.position())),
              new Column<>("speed_mps", sample -> exact(sample.speed())),
              new Column<>("wheel_force_n", sample -> exact(sample.wheelForce())),
              new Column<>("traction_force_n", sample -> exact(sample.tractionForce())),
              new Column<>("brake_force_n", sample -> exact(sample.brakeForce())),
              new Column<>("fuel_g", sample -> exact(sample.fuelUsed())),
              new Column<>("fuel_rate_gps", sample -> exact(sample.fuelRate())),
              new Column<>("grade_rad", sample -> exact(sample.grade())),
              new Column<>("grade_estimate_rad", sample -> exact(sample.gradeEstimate())),
              new Column<>("status", sample -> Integer.toString(sample.status())),
              new Column<>("expected_arrival_s", sample -> exact(sample.expectedArrival())),
              new Column<>("battery_power_w", sample -> exact(sample.batteryPower())),
              new Column<>("battery_wh", sample -> exact(wattHours(sample.used()))),
              new Column<>("gear", sample -> Integer.toString(sample.gearing().gear())),
              new Column<>(
                  "coast_request", sample -> Integer.toString(sample.gearing().coastRequest())),
              new Column<>("engine_speed_radps", sample -> exact(sample.gearing().engineSpeed())),
              new Column<>("active_constraint", Csv::activeConstraint)));

  static final Csv<TripResult> TRIPS =
      new Csv<>(
          List.of(
              new Column<>("trip", trip -> Integer.toString(trip.trip())),
              new Column<>("fuel_g", trip -> rounded(trip.used().fuel())),
              new Column<>("arrival_s", trip -> trip.arrived() ? rounded(trip.duration()) : ""),
              new Column<>("saving_percent", trip -> rounded(trip.savingPercent())),
              new Column<>("litres_per_100km", trip -> rounded(trip.litresPer100Km())),
              new Column<>("on_time", trip -> trip.onTime() ? "1" : "0"),
              new Column<>("deadline_s", trip -> rounded(trip.deadline())),
              new Column<>("distance_m", trip -> rounded(trip.distance())),
              new Column<>("baseline_fuel_g", trip -> rounded(trip.cruise().fuel())),
              new Column<>("fallback_samples", trip -> Integer.toString(trip.fallbacks())),
              new Column<>("mode", TripResult::mode),
              new Column<>("battery_wh", trip -> rounded(wattHours(trip.used()))),
              new Column<>("kwh_per_100km", trip -> rounded(trip.kilowattHoursPer100Km())),
              new Column<>("baseline_battery_wh", trip -> rounded(wattHours(trip.cruise()))),
              new Column<>("coasting_fuel_g", trip -> rounded(trip.coasting().fuel())),
              new Column<>("coasting_battery_wh", trip -> rounded(wattHours(trip.coasting()))),
              new Column<>(
                  "coasting_saving_percent", trip -> rounded(trip.coastingSavingPercent())),
              new Column<>("min_speed_mps", trip -> rounded(trip.speeds().lowest())),
              new Column<>("max_speed_mps", trip -> rounded(trip.speeds().highest()))));

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final int DECIMALS = 6;

  private final List<Column<T>> columns;

  private Csv(List<Column<T>> columns) {
    this.columns = columns;
  }

  String header() {
    return columns.stream().map(Column::name).collect(Collectors.joining(","));
  }

  void write(Path file, List<T> rows) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      FORMAT.printRecord(out, columns.stream().map(Column::name).toArray());
      for (T row : rows) {
        FORMAT.printRecord(out, columns.stream().map(column -> column.cell().apply(row)).toArray());
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // The ordinal is the released value of the output.
  private static String activeConstraint(Sample sample) {
    return Integer.toString(sample.activeConstraint().ordinal());
  }

  private static double wattHours(Consumption used) {
    return used.battery() / Consumption.JOULES_PER_WH;
  }

  private static String exact(double value) {
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  private static String rounded(double value) {
    return Double.isNaN(value) ? "" : Decimals.rounded(value, DECIMALS);
  }
}
