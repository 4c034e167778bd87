package ecodrive.internal.cli.memory;

import static ecodrive.internal.cli.report.TripTable.fixed;
import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.cli.route.RouteSummary;
import ecodrive.internal.controller.identification.Coverage;
import ecodrive.internal.controller.identification.LearnedRoad;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.memory.Inventory;
import ecodrive.internal.controller.memory.Recollection;
import ecodrive.internal.controller.memory.RoadKey;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.EnergyUsed;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.Words;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One road's trips and what they teach, for a person to read. */
final class RoadSummary {
  private static final String ROW = "  %6s  %-10s  %9s  %11s  %12s  %s";
  private static final double JOULES_PER_WH = 3600;

  /** A memory does not hold this setting, so the default is used. */
  private static final double EQUIVALENT = Settings.DEFAULT.batteryEquivalent();

  private RoadSummary() {}

  /** All the trips are listed, and the lessons are those of the next trip's recollection. */
  static List<String> lines(Inventory road, Recollection next) {
    RoadKey key = road.memory().road();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Road %s, %s km: %s; the next is trip %s"
            .formatted(
                TextFile.quote(key.id()),
                rounded(key.length() / 1000, 3),
                Words.count(road.trips().size(), "trip"),
                next.nextNumber()));
    lines.add(row("trip", "mode", "fuel (g)", "arrival (s)", "deadline (s)", ""));
    road.trips().forEach((number, trip) -> lines.add(tripRow(number, trip)));
    lines.addAll(labelled("folder", TextFile.oneLine(road.memory().folder().toString())));
    if (!next.trips().isEmpty()) {
      lines.addAll(lessons(key.length(), next.trips()));
    }
    return lines;
  }

  private static List<String> lessons(double length, List<StoredTrip> loaded) {
    LearnedRoad road = new LearnedRoad(length, loaded);
    List<StoredTrip> trips = road.trips();
    TripSummary newest = trips.get(trips.size() - 1).trip().summary();
    Coverage seen = Coverage.of(length, trips);
    double[] felt = road.sines();
    double[] sines = seen.filled(length, felt, new double[felt.length]);
    List<String> lines = new ArrayList<>();
    lines.addAll(labelled("in use", numbers(trips)));
    lines.addAll(labelled("best", best(trips, newest)));
    if (!seen.isWhole()) {
      lines.addAll(labelled("seen", stretches(seen, length)));
    }
    lines.addAll(labelled("climb", climb(sines, length)));
    lines.addAll(labelled("grade", RouteSummary.grades(sines)));
    lines.addAll(
        Words.labelled("vehicle", vehicle(newest.vehicle(), road.estimate(newest.vehicle()))));
    PowertrainLessons.of(trips, EQUIVALENT, 0)
        .ifPresent(
            learned -> {
              lines.addAll(Words.labelled("driveline", learned.driveline().lines()));
              lines.addAll(Words.labelled("energy", learned.lines()));
            });
    lines.addAll(labelled("traffic", traffic(length, trips)));
    return lines;
  }

  private static String tripRow(int number, TripSummary trip) {
    return row(
        number,
        trip.mode().name().toLowerCase(Locale.ROOT),
        fixed(trip.used().fuel(), 1),
        fixed(trip.arrival(), 1),
        fixed(trip.deadline(), 1),
        (trip.onTime() ? "on time" : "not on time")
            + (trip.hindered() ? ", in traffic" : "")
            + (trip.used().battery() == 0 ? "" : "; " + battery(trip.used())));
  }

  private static String battery(EnergyUsed used) {
    return fixed(used.battery() / JOULES_PER_WH, 1) + " Wh from the battery";
  }

  private static String inWords(EnergyUsed used) {
    String fuel = fixed(used.fuel(), 1) + " g";
    if (used.battery() == 0) {
      return fuel;
    }
    return used.fuel() == 0 ? battery(used) : fuel + " and " + battery(used);
  }

  private static String numbers(List<StoredTrip> trips) {
    return trips.stream()
        .map(trip -> Integer.toString(trip.number()))
        .collect(Collectors.joining(", ", trips.size() == 1 ? "trip " : "trips ", ""));
  }

  /** Fuel can be compared only between trips with the same vehicle, rules and deadline. */
  private static String best(List<StoredTrip> trips, TripSummary newest) {
    String task = " for the deadline of " + rounded(newest.deadline(), 3) + " s";
    return trips.stream()
        .filter(stored -> onTimeAtSameTask(stored.trip().summary(), newest))
        .min(
            Comparator.comparingDouble(stored -> stored.trip().summary().used().asFuel(EQUIVALENT)))
        .map(best -> "trip " + best.number() + ", " + inWords(best.trip().summary().used()))
        .orElse("none on time")
        .concat(task);
  }

  private static boolean onTimeAtSameTask(TripSummary trip, TripSummary other) {
    return trip.onTime()
        && trip.deadline() == other.deadline()
        && trip.rules() == other.rules()
        && trip.vehicle().equals(other.vehicle());
  }

  private static String stretches(Coverage seen, double length) {
    return seen.stretches().stream()
        .map(
            stretch ->
                rounded(Math.max(0, stretch.from()), 0)
                    + " to "
                    + rounded(Math.min(length, stretch.to()), 0)
                    + " m")
        .collect(Collectors.joining(", ", "", "; the rest is unknown"));
  }

  private static String climb(double[] sines, double length) {
    double cell = length / sines.length;
    double up = cell * Arrays.stream(sines).filter(sine -> sine > 0).sum();
    double down = -cell * Arrays.stream(sines).filter(sine -> sine < 0).sum();
    return rounded(up, 0) + " m up, " + rounded(down, 0) + " m down";
  }

  private static List<String> vehicle(Vehicle declared, VehicleEstimate learned) {
    double kilowatts = learned.maxPower() / 1000;
    return List.of(
        compared("mass", learned.mass(), declared.mass(), 0, "kg"),
        compared("drag factor", learned.dragFactor(), declared.dragFactor(), 3, "kg/m"),
        compared("force lag", learned.timeConstant(), declared.forceTimeConstant(), 3, "s"),
        "dead time " + rounded(learned.deadTime(), 3) + " s",
        Double.isFinite(kilowatts)
            ? "power limit " + rounded(kilowatts, 1) + " kW"
            : "no power limit met");
  }

  private static String compared(
      String name, double learned, double declared, int decimals, String unit) {
    return "%s %s %s (declared %s)"
        .formatted(name, rounded(learned, decimals), unit, rounded(declared, decimals));
  }

  private static String traffic(double length, List<StoredTrip> trips) {
    TrafficDelay delay = TrafficDelay.learn(length, trips.stream().map(StoredTrip::trip).toList());
    if (delay.days().isEmpty()) {
      return "no regular delay";
    }
    TrafficDelay.Spread lost =
        TrafficDelay.spreadOf(
            trips.stream()
                .map(stored -> stored.trip().samples())
                .mapToDouble(samples -> samples.get(samples.size() - 1).trafficDelay())
                .toArray());
    String reds =
        delay.redPhases().stream()
            .map(
                red ->
                    "; the signal at %s m is red until %s s"
                        .formatted(rounded(red.position(), 0), rounded(red.until(), 1)))
            .collect(Collectors.joining());
    return "usually costs %s s; %s s are kept in reserve%s"
        .formatted(rounded(lost.usual(), 1), rounded(lost.reserve(), 1), reds);
  }

  private static String row(Object... cells) {
    return ROW.formatted(cells).stripTrailing();
  }

  private static List<String> labelled(String label, String line) {
    return Words.labelled(label, List.of(line));
  }
}
