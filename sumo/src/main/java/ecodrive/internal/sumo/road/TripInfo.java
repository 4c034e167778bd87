package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * SUMO's record of a finished trip.
 *
 * @param arrival the time of day in s
 * @param time in s from when it wanted to depart
 * @param fuel in g, and {@code battery} in Wh; 0 without SUMO's emissions device
 * @param end where it reached its destination; empty if SUMO removed it before
 */
public record TripInfo(
    double arrival, double time, double fuel, double battery, Optional<End> end) {
  private static final int LARGEST_MEGABYTES = 500;
  private static final double MILLIGRAMS_PER_GRAM = 1000;

  /** A position in m on a lane. */
  public record End(LaneId lane, double position) {}

  /** The option that makes SUMO write its records into an empty folder. */
  public static String outputTo(Path folder) {
    return "--tripinfo-output=" + folder.resolve("trips.xml");
  }

  /** The records by vehicle, once SUMO has ended. */
  public static Map<String, TripInfo> read(Path file) {
    XmlFile xml = new XmlFile(TextFile.read(file, LARGEST_MEGABYTES));
    Map<String, TripInfo> trips = new LinkedHashMap<>();
    String id = "";
    while (xml.nextElement()) {
      if (xml.name().equals("tripinfo")) {
        id = xml.attribute("id");
        double time = number(xml, "duration") + number(xml, "departdelay");
        trips.put(id, new TripInfo(number(xml, "arrival"), time, 0, 0, end(xml)));
      } else if (xml.name().equals("emissions") && xml.parent().equals("tripinfo")) {
        double fuel = number(xml, "fuel_abs") / MILLIGRAMS_PER_GRAM;
        double battery = number(xml, "electricity_abs");
        trips.computeIfPresent(
            id, (key, trip) -> new TripInfo(trip.arrival, trip.time, fuel, battery, trip.end));
      }
    }
    return trips;
  }

  private static Optional<End> end(XmlFile xml) {
    String lane = xml.attribute("arrivallane");
    return lane.isEmpty() || !xml.attribute("vaporized").isEmpty()
        ? Optional.empty()
        : Optional.of(new End(LaneId.parse(lane), number(xml, "arrivalpos")));
  }

  private static double number(XmlFile xml, String attribute) {
    return Decimals.parse(xml.attribute(attribute));
  }
}
