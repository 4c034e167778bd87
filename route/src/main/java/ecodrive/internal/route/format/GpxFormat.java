package ecodrive.internal.route.format;

import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.util.List;

/**
 * Reads GPX 1.0 and 1.1: the tracks, or else the routes.
 *
 * <p>It uses StAX and not a GPX library, as the readers of TCX and KML do. Three values a point are
 * all that is needed, a message needs the line of each, and a model of the whole schema would have
 * to accept times, versions and extensions that do not matter here. It also adds nothing to the
 * FMUs.
 */
final class GpxFormat {
  private GpxFormat() {}

  static RouteReading read(TextFile file, XmlFile xml) {
    Fixes track = new Fixes(file);
    Fixes route = new Fixes(file);
    while (xml.nextElement()) {
      switch (xml.parent() + "/" + xml.name()) {
        case "gpx/trk" -> track.startTrack();
        case "gpx/rte" -> route.startTrack();
        case "trk/trkseg" -> track.startSegment();
        case "trkseg/trkpt", "trk/trkpt" -> addPoint(xml, track);
        // Garmin keeps the course of the road between two route points in an extension.
        case "rte/rtept", "routepointextension/rpt" -> addPoint(xml, route);
        case "trkpt/ele" -> track.setHeight(track.metres(xml.line(), "ele", xml.text()));
        case "rtept/ele" -> route.setHeight(route.metres(xml.line(), "ele", xml.text()));
        default -> {}
      }
    }
    boolean isTrack = track.size() > 1 || route.size() == 0;
    if (track.size() + route.size() == 0) {
      throw file.problem("has no track or route points; waypoints alone do not make a road");
    }
    if (isTrack && route.size() > 0) {
      track.note("took the track, and not the route that the file also has");
    }
    List<String> columns =
        List.of("lat: latitude in deg", "lon: longitude in deg", "ele: elevation in m");
    return isTrack ? track.reading("GPX track", columns) : route.reading("GPX route", columns);
  }

  private static void addPoint(XmlFile xml, Fixes fixes) {
    int line = xml.line();
    double latitude = fixes.degrees(line, "lat", xml.attribute("lat"), 90);
    fixes.add(line, latitude, fixes.degrees(line, "lon", xml.attribute("lon"), 360), Double.NaN);
  }
}
