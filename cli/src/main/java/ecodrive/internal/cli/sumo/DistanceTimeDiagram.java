package ecodrive.internal.cli.sumo;

import ecodrive.internal.cli.report.Drawing;
import ecodrive.internal.cli.report.SvgPlot;
import ecodrive.internal.cli.report.SvgPlot.Place;
import ecodrive.internal.cli.report.SvgPlot.Scale;
import ecodrive.internal.sumo.drive.RedPhase;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Draws the drivers' distance against time, with a bar wherever a signal showed red. */
final class DistanceTimeDiagram {
  private static final double METRES_PER_KM = 1000;
  private static final int MOST_POINTS = 1500;
  private static final String RED = "stroke=\"#b42318\" stroke-width=\"5\"";

  private final SvgPlot plot;

  private DistanceTimeDiagram(List<Moment> all) {
    double duration = Math.max(1, all.stream().mapToDouble(Moment::time).max().orElse(0));
    double length = Math.max(1, all.stream().mapToDouble(Moment::position).max().orElse(0));
    plot =
        new SvgPlot(
            new Scale("Time (s)", 0, duration),
            new Scale("Distance (km)", 0, length / METRES_PER_KM));
  }

  static Drawing of(int trip, Map<Driver, SumoTrip> trips, List<RedPhase> reds) {
    DistanceTimeDiagram diagram =
        new DistanceTimeDiagram(trips.values().stream().flatMap(t -> t.log().stream()).toList());
    reds.forEach(diagram::red);
    diagram.plot.key(RED, "red light");
    // The controller's line goes on top.
    for (Driver driver : List.of(Driver.SUMO, Driver.IDM, Driver.CRUISE, Driver.CONTROLLER)) {
      SumoTrip driven = trips.get(driver);
      if (driven != null) {
        diagram.line(driver, driven.log());
      }
    }
    return diagram.plot.drawing(
        "distance-time",
        "Distance against time on trip " + trip + ", with the red phases that the controller met");
  }

  private void red(RedPhase phase) {
    plot.segment(
        place(phase.from(), phase.position()),
        place(phase.to(), phase.position()),
        "class=\"red\" " + RED);
  }

  private void line(Driver driver, List<Moment> log) {
    String stroke =
        switch (driver) {
          case CONTROLLER -> "stroke=\"#0072b2\" stroke-width=\"2.5\"";
          case CRUISE -> "stroke=\"#1f2328\" stroke-width=\"1.2\" stroke-dasharray=\"5 3\"";
          case IDM -> "stroke=\"#e69f00\" stroke-width=\"1.5\"";
          case SUMO -> "stroke=\"#a8b1ba\" stroke-width=\"2\"";
        };
    int stride = log.size() / MOST_POINTS + 1;
    List<Place> places =
        IntStream.range(0, log.size())
            .filter(i -> i % stride == 0 || i == log.size() - 1)
            .mapToObj(log::get)
            .map(at -> place(at.time(), at.position()))
            .toList();
    plot.curve(places, stroke);
    plot.key(stroke, driver.label());
  }

  private static Place place(double time, double position) {
    return new Place(time, position / METRES_PER_KM);
  }
}
