package ecodrive.internal.cli.run;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.controller.EcoDriveController;
import ecodrive.internal.cli.fuel.LogOptions;
import ecodrive.internal.cli.options.DriveOptions;
import ecodrive.internal.cli.replay.Comparison;
import ecodrive.internal.cli.replay.LoggedLeader;
import ecodrive.internal.cli.report.EnergyTable;
import ecodrive.internal.cli.report.Report;
import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.identification.Coverage;
import ecodrive.internal.identification.FuelLog;
import ecodrive.internal.identification.LoggedTrip;
import ecodrive.internal.identification.MapFit;
import ecodrive.internal.identification.MassEstimate;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.internal.route.RouteWriter;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.OutputFile;
import ecodrive.internal.text.TextFile;
import ecodrive.route.Route;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ecodrive replay}. */
@Command(
    name = "replay",
    description =
        "Makes a road and a vehicle from an OBD log, and reports what the controller would have"
            + " saved in the traffic of that drive.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReplayCommand implements Callable<Integer> {
  private static final String ROAD = "logged-road.csv";
  private static final String VEHICLE = "logged.vehicle";
  private static final String MAP = "logged-map.csv";
  private static final String MAX_SPEED = "limits.maxSpeed";
  private static final String MAX_DECELERATION = "comfort.maxDeceleration";
  private static final String MAX_HEADWAY = "traffic.maxHeadway";

  /** The controller keeps reserves, so it needs this multiple of the shortest possible time. */
  private static final double LEAST_SLACK = 1.01;

  /** In m/s². With weaker brakes than any real vehicle's, it could not follow its leader. */
  private static final double FULL_BRAKING = 8;

  /** In m/s². It plans to brake no harder than this, or than the driver did. */
  private static final double USUAL_BRAKING = 2;

  /** In s. Further behind its leader, the controller would lose time for good. */
  private static final double LONGEST_HEADWAY = 11;

  @Parameters(
      paramLabel = "LOG",
      description = "Time, speed, and fuel, air flow or battery power; best with GPS positions.")
  private Path logFile;

  @Mixin private DriveOptions options = new DriveOptions();

  @Mixin private LogOptions logOptions = new LogOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (logFile.getFileName() != null
        && ResultFolder.mayReplace(logFile.getFileName().toString())) {
      OutputFile.requireDistinct(options.out().resolve(logFile.getFileName()), logFile);
    }
    FuelLog log = logOptions.read(logFile);
    Models models = options.models();
    Report report;
    Path page;
    try (ResultFolder results = new ResultFolder(options.out());
        Component controller = models.openController();
        Component plant = models.openPlant()) {
      report = replay(log, controller, plant, results, out);
      page = results.publish(report);
    }
    out.println();
    out.println("Road and vehicle: " + ROAD + " and " + VEHICLE + ", beside the report.");
    out.println("Report: " + TextFile.oneLine(page.toString()));
    models.printWarnings(spec.commandLine().getErr());
    if (!report.series().get(0).lastTrip().arrived()) {
      throw new IllegalStateException("a trip did not arrive; the report shows how far it came");
    }
    return 0;
  }

  private Report replay(
      FuelLog log, Component controller, Component plant, ResultFolder results, PrintWriter out)
      throws IOException {
    int trips = options.trips();
    Settings given = withMass(options.applyTo(Settings.of(controller, plant)), log);
    Vehicle body = given.plant().vehicle();
    MapFit fit = new MapFit(log, body);
    LoggedTrip trip = new LoggedTrip(log, fit, body);
    Route route = trip.route();
    String name = String.valueOf(logFile.getFileName());
    Settings settings = withRoad(withVehicle(given, fit, trip, route, results), route, results);
    Coverage.of(log).warning().ifPresent(warnings::add);
    describe(log, fit, new Road(name, route, false, List.of()));
    settings = settings.withController(Settings.DEADLINE, deadline(settings, trip, route));

    Series series;
    try (Commute commute = new Commute(controller, plant, route.length(), results, out)) {
      commute.introduceWith(notes);
      commute.driveIn(() -> new LoggedLeader(trip.course(), given.controller())::show);
      series = commute.drive(settings, trips, "");
    }
    Comparison comparison = new Comparison(log, fit, trip, series);
    out.println();
    comparison.lines().forEach(out::println);
    EnergyTable energy =
        new EnergyTable(body, List.of(series)).beside("the driver", comparison.driver());
    return new Report(
        name,
        route,
        comparison.summary(),
        notes,
        List.of(series),
        List.of(comparison.table(), energy.table()),
        List.of(),
        List.of(new Report.Companion("The driver", comparison.driver())));
  }

  private Settings withMass(Settings given, FuelLog log) {
    String mass = VehicleParameter.MASS.key();
    if (given.plant().isSet(mass)) {
      return given;
    }
    Optional<MassEstimate> estimate = MassEstimate.of(log);
    warnings.add(LogOptions.massWarning(estimate, given.plant().vehicle()));
    return estimate.map(found -> given.with(mass, Decimals.exact(found.mass()))).orElse(given);
  }

  /** Limits that were not given are those that the log shows, so the controller has no more. */
  private Settings withVehicle(
      Settings given, MapFit fit, LoggedTrip trip, Route route, ResultFolder results)
      throws IOException {
    Vehicle body = given.plant().vehicle();
    Map<String, Double> shown =
        Map.of(
            VehicleParameter.MAX_FORCE.key(),
            Math.max(body.maxForce(), trip.greatestForce()),
            VehicleParameter.MIN_FORCE.key(),
            Math.min(-FULL_BRAKING * body.mass(), trip.leastForce()),
            MAX_DECELERATION,
            Math.max(USUAL_BRAKING, -trip.leastForce() / body.mass()),
            MAX_HEADWAY,
            LONGEST_HEADWAY,
            VehicleParameter.MAX_POWER.key(),
            Math.max(1000, trip.greatestPower()),
            MAX_SPEED,
            route.points().stream().mapToDouble(Route.Point::speedLimit).max().orElseThrow());
    Settings settings = given;
    for (Map.Entry<String, Double> limit : shown.entrySet()) {
      if (!given.controller().isSet(limit.getKey())) {
        settings = settings.with(limit.getKey(), rounded(limit.getValue(), 2));
      }
    }
    Path map = results.stage(MAP);
    EnergyMaps.write(map, fit.map());
    Map<String, String> values = new LinkedHashMap<>();
    for (VehicleParameter parameter : VehicleParameter.values()) {
      if (!parameter.key().startsWith("fuel.")) {
        values.put(parameter.key(), Decimals.exact(settings.plant().number(parameter.key())));
      }
    }
    values.put(MAX_SPEED, Decimals.exact(settings.controller().number(MAX_SPEED)));
    values.put(Settings.POWERTRAIN_FILE, map.toString());
    VehicleFile.write(
        results.stage(VEHICLE), List.of("Fitted to " + logFile.getFileName()), values);
    settings =
        settings.with(Settings.POWERTRAIN_FILE, map.toString()).with(Settings.DRIVELINE_FILE, "");
    return options.isMeterOnly() ? settings.withoutDeclaredPowertrain() : settings;
  }

  private Settings withRoad(Settings settings, Route route, ResultFolder results)
      throws IOException {
    Path road = results.stage(ROAD);
    RouteWriter.write(route, road);
    return settings
        .with(Settings.ROUTE_FILE, road.toString())
        .withController("route.id", Road.idOf(logFile));
  }

  private String deadline(Settings settings, LoggedTrip trip, Route route) {
    List<Double> asked = options.deadlines();
    if (asked.size() > 1) {
      throw new IllegalArgumentException(
          "replay takes one --deadline; by default it is the log's time");
    }
    if (!asked.isEmpty() || settings.controller().isSet(Settings.DEADLINE)) {
      return Decimals.exact(
          asked.isEmpty() ? settings.controller().number(Settings.DEADLINE) : asked.get(0));
    }
    double maxSpeed = settings.controller().number(MAX_SPEED);
    double needed =
        LEAST_SLACK
            * EcoDriveController.shortestTripTime(settings.plant().vehicle(), route, maxSpeed);
    if (needed > trip.course().end().time() && Double.isFinite(needed)) {
      notes.add(
          "Warning: within its limits the controller needs %s s, where the driver took %s s."
              .formatted(rounded(needed, 0), rounded(trip.course().end().time(), 0)));
      return rounded(needed, 1);
    }
    return rounded(trip.course().end().time(), 1);
  }

  private void describe(FuelLog log, MapFit fit, Road road) {
    notes.add("Road: " + road.description() + ", with limits just above the driver's speeds.");
    notes.add("Log: " + String.join("; ", log.columns()));
    log.notes().forEach(note -> notes.add("Log: " + note));
    fit.figures().forEach(figure -> notes.add("Vehicle: " + figure));
    fit.errors().forEach(error -> notes.add("Vehicle: " + error));
    warnings.forEach(warning -> notes.add("Warning: " + warning));
    notes.addAll(options.notes());
  }
}
