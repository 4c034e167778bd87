package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.EnergyBalance;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.text.Decimals;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Where the energy went: on the last trip of each series, and on a single one's baselines. */
public final class EnergyTable {
  private static final String TITLE = "Where the energy went, in Wh";
  private static final List<String> HEADER =
      List.of(
          "", "drag", "rolling", "climbing", "brakes", "powertrain losses", "total", "arrival (s)");
  private static final String LINE = "%-9s  %8s  %8s  %8s  %8s  %17s  %9s  %11s";

  private final Vehicle body;
  private final List<List<String>> rows = new ArrayList<>();

  /** For a vehicle with this mass and resistance. */
  public EnergyTable(Vehicle body, List<Series> all) {
    this.body = body;
    tripsOf(all).forEach(this::add);
  }

  /** The trips to compare, by name. */
  static Map<String, Trace> tripsOf(List<Series> all) {
    Map<String, Trace> trips = new LinkedHashMap<>();
    if (all.size() == 1) {
      Series only = all.get(0);
      trips.put("trip " + only.last().trip(), only.last());
      Optional.ofNullable(only.coasting()).ifPresent(trace -> trips.put("coasting", trace));
      Optional.ofNullable(only.cruise()).ifPresent(trace -> trips.put("cruise", trace));
    } else {
      for (Series series : all) {
        String deadline = Decimals.rounded(series.deadline(), 3);
        trips.put(series.mode() + ", " + deadline + " s", series.last());
      }
    }
    return trips;
  }

  /** Adds a logged drive, as the first row. */
  public EnergyTable beside(String name, Trace drive) {
    add(name, drive);
    Collections.rotate(rows, 1);
    return this;
  }

  public Table table() {
    return new Table(TITLE, HEADER, rows);
  }

  /** For the terminal. */
  public List<String> lines() {
    return table().lines(LINE);
  }

  private void add(String name, Trace trace) {
    EnergyBalance balance = EnergyBalance.of(trace, body);
    List<String> row = new ArrayList<>(List.of(name));
    DoubleStream.of(
            balance.drag(),
            balance.rolling(),
            balance.climbing(),
            balance.brakes(),
            balance.powertrain(),
            balance.total())
        .forEachOrdered(joules -> row.add(TripTable.fixed(joules / Consumption.JOULES_PER_WH, 0)));
    row.add(TripTable.fixed(trace.arrived() ? trace.last().time() : Double.NaN, 1));
    rows.add(row);
  }
}
