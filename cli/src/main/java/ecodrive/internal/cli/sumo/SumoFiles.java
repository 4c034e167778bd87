package ecodrive.internal.cli.sumo;

import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.route.RouteWriter;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.drive.Surroundings;
import ecodrive.internal.text.Decimals;
import ecodrive.route.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The files that {@code sumo} writes beside those of {@code run}. */
final class SumoFiles {
  private static final int DECIMALS = 4;

  private final ResultFolder results;
  private final Path trips;
  private final Path traces;

  SumoFiles(ResultFolder results) throws IOException {
    this.results = results;
    trips =
        Files.writeString(
            results.stage("sumo-trips.csv"),
            "trip,seed,driver,arrival_s,phemlight_fuel_g,on_time,collisions,red_lights\n");
    traces =
        Files.writeString(
            results.stage("sumo-traces.csv"),
            "trip,driver,time_s,position_m,speed_mps,phemlight_fuel_g,"
                + "lead_gap_m,lead_speed_mps,stop_line_distance_m,speed_limit_mps\n");
  }

  /** Writes the road, and gives the file for the FMUs' {@code route.file}. */
  Path addRoute(Route route) throws IOException {
    Path file = results.stage("sumo-route.csv");
    RouteWriter.write(route, file);
    return file;
  }

  void addDay(Day day, double deadline) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Driver driver : Driver.values()) {
      Measures trip = driver.on(day);
      text.append(day.trip()).append(',').append(day.seed()).append(',').append(driver.key());
      text.append(
          cells(
              trip.arrived() ? trip.time() : Double.NaN,
              trip.fuel(),
              trip.onTime(deadline) ? 1 : 0,
              trip.collisions(),
              trip.redLights()));
      text.append('\n');
    }
    Files.writeString(trips, text, StandardOpenOption.APPEND);
  }

  /** The inputs are what the controller was told; SUMO's driver has none. */
  void addTrace(int trip, Driver driver, SumoTrip driven, List<Surroundings> inputs)
      throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < driven.log().size(); i++) {
      Moment at = driven.log().get(i);
      text.append(trip).append(',').append(driver.key());
      text.append(cells(at.time(), at.position(), at.speed(), at.fuel()));
      text.append(i < inputs.size() ? cells(inputs.get(i)) : ",,,,").append('\n');
    }
    Files.writeString(traces, text, StandardOpenOption.APPEND);
  }

  private static String cells(Surroundings seen) {
    boolean leader = seen.leadGap() < Surroundings.NOTHING;
    return cells(
        ifSeen(seen.leadGap()),
        leader ? seen.leadSpeed() : Double.NaN,
        ifSeen(seen.stopLineDistance()),
        ifSeen(seen.speedLimit()));
  }

  /** Each after a comma, and empty if it is NaN. */
  private static String cells(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Double.isNaN(value) ? "," : "," + Decimals.rounded(value, DECIMALS))
        .collect(Collectors.joining());
  }

  private static double ifSeen(double input) {
    return input < Surroundings.NOTHING ? input : Double.NaN;
  }
}
