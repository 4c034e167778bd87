package ecodrive.internal.cli.sumo;

import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.route.RouteWriter;
import ecodrive.internal.sumo.drive.Car;
import ecodrive.internal.sumo.drive.ControlledTrip;
import ecodrive.internal.sumo.drive.Controllers;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.sense.Surroundings;
import ecodrive.internal.text.Decimals;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The files that {@code sumo} writes beside those of {@code run}. */
final class SumoFiles {
  private static final int DECIMALS = 4;
  private static final String TRIPS = "sumo-trips.csv";
  private static final String TRACES = "sumo-traces.csv";
  private static final String OTHERS = "sumo-others.csv";

  private static final Map<String, String> HEADERS =
      Map.of(
          TRIPS,
          "trip,seed,driver,arrival_s,phemlight_fuel_g,on_time,collisions,red_lights,"
              + "battery_wh,overlaps,deadline_s,vehicle,speeding_s,overridden_s\n",
          TRACES,
          "trip,driver,time_s,position_m,speed_mps,phemlight_fuel_g,"
              + "lead_gap_m,lead_speed_mps,stop_line_distance_m,speed_limit_mps,"
              + "battery_wh,signal_distance_m,green_start_s,green_end_s\n",
          OTHERS,
          "trip,seed,driver,vehicles,mean_time_s,mean_fuel_g,mean_battery_wh\n");

  private final ResultFolder results;

  SumoFiles(ResultFolder results) {
    this.results = results;
  }

  /** Writes the first car's road and powertrain, as {@code run} takes them. */
  void addCar(Car car) throws IOException {
    RouteWriter.write(car.commute().route(), results.stage("sumo-route.csv"));
    Optional<EnergyMap> map = car.vehicle().energyMap();
    if (map.isPresent()) {
      EnergyMaps.write(results.stage("sumo-powertrain.csv"), map.get());
    }
  }

  void addDay(DayScores day) throws IOException {
    StringBuilder trips = new StringBuilder();
    for (Scores car : day.cars()) {
      for (Driver driver : Driver.values()) {
        Measures trip = car.of(driver);
        Measures.Conduct conduct = trip.conduct();
        trips.append(day.trip()).append(',').append(day.seed()).append(',').append(driver.key());
        trips.append(
            cells(
                trip.arrived() ? trip.time() : Double.NaN,
                trip.fuel(),
                trip.onTime(car.deadline()) ? 1 : 0,
                conduct.collisions(),
                conduct.redLights(),
                trip.battery(),
                conduct.overlaps(),
                car.deadline()));
        trips.append(',').append(asText(car.vehicle()));
        trips.append(cells(conduct.speeding(), conduct.overridden())).append('\n');
      }
    }
    append(TRIPS, trips);
    for (Driver driver : Driver.values()) {
      Totals others = day.othersBeside(driver);
      if (others.trips() > 0) {
        String means =
            cells(
                others.trips(),
                others.meanTime(),
                others.mean(Energy.FUEL),
                others.mean(Energy.BATTERY));
        append(OTHERS, day.trip() + "," + day.seed() + "," + driver.key() + means + "\n");
      }
    }
  }

  /** The first car's trips, with what the controller was told; SUMO's driver is told nothing. */
  void addTraces(int trip, Map<Driver, SumoTrip> driven, Map<Driver, Controllers.Result> controlled)
      throws IOException {
    for (Map.Entry<Driver, SumoTrip> entry : driven.entrySet()) {
      List<Surroundings> inputs =
          Optional.ofNullable(controlled.get(entry.getKey()))
              .flatMap(Controllers.Result::first)
              .map(ControlledTrip::inputs)
              .orElse(List.of());
      List<Moment> log = entry.getValue().log();
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < log.size(); i++) {
        text.append(trip).append(',').append(entry.getKey().key());
        text.append(cells(log.get(i), i < inputs.size() ? inputs.get(i) : Surroundings.FREE));
        text.append('\n');
      }
      append(TRACES, text);
    }
  }

  private void append(String name, CharSequence text) throws IOException {
    Path file = results.stage(name);
    if (Files.notExists(file)) {
      Files.writeString(file, HEADERS.get(name));
    }
    Files.writeString(file, text, StandardOpenOption.APPEND);
  }

  private static String cells(Moment at, Surroundings seen) {
    boolean leader = seen.leadGap() < Surroundings.NOTHING;
    return cells(
            at.time(),
            at.position(),
            at.speed(),
            at.fuel(),
            ifSeen(seen.leadGap()),
            leader ? seen.leadSpeed() : Double.NaN,
            ifSeen(seen.stopLineDistance()),
            ifSeen(seen.speedLimit()),
            at.battery())
        + seen.signals().stream()
            .findFirst()
            .map(signal -> cells(signal.distance(), signal.greenStart(), signal.greenEnd()))
            .orElse(",,,");
  }

  /** Each after a comma, and empty if it is NaN. */
  private static String cells(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Double.isNaN(value) ? "," : "," + Decimals.rounded(value, DECIMALS))
        .collect(Collectors.joining());
  }

  /** An id may begin as a spreadsheet's formula does. SUMO allows no comma or quote in one. */
  private static String asText(String id) {
    return "=+-@".indexOf(id.charAt(0)) >= 0 ? "'" + id : id;
  }

  private static double ifSeen(double input) {
    return input < Surroundings.NOTHING ? input : Double.NaN;
  }
}
