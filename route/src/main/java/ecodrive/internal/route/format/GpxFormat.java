package ecodrive.internal.route.format;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.route.elevation.UnknownHeights;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.Words;
import ecodrive.internal.text.XmlFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads GPX 1.0 and 1.1: the tracks, or else the routes.
 *
 * <p>It uses the JDK's StAX and not a GPX library. Three values a point are all that is needed, a
 * message needs the line of each, and a model of the whole schema would have to accept times,
 * versions and extensions that do not matter here. It also adds nothing to the FMUs' start.
 */
public final class GpxFormat {
  /** Tracks further apart than this, in m, are different roads. */
  private static final double WIDEST_GAP_BETWEEN_TRACKS = 1000;

  private static final Set<String> NO_HEIGHT = Set.of("", "nan", "null", "none", "undefined");

  /** A point, with the number of the track or route and of the segment that it belongs to. */
  private record Fix(int line, Position position, double height, int track, int segment) {}

  private final TextFile file;
  private final XmlFile xml;
  private final List<Fix> trackPoints = new ArrayList<>();
  private final List<Fix> routePoints = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private int track;
  private int segment;

  private GpxFormat(TextFile file) {
    this.file = file;
    xml = new XmlFile(file);
  }

  public static RouteReading read(TextFile file) {
    GpxFormat gpx = new GpxFormat(file);
    gpx.collectPoints();
    return gpx.reading();
  }

  private void collectPoints() {
    if (!xml.nextElement() || !xml.name().equals("gpx")) {
      throw file.problem("is XML, but not GPX; export the route as GPX or as a table");
    }
    while (xml.nextElement()) {
      switch (xml.parent() + "/" + xml.name()) {
        case "gpx/trk", "gpx/rte" -> {
          track++;
          segment++;
        }
        case "trk/trkseg" -> segment++;
        case "trkseg/trkpt", "trk/trkpt" -> trackPoints.add(point());
        // Garmin keeps the course of the road between two route points in an extension.
        case "rte/rtept", "routepointextension/rpt" -> routePoints.add(point());
        case "trkpt/ele" -> setHeight(trackPoints);
        case "rtept/ele" -> setHeight(routePoints);
        default -> {}
      }
    }
  }

  private Fix point() {
    Position position = new Position(coordinate("lat", 90), coordinate("lon", 360));
    return new Fix(xml.line(), position, Double.NaN, track, segment);
  }

  private double coordinate(String name, int largest) {
    String text = xml.attribute(name);
    double degrees = Decimals.parse(text.replace(',', '.'));
    if (!(Math.abs(degrees) <= largest)) {
      throw xml.problem(
          "%s is %s, but must be degrees between -%s and %s"
              .formatted(name, TextFile.quote(text), largest, largest));
    }
    return degrees;
  }

  private void setHeight(List<Fix> points) {
    String text = xml.text();
    double height = Decimals.parse(text.replace(',', '.'));
    if (Double.isNaN(height) && !NO_HEIGHT.contains(text.toLowerCase(Locale.ROOT))) {
      throw xml.problem("ele is " + TextFile.quote(text) + ", but must be a number of metres");
    }
    int last = points.size() - 1;
    // A point inside a vendor's extension was not taken, and neither is its height.
    if (last >= 0 && Double.isNaN(points.get(last).height())) {
      Fix fix = points.get(last);
      points.set(last, new Fix(fix.line(), fix.position(), height, fix.track(), fix.segment()));
    }
  }

  private RouteReading reading() {
    boolean isTrack = trackPoints.size() > 1 || routePoints.isEmpty();
    List<Fix> points = isTrack ? trackPoints : routePoints;
    if (points.isEmpty()) {
      throw file.problem("has no track or route points; waypoints alone do not make a road");
    }
    if (isTrack && !routePoints.isEmpty()) {
      notes.add("took the track, and not the route that the file also has");
    }
    checkJoints(points);
    Survey survey = new Survey(file, points.stream().mapToInt(Fix::line).toArray(), notes);
    survey.kind = Survey.Heights.RECORDED;
    Arrays.setAll(survey.heights, i -> points.get(i).height());
    UnknownHeights.blank(survey.heights);
    Track.measure(points.stream().map(Fix::position).toList(), survey);
    return new RouteReading(
        RouteBuilder.build(survey),
        isTrack ? "GPX track" : "GPX route",
        List.of("lat: latitude in deg", "lon: longitude in deg", "ele: elevation in m"),
        notes);
  }

  private void checkJoints(List<Fix> points) {
    List<Fix> fixes = points.stream().filter(fix -> fix.position().isFix()).toList();
    int segments = 1;
    double gaps = 0;
    for (int i = 1; i < fixes.size(); i++) {
      Fix from = fixes.get(i - 1);
      Fix to = fixes.get(i);
      if (from.segment() != to.segment()) {
        double gap = from.position().distanceTo(to.position());
        if (from.track() != to.track() && gap > WIDEST_GAP_BETWEEN_TRACKS) {
          throw file.problem(
              to.line(),
              "another track or route starts here, %s km from the end of the last; keep only one"
                  .formatted(rounded(gap / 1000, 1)));
        }
        segments++;
        gaps += gap;
      }
    }
    if (segments > 1) {
      notes.add(
          "joined %s, with %s m of straight road between them"
              .formatted(Words.count(segments, "segment"), rounded(gaps, 0)));
    }
  }
}
