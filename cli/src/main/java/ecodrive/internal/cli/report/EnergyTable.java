package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.EnergyBalance;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.text.Decimals;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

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
    if (all.size() == 1) {
      Series only = all.get(0);
      add("trip " + only.last().trip(), only.last());
      add("coasting", only.coasting());
      add("cruise", only.cruise());
    } else {
      all.forEach(
          series ->
              add(
                  series.mode() + ", " + Decimals.rounded(series.deadline(), 3) + " s",
                  series.last()));
    }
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
    List<String> lines = new ArrayList<>(List.of(TITLE, LINE.formatted(HEADER.toArray())));
    rows.forEach(row -> lines.add(LINE.formatted(row.toArray())));
    return lines;
  }

  private void add(String name, @Nullable Trace trace) {
    if (trace == null) {
      return;
    }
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
