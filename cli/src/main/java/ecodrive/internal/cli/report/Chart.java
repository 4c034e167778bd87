package ecodrive.internal.cli.report;

import java.util.List;

/**
 * One figure of the report.
 *
 * @param id of its element in the page
 * @param stops where to mark a stop, on the x axis
 * @param shading behind the lines
 */
record Chart(
    String id,
    String title,
    Axis axis,
    String yLabel,
    List<Line> lines,
    List<Double> stops,
    Shading shading) {

  Chart with(Shading behind) {
    return new Chart(id, title, axis, yLabel, lines, stops, behind);
  }

  /** This chart as one of several of its kind, for a deadline such as "350 s". */
  Chart forDeadline(String deadline) {
    String ownId = id + "-" + deadline.replace(" ", "");
    return new Chart(ownId, title + ", deadline " + deadline, axis, yLabel, lines, stops, shading);
  }

  /** What runs from left to right. The charts along the road zoom together. */
  enum Axis {
    DISTANCE("Distance (km)"),
    TRIP("Trip"),
    TIME("Arrival time (s)");

    private final String label;

    Axis(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }
  }

  /** How a line is drawn; {@code report.js} gives each its look. */
  enum Style {
    /** The truth, or what the others are measured against. */
    REFERENCE,
    /** The fair baseline. */
    BASELINE,
    /** One of the things compared, each in a colour of its own. */
    RESULT,
    /** A bound that holds from each point to the next. */
    LIMIT
  }

  /** A point; a {@code y} that is not finite is a gap. */
  record Point(double x, double y) {}

  /** Points in ascending order of x. */
  record Line(String label, Style style, List<Point> points) {}
}
