package ecodrive.internal.proving;

import ecodrive.controller.value.ActiveConstraint;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Draws trips, so that one can see why a test has failed. */
public final class TripPlot {
  private static final int WIDTH = 1000;
  private static final int HEIGHT = 140;
  private static final int MARGIN = 25;
  private static final int MOST_REMEMBERED = 4;

  /** Gaps are drawn up to this distance, in m. */
  private static final double SIGHT = 150;

  private static final ThreadLocal<List<Outcome>> REMEMBERED =
      ThreadLocal.withInitial(ArrayList::new);

  private TripPlot() {}

  static void remember(Outcome trip) {
    List<Outcome> trips = REMEMBERED.get();
    trips.add(trip);
    if (trips.size() > MOST_REMEMBERED) {
      trips.remove(0);
    }
  }

  /** The last few trips that this thread has driven since it last asked, oldest first. */
  public static List<Outcome> recent() {
    List<Outcome> trips = REMEMBERED.get();
    REMEMBERED.remove();
    return trips;
  }

  /** A trip over time, as SVG. */
  public static String svg(Outcome trip) {
    List<String> charts =
        List.of(
            chart(trip, 0, "speed (m/s)", row -> row.state().speed()),
            chart(
                trip,
                1,
                "command (N)",
                row -> row.command().tractionForce() + row.command().brakeForce()),
            chart(trip, 2, "wheel force (N)", row -> row.state().wheelForce()),
            chart(
                trip,
                3,
                "gap (m)",
                row ->
                    Math.min(SIGHT, Math.min(row.view().leadGap(), row.view().stopLineDistance()))),
            chart(
                trip,
                4,
                "active constraint",
                row ->
                    List.of(ActiveConstraint.values()).indexOf(row.command().activeConstraint())));
    return "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'>%n%s</svg>%n"
        .formatted(WIDTH, charts.size() * (HEIGHT + MARGIN) + MARGIN, String.join("", charts));
  }

  private static String chart(
      Outcome trip, int index, String title, ToDoubleFunction<Outcome.Row> value) {
    DoubleSummaryStatistics range = trip.rows().stream().mapToDouble(value).summaryStatistics();
    int top = index * (HEIGHT + MARGIN) + MARGIN;
    StringBuilder points = new StringBuilder();
    for (Outcome.Row row : trip.rows()) {
      double share =
          (range.getMax() - value.applyAsDouble(row))
              / Math.max(1e-9, range.getMax() - range.getMin());
      double along = row.time() / Math.max(1, trip.last().time());
      points.append(String.format(Locale.ROOT, "%.1f,%.1f ", WIDTH * along, top + HEIGHT * share));
    }
    return String.format(
        Locale.ROOT,
        "<text y='%d'>%s, from %.1f to %.1f, over %.1f s</text>%n"
            + "<polyline fill='none' stroke='steelblue' points='%s'/>%n",
        top - 5,
        title,
        range.getMin(),
        range.getMax(),
        trip.last().time(),
        points);
  }
}
