package ecodrive.internal.route.format;

import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.util.List;

/** Reads the track points of Garmin's Training Center XML, from activities and courses alike. */
final class TcxFormat {
  private final XmlFile xml;
  private final Fixes fixes;
  private int line;
  private boolean inTrackPoint;
  private double latitude = Double.NaN;
  private double longitude = Double.NaN;
  private double height = Double.NaN;

  private TcxFormat(TextFile file, XmlFile xml) {
    this.xml = xml;
    fixes = new Fixes(file);
  }

  static RouteReading read(TextFile file, XmlFile xml) {
    TcxFormat tcx = new TcxFormat(file, xml);
    while (xml.nextElement()) {
      tcx.take();
    }
    tcx.endPoint();
    if (tcx.fixes.size() == 0) {
      throw file.problem("is TCX with no positions, as from a ride indoors; it has no road in it");
    }
    return tcx.fixes.reading(
        "TCX track",
        List.of(
            "LatitudeDegrees: latitude in deg",
            "LongitudeDegrees: longitude in deg",
            "AltitudeMeters: elevation in m"));
  }

  private void take() {
    switch (xml.name()) {
      case "activity", "course", "run" -> {
        endPoint();
        fixes.startTrack();
      }
      case "trackpoint" -> {
        endPoint();
        inTrackPoint = true;
        line = xml.line();
      }
      // Laps and turn prompts have positions too.
      case "lap", "coursepoint" -> endPoint();
      case "latitudedegrees" ->
          latitude = fixes.degrees(xml.line(), "LatitudeDegrees", xml.text(), 90);
      case "longitudedegrees" ->
          longitude = fixes.degrees(xml.line(), "LongitudeDegrees", xml.text(), 360);
      case "altitudemeters" -> height = fixes.metres(xml.line(), "AltitudeMeters", xml.text());
      default -> {}
    }
  }

  /** A point that has only a pulse or a time is no part of the road. */
  private void endPoint() {
    if (inTrackPoint && !Double.isNaN(latitude + longitude)) {
      fixes.add(line, latitude, longitude, height);
    }
    inTrackPoint = false;
    latitude = Double.NaN;
    longitude = Double.NaN;
    height = Double.NaN;
  }
}
