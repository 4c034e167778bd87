package ecodrive.internal.route.format;

import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;

/** Reads a route in XML, whose root element tells the format. */
public final class XmlFormats {
  private XmlFormats() {}

  public static RouteReading read(TextFile file) {
    XmlFile xml = new XmlFile(file);
    String root = xml.nextElement() ? xml.name() : "";
    return switch (root) {
      case "gpx" -> GpxFormat.read(file, xml);
      case "trainingcenterdatabase" -> TcxFormat.read(file, xml);
      case "kml" -> KmlFormat.read(file, xml);
      default -> throw file.problem("is " + foreign(root));
    };
  }

  private static String foreign(String root) {
    String export = "; export the way to drive as GPX, or as a table of distance and elevation";
    return switch (root) {
      case "opendrive" -> "an OpenDRIVE network, not one route" + export;
      case "openscenario" -> "an OpenSCENARIO scenario, not a route" + export;
      case "osm" -> "an OpenStreetMap extract, not one route" + export;
      case "net", "routes", "configuration", "sumoconfiguration" ->
          "a file of SUMO's; drive in its network with: ecodrive sumo CONFIGURATION";
      case "workbook" -> "a workbook in XML; save it as xlsx or CSV";
      case "html" -> "a web page; download the file itself";
      default -> "XML, but not GPX, TCX or KML" + export;
    };
  }
}
