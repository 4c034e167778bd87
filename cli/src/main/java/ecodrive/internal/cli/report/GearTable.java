package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How a geared vehicle shifted and rolled, on the trips that the {@link EnergyTable} has. */
public final class GearTable {
  private static final String TITLE = "Gears, and the shares of the time spent rolling";
  private static final List<String> HEADER =
      List.of("", "shifts", "restarts", "fuel cut off (%)", "neutral (%)", "engine stopped (%)");
  private static final String LINE = "%-9s  %8s  %8s  %16s  %11s  %18s";

  private final List<List<String>> rows = new ArrayList<>();

  private GearTable(List<Series> all) {
    EnergyTable.tripsOf(all).forEach((name, trace) -> rows.add(row(name, trace)));
  }

  /** Empty for a plant that reports no gear. */
  public static Optional<GearTable> of(List<Series> all) {
    return Rolling.isGeared(all.get(0).last()) ? Optional.of(new GearTable(all)) : Optional.empty();
  }

  public Table table() {
    return new Table(TITLE, HEADER, rows);
  }

  /** For the terminal. */
  public List<String> lines() {
    return table().lines(LINE);
  }

  static List<String> row(String name, Trace trace) {
    List<Rolling> rolling = Rolling.along(trace);
    return List.of(
        name,
        Long.toString(shifts(trace)),
        Long.toString(restarts(rolling)),
        percent(rolling, Rolling.CUT_OFF),
        percent(rolling, Rolling.NEUTRAL),
        percent(rolling, Rolling.ENGINE_STOPPED));
  }

  /** Rolling out of gear is a shift only if it ends in another gear than it began in. */
  private static long shifts(Trace trace) {
    int[] gears =
        trace.samples().stream()
            .mapToInt(sample -> sample.gearing().gear())
            .filter(gear -> gear > 0)
            .toArray();
    return IntStream.range(1, gears.length).filter(i -> gears[i] != gears[i - 1]).count();
  }

  private static long restarts(List<Rolling> rolling) {
    return IntStream.range(1, rolling.size())
        .filter(i -> rolling.get(i - 1) == Rolling.ENGINE_STOPPED)
        .filter(i -> rolling.get(i) != Rolling.ENGINE_STOPPED)
        .count();
  }

  /** The samples are evenly spaced in time. */
  private static String percent(List<Rolling> rolling, Rolling kind) {
    return TripTable.fixed(100.0 * Collections.frequency(rolling, kind) / rolling.size(), 0);
  }
}
