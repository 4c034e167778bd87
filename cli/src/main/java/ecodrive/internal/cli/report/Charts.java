package ecodrive.internal.cli.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import ecodrive.internal.cli.report.Chart.Axis;
import ecodrive.internal.cli.report.Chart.Line;
import ecodrive.internal.cli.report.Chart.Point;
import ecodrive.internal.cli.report.Chart.Style;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.vehicle.driveline.Engine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the report's figures and what is in them. */
final class Charts {
  private static final String CRUISE = "Cruise baseline";
  private static final String COASTING = "Coasting baseline";

  private final Report report;
  private final List<Series> all;

  /** The series whose first trip and learned grade are shown. */
  private final Series leading;

  private final EnergyUnit unit;

  private Charts(Report report, List<Series> all) {
    this.report = report;
    this.all = all;
    leading = all.get(0);
    unit = EnergyUnit.of(leading.first().last().used());
  }

  static List<Chart> of(Report report) {
    Charts whole = new Charts(report, report.series());
    List<Chart> charts =
        new ArrayList<>(List.of(whole.energyAgainstTime(), whole.height(), whole.grade()));
    if (whole.severalModes() && whole.severalDeadlines()) {
      // Every mode at every deadline is too many lines for one figure.
      report.series().stream()
          .collect(groupingBy(Charts::seconds, LinkedHashMap::new, toList()))
          .forEach((deadline, group) -> charts.addAll(new Charts(report, group).ofTrips(deadline)));
    } else {
      charts.addAll(whole.ofTrips());
    }
    return charts.stream().filter(chart -> !chart.lines().isEmpty()).toList();
  }

  private List<Chart> ofTrips() {
    return List.of(speed(), force(), gear(), engineSpeed(), energyByTrip());
  }

  private List<Chart> ofTrips(String deadline) {
    return ofTrips().stream().map(chart -> chart.forDeadline(deadline)).toList();
  }

  private Chart height() {
    Line road = new Line("Road", Style.REFERENCE, Curves.height(leading.last()));
    return chart("height", "Road", Axis.DISTANCE, "Height (m)", List.of(road));
  }

  private Chart grade() {
    Trace last = leading.last();
    List<Line> lines =
        List.of(
            new Line("True", Style.REFERENCE, Curves.along(last, s -> percent(s.grade()))),
            new Line(
                "Learned, as of " + label(leading, "trip " + last.trip()),
                Style.RESULT,
                Curves.along(last, s -> percent(s.gradeEstimate()))));
    return chart("grade", "Grade, true and learned", Axis.DISTANCE, "Grade (%)", lines);
  }

  private Chart speed() {
    List<Line> lines = trips(sample -> sample.speed() * Curves.KMH_PER_MPS);
    lines.add(new Line("Speed limit", Style.LIMIT, Curves.limits(report.route())));
    Trace last = leading.last();
    return chart("speed", "Speed", Axis.DISTANCE, "Speed (km/h)", lines)
        .with(Shading.of(last, label(leading, "trip " + last.trip())));
  }

  private Chart force() {
    List<Line> lines = trips(sample -> sample.wheelForce() / 1000);
    return chart("force", "Wheel force", Axis.DISTANCE, "Wheel force (kN)", lines);
  }

  private Chart gear() {
    List<Line> lines = tripsUnlessZero(sample -> sample.gearing().gear());
    return chart("gear", "Gear; 0 is neutral", Axis.DISTANCE, "Gear", lines).with(rolling());
  }

  private Chart engineSpeed() {
    List<Line> lines = tripsUnlessZero(sample -> sample.gearing().engineSpeed() / Engine.RPM);
    return chart("engine", "Engine speed", Axis.DISTANCE, "Engine speed (rpm)", lines)
        .with(rolling());
  }

  private Shading rolling() {
    return Shading.rolling(leading.last(), label(leading, "trip " + leading.last().trip()));
  }

  /** No line for a quantity that this plant does not give. */
  private List<Line> tripsUnlessZero(ToDoubleFunction<Sample> quantity) {
    boolean given = leading.last().samples().stream().mapToDouble(quantity).anyMatch(y -> y != 0);
    return given ? trips(quantity) : List.of();
  }

  /** The first trip, and the last of each series. */
  private List<Line> trips(ToDoubleFunction<Sample> quantity) {
    List<Line> lines = new ArrayList<>();
    if (!report.companions().isEmpty()) {
      return besideCompanions(quantity);
    }
    Trace baseline = leading.baseline();
    boolean once = leading.trips().size() == 1;
    if (baseline != null) {
      lines.add(new Line(CRUISE, Style.REFERENCE, Curves.along(baseline, quantity)));
    }
    TripResult trip = leading.trips().get(0);
    boolean cruise = Math.abs(trip.savingPercent()) < TripTable.LEAST_SAVING;
    if (!once && (baseline == null || (all.size() == 1 && !cruise))) {
      String label =
          ("Trip " + trip.trip())
              + (cruise ? ", cruise" : "")
              + (severalDeadlines() ? ", " + seconds(leading) : "");
      Style style = baseline == null ? Style.REFERENCE : Style.RESULT;
      lines.add(new Line(label, style, Curves.along(leading.first(), quantity)));
    }
    lines.addAll(lastTrips(quantity));
    return lines;
  }

  private List<Line> lastTrips(ToDoubleFunction<Sample> quantity) {
    List<Line> lines = new ArrayList<>();
    Trace coasting = leading.coasting();
    if (coasting != null && showsCoasting()) {
      lines.add(new Line(COASTING, Style.BASELINE, Curves.along(coasting, quantity)));
    }
    for (Series series : all) {
      String label = label(series, "Trip " + series.last().trip());
      lines.add(new Line(label, Style.RESULT, Curves.along(series.last(), quantity)));
    }
    return lines;
  }

  /** Other drives are the reference, in place of {@code cruise} and the first trip. */
  private List<Line> besideCompanions(ToDoubleFunction<Sample> quantity) {
    List<Line> lines = new ArrayList<>();
    for (Report.Companion other : report.companions()) {
      Style style = lines.isEmpty() ? Style.REFERENCE : Style.BASELINE;
      lines.add(new Line(other.label(), style, Curves.along(other.trace(), quantity)));
    }
    lines.addAll(lastTrips(quantity));
    return lines;
  }

  private Chart energyByTrip() {
    List<Line> lines = new ArrayList<>();
    if (!severalDeadlines()) {
      lines.add(byTrip(CRUISE, Style.REFERENCE, leading, TripResult::cruise));
      if (showsCoasting()) {
        lines.add(byTrip(COASTING, Style.BASELINE, leading, TripResult::coasting));
      }
    }
    for (Series series : all) {
      String label = series.mode() + (severalDeadlines() ? ", " + seconds(series) : "");
      lines.add(byTrip(label, Style.RESULT, series, Charts::usedOnWholeTrip));
    }
    return chart("fuel", unit.quantity() + " by trip", Axis.TRIP, unit.label(), lines);
  }

  private Line byTrip(
      String label, Style style, Series series, Function<TripResult, Consumption> used) {
    return new Line(
        label,
        style,
        series.trips().stream().map(t -> new Point(t.trip(), unit.value(used.apply(t)))).toList());
  }

  private Chart energyAgainstTime() {
    List<Line> lines = new ArrayList<>();
    if (severalDeadlines()) {
      lines.add(byTime(CRUISE, Style.REFERENCE, leading.mode(), Series::cruise));
      if (showsCoasting()) {
        lines.add(byTime(COASTING, Style.BASELINE, leading.mode(), Series::coasting));
      }
      for (String mode : all.stream().map(Series::mode).distinct().toList()) {
        lines.add(byTime(mode + ", last trip", Style.RESULT, mode, Series::last));
      }
    }
    return chart("time", unit.quantity() + " against time", Axis.TIME, unit.label(), lines);
  }

  private Line byTime(
      String label, Style style, String mode, Function<Series, @Nullable Trace> trip) {
    return new Line(
        label,
        style,
        all.stream()
            .filter(series -> series.mode().equals(mode))
            .flatMap(series -> Stream.ofNullable(trip.apply(series)))
            .map(trace -> new Point(trace.last().time(), unit.value(trace.usedToArrive())))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList());
  }

  private static Consumption usedOnWholeTrip(TripResult trip) {
    return trip.arrived() ? trip.used() : Consumption.UNKNOWN;
  }

  /** Not if it is one of the results already. */
  private boolean showsCoasting() {
    return all.stream().noneMatch(series -> series.mode().equals(Settings.COASTING));
  }

  private Chart chart(String id, String title, Axis axis, String yLabel, List<Line> lines) {
    List<Double> stops =
        report.route().stops().stream().map(stop -> Curves.kilometres(stop.distance())).toList();
    List<Line> drawn =
        lines.stream()
            .filter(line -> line.points().stream().anyMatch(point -> Double.isFinite(point.y())))
            .toList();
    List<Double> marked = axis == Axis.DISTANCE ? stops : List.of();
    return new Chart(id, title, axis, yLabel, drawn, marked, Shading.NONE);
  }

  /** A trip's name, with whatever tells its series from the others. */
  private String label(Series series, String trip) {
    return trip
        + (severalModes() ? ", " + series.mode() : "")
        + (severalDeadlines() ? ", " + seconds(series) : "");
  }

  private boolean severalModes() {
    return all.stream().anyMatch(series -> !series.mode().equals(leading.mode()));
  }

  private boolean severalDeadlines() {
    return all.stream().anyMatch(series -> series.deadline() != leading.deadline());
  }

  private static String seconds(Series series) {
    return Decimals.rounded(series.deadline(), 3) + " s";
  }

  private static double percent(double angle) {
    return 100 * Math.tan(angle);
  }
}
