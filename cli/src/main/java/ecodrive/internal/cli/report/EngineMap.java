package ecodrive.internal.cli.report;

import ecodrive.internal.cli.report.SvgPlot.Place;
import ecodrive.internal.cli.report.SvgPlot.Scale;
import ecodrive.internal.vehicle.driveline.Engine;
import ecodrive.internal.vehicle.learning.MeterLog.Reading;
import ecodrive.internal.vehicle.powertrain.ReferredEngine;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a learned engine's specific consumption up to its full load, and where it pulled. */
public final class EngineMap {
  private static final double JOULES_PER_KWH = 3.6e6;
  private static final int COLUMNS = 150;
  private static final int ROWS = 200;

  /** Each shade but the last ends at this multiple of the least consumption. */
  private static final List<Double> STEPS = List.of(1.05, 1.1, 1.2, 1.35, 1.6, 2.0);

  /** From the best to the worst. They differ in lightness, so no reader needs their hue. */
  private static final List<String> SHADES =
      List.of("#4fa87a", "#74bd8f", "#99d0a5", "#badfba", "#d6ebcd", "#eaf3df", "#f7f7ee");

  private static final String FULL_LOAD = "stroke=\"#1f2328\" stroke-width=\"2\"";
  private static final String EARLIER = "stroke=\"#57606a\" stroke-width=\"3\"";
  private static final String NEWEST = "stroke=\"#d55e00\" stroke-width=\"4.5\"";
  private static final String DOTTED = " stroke-linecap=\"round\" stroke-dasharray=\"0 8\"";

  /** The share of their range that the axes leave free at each end. */
  private static final double MARGIN = 0.04;

  private final ReferredEngine engine;

  /** Referred, across the engine's range. */
  private final List<Double> speeds;

  private EngineMap(ReferredEngine engine) {
    this.engine = engine;
    double range = Math.max(0, engine.mostSpeed() - engine.leastSpeed());
    speeds =
        IntStream.rangeClosed(0, COLUMNS)
            .mapToObj(i -> engine.leastSpeed() + range * i / COLUMNS)
            .toList();
  }

  /**
   * The map of an engine.
   *
   * @param driven referred like the engine; trip after trip, each with its own time from zero
   */
  public static Drawing of(ReferredEngine engine, List<Reading> driven) {
    EngineMap map = new EngineMap(engine);
    List<Place> fullLoad = map.speeds.stream().map(speed -> map.atLoad(speed, 1)).toList();
    // A force below zero has the brakes' work in it.
    List<Reading> pulling = driven.stream().filter(at -> at.force() >= 0).toList();
    List<Place> points = pulling.stream().map(at -> map.place(at.speed(), at.force())).toList();
    SvgPlot plot = plotAround(fullLoad, points);
    map.shade(plot);
    plot.curve(fullLoad, FULL_LOAD);
    plot.key(FULL_LOAD, "full load");
    int newest = startOfNewestTrip(pulling);
    if (newest > 0) {
      plot.dots(points.subList(0, newest), "class=\"earlier\" " + EARLIER);
      plot.key(EARLIER + DOTTED, "earlier trips");
    }
    plot.dots(points.subList(newest, points.size()), "class=\"newest\" " + NEWEST);
    plot.key(NEWEST + DOTTED, "last trip");
    return plot.drawing(
        "engine-map",
        "The engine as learned, in g/kWh at the wheels, and where it pulled."
            + " Away from those points, the map and the full load are guesses.");
  }

  private static SvgPlot plotAround(List<Place> fullLoad, List<Place> points) {
    List<Place> all = Stream.concat(fullLoad.stream(), points.stream()).toList();
    DoubleSummaryStatistics torques = all.stream().mapToDouble(Place::y).summaryStatistics();
    torques.accept(0);
    return new SvgPlot(
        around("Engine speed (rpm)", all.stream().mapToDouble(Place::x).summaryStatistics()),
        around("Torque, less the driveline's losses (N m)", torques));
  }

  private static Scale around(String label, DoubleSummaryStatistics values) {
    double margin = Math.max(1, MARGIN * (values.getMax() - values.getMin()));
    return new Scale(label, values.getMin() - margin, values.getMax() + margin);
  }

  private static int startOfNewestTrip(List<Reading> driven) {
    int start = Math.max(0, driven.size() - 1);
    while (start > 0 && driven.get(start - 1).time() < driven.get(start).time()) {
      start--;
    }
    return start;
  }

  /** Paints the worst shade everywhere, and each better one over it. */
  private void shade(SvgPlot plot) {
    List<double[]> columns = speeds.stream().map(this::consumptions).toList();
    double least = columns.stream().flatMapToDouble(Arrays::stream).min().orElseThrow();
    List<Long> bounds = STEPS.stream().map(step -> Math.round(step * least)).toList();
    for (int i = bounds.size(); i >= 0; i--) {
      double bound = i < bounds.size() ? (double) bounds.get(i) : Double.POSITIVE_INFINITY;
      paintBelow(bound, columns, plot, "fill=\"" + SHADES.get(i) + "\"");
    }
    for (int i = 0; i <= bounds.size(); i++) {
      String label = i < bounds.size() ? "to " + bounds.get(i) : "more";
      plot.key("stroke=\"" + SHADES.get(i) + "\" stroke-width=\"14\"", label);
    }
  }

  /** At each speed, from the lightest load that uses no more than the bound to the heaviest. */
  private void paintBelow(double bound, List<double[]> columns, SvgPlot plot, String style) {
    Deque<Place> outline = new ArrayDeque<>();
    for (int i = 0; i < columns.size(); i++) {
      double[] column = columns.get(i);
      int[] rows = IntStream.range(0, ROWS).filter(row -> column[row] <= bound).toArray();
      if (rows.length > 0) {
        outline.addFirst(atLoad(speeds.get(i), (double) rows[0] / ROWS));
        outline.addLast(atLoad(speeds.get(i), (rows[rows.length - 1] + 1.0) / ROWS));
      }
      if (!outline.isEmpty() && (rows.length == 0 || i == COLUMNS)) {
        plot.area(List.copyOf(outline), style);
        outline.clear();
      }
    }
  }

  /** In g/kWh, in equal steps of load up to the full one. */
  private double[] consumptions(double speed) {
    return IntStream.range(0, ROWS)
        .mapToDouble(row -> engine.fullLoad().at(speed) * (row + 0.5) / ROWS)
        .map(force -> JOULES_PER_KWH * engine.map().rate(speed, force) / (speed * force))
        .toArray();
  }

  private Place atLoad(double speed, double share) {
    return place(speed, share * engine.fullLoad().at(speed));
  }

  private Place place(double speed, double force) {
    return new Place(speed * engine.gearing() / Engine.RPM, force / engine.gearing());
  }
}
