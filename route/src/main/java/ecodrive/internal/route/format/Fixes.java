package ecodrive.internal.route.format;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.route.elevation.UnknownHeights;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The positions of a file in driving order, in tracks and their segments, and the road in them. */
public final class Fixes {
  /** Tracks further apart than this, in m, are different roads. */
  private static final double WIDEST_GAP_BETWEEN_TRACKS = 1000;

  private static final Set<String> NO_HEIGHT = Set.of("", "nan", "null", "none", "undefined");

  /** A point, with the number of the track or route and of the segment that it belongs to. */
  private record Fix(int line, Position position, double height, int track, int segment) {}

  private final TextFile file;
  private final List<Fix> fixes = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private int track;
  private int segment;

  public Fixes(TextFile file) {
    this.file = file;
  }

  public int size() {
    return fixes.size();
  }

  /** What follows must start near the end of what came before. */
  public void startTrack() {
    track++;
    segment++;
  }

  /** What follows is joined to what came before, from wherever it starts. */
  public void startSegment() {
    segment++;
  }

  /** Adds a position in degrees, with a height in m or NaN. */
  public void add(int line, double latitude, double longitude, double height) {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
      throw file.problem(
          line,
          "%s, %s is no longitude and latitude in degrees; export the route in WGS 84"
              .formatted(rounded(longitude, 6), rounded(latitude, 6)));
    }
    fixes.add(new Fix(line, new Position(latitude, longitude), height, track, segment));
  }

  /** Gives the last position a height in m, unless it has one. */
  void setHeight(double height) {
    int last = fixes.size() - 1;
    if (last >= 0 && Double.isNaN(fixes.get(last).height())) {
      Fix fix = fixes.get(last);
      fixes.set(last, new Fix(fix.line(), fix.position(), height, fix.track(), fix.segment()));
    }
  }

  /** The degrees in a named text, or an error. */
  double degrees(int line, String name, String text, int largest) {
    double degrees = Decimals.parse(text.replace(',', '.'));
    if (!(Math.abs(degrees) <= largest)) {
      throw file.problem(
          line,
          "%s is %s, but must be degrees between -%s and %s"
              .formatted(name, TextFile.quote(text), largest, largest));
    }
    return degrees;
  }

  /** The metres in a named text, NaN if it says that there are none, or an error. */
  double metres(int line, String name, String text) {
    double metres = Decimals.parse(text.replace(',', '.'));
    if (Double.isNaN(metres) && !NO_HEIGHT.contains(text.toLowerCase(Locale.ROOT))) {
      throw file.problem(
          line, name + " is " + TextFile.quote(text) + ", but must be a number of metres");
    }
    return metres;
  }

  /** Refuses a line that lies on the ground, whose heights are then all written as 0. */
  public void requireHeights() {
    if (fixes.stream().noneMatch(fix -> Math.abs(fix.height()) > 0)) {
      throw file.problem("its line has no heights, or only 0; export the route with elevation");
    }
  }

  void note(String note) {
    notes.add(note);
  }

  /** The road through at least one position. */
  public RouteReading reading(String format, List<String> columns) {
    checkJoints();
    int[] lines = fixes.stream().mapToInt(Fix::line).toArray();
    Track measured = new Track(fixes.stream().map(Fix::position).toList());
    Survey survey = new Survey(file, lines, measured.distances(), notes);
    survey.kind = Survey.Heights.RECORDED;
    survey.onMap = true;
    survey.bends = measured.bends(survey.distances);
    notes.addAll(measured.notes(lines));
    Arrays.setAll(survey.heights, i -> fixes.get(i).height());
    UnknownHeights.blank(survey.heights);
    return new RouteReading(RouteBuilder.build(survey), format, columns, notes);
  }

  private void checkJoints() {
    List<Fix> placed = fixes.stream().filter(fix -> fix.position().isFix()).toList();
    int segments = 1;
    double gaps = 0;
    for (int i = 1; i < placed.size(); i++) {
      Fix from = placed.get(i - 1);
      Fix to = placed.get(i);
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
