package ecodrive.internal.route.format;

import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads KML: its recorded tracks, or else its lines. Places and areas are ignored. */
final class KmlFormat {
  /**
   * Longitude, latitude and perhaps a height. The standard allows no spaces, but files have them.
   */
  private static final Pattern TUPLE = Pattern.compile("[^\\s,]++(?:\\s*+,\\s*+[^\\s,]++){0,3}");

  private KmlFormat() {}

  static RouteReading read(TextFile file, XmlFile xml) {
    Fixes tracks = new Fixes(file);
    Fixes lines = new Fixes(file);
    boolean aboveGround = false;
    while (xml.nextElement()) {
      switch (xml.parent() + "/" + xml.name()) {
        case "track/coord" -> add(tracks, xml.line(), xml.text().split("[\\s,]+", -1));
        case "linestring/coordinates" -> addLine(lines, xml.line(), xml.text());
        case "linestring/altitudemode", "track/altitudemode" ->
            aboveGround |= xml.text().startsWith("relative");
        default -> {
          if (xml.name().equals("placemark")) {
            tracks.startTrack();
            lines.startTrack();
          } else if (xml.name().equals("track") || xml.name().equals("linestring")) {
            tracks.startSegment();
            lines.startSegment();
          }
        }
      }
    }
    if (tracks.size() + lines.size() == 0) {
      throw file.problem("is KML with no line or track; places and links do not make a road");
    }
    if (aboveGround) {
      throw file.problem("its heights are above the ground; export it with absolute altitudes");
    }
    boolean isTrack = tracks.size() > 1 || lines.size() == 0;
    Fixes fixes = isTrack ? tracks : lines;
    fixes.requireHeights();
    return fixes.reading(
        isTrack ? "KML track" : "KML line",
        List.of("coordinates: longitude and latitude in deg, elevation in m"));
  }

  private static void addLine(Fixes fixes, int firstLine, String text) {
    int line = firstLine;
    int counted = 0;
    for (Matcher tuple = TUPLE.matcher(text); tuple.find(); ) {
      for (; counted < tuple.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      add(fixes, line, tuple.group().split(",", -1));
    }
  }

  private static void add(Fixes fixes, int line, String[] values) {
    // A track has an empty coordinate for a time without a fix.
    if (values.length > 1 || !values[0].isEmpty()) {
      double longitude = fixes.degrees(line, "a longitude", values[0].strip(), 360);
      String latitude = values.length > 1 ? values[1].strip() : "";
      String height = values.length > 2 ? values[2].strip() : "";
      fixes.add(
          line,
          fixes.degrees(line, "a latitude", latitude, 90),
          longitude,
          fixes.metres(line, "a height", height));
    }
  }
}
