package ecodrive.internal.cli.run;

import ecodrive.internal.cli.input.InputFile;
import ecodrive.internal.cli.memory.DrivelineLessons;
import ecodrive.internal.cli.memory.PowertrainLessons;
import ecodrive.internal.cli.options.DriveOptions;
import ecodrive.internal.cli.options.PlantOptions;
import ecodrive.internal.cli.report.Drawing;
import ecodrive.internal.cli.report.EnergyTable;
import ecodrive.internal.cli.report.GearTable;
import ecodrive.internal.cli.report.Report;
import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.cli.report.Table;
import ecodrive.internal.cli.report.TripTable;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.internal.route.RouteWriter;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ecodrive run}. */
@Command(
    name = "run",
    description = "Drives a road several times, and writes CSV files and a report.",
    footer = "%nSeveral deadlines, as in --deadline 300,350,420, give energy against time.")
public final class RunCommand implements Callable<Integer> {
  private static final List<String> MODES =
      List.of("planned", "sampled", "polynomial", "cruise", "coasting");
  private static final String CONVERTED_VEHICLE = "fastsim.vehicle";
  private static final String CONVERTED_ROAD = "converted-road.csv";
  private static final String CONVERTED_MAP = "fastsim-map.csv";

  @Option(
      names = "--route",
      paramLabel = "FILE",
      description = "The road, in any format that route reads. Default: the built-in commute.")
  private @Nullable Path route;

  @Mixin private DriveOptions options = new DriveOptions();

  @Option(names = "--compare", description = "Drives every mode, for one report.")
  private boolean compare;

  @Mixin private PlantOptions plantOptions = new PlantOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  /** The road as it was read, if the FMUs are given a clean copy of it. */
  private @Nullable Road convertedRoad;

  private Optional<String> loopFault = Optional.empty();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Models models = options.models();
    Report report;
    Path page;
    try (ResultFolder results = new ResultFolder(options.out());
        Component controller = models.openController();
        Component plant = plantOptions.open(models, controller, options.out(), out)) {
      report = drive(controller, plant, results, out);
      page = results.publish(report);
    }
    out.println();
    out.println("Report: " + TextFile.oneLine(page.toString()));
    models.printWarnings(spec.commandLine().getErr());
    if (loopFault.isPresent()) {
      throw new IllegalStateException(loopFault.get());
    }
    if (report.series().stream().anyMatch(series -> !series.lastTrip().arrived())) {
      throw new IllegalStateException("a trip did not arrive; the report shows how far it came");
    }
    return 0;
  }

  private Report drive(Component controller, Component plant, ResultFolder results, PrintWriter out)
      throws IOException {
    int trips = options.trips();
    Settings given =
        options.applyTo(withRoute(Settings.of(controller, plant), results)).withStartOfPlant();
    Settings settings = plantOptions.prepare(plant, given);
    List<String> modes = modes(settings);
    Road road =
        convertedRoad == null ? Road.of(settings) : Road.of(settings).describedAs(convertedRoad);
    Deadlines deadlines = Deadlines.of(options.deadlines(), settings.controller(), road);
    deadlines.submitTo(controller, settings);
    List<String> notes = notes(road, deadlines, plant);
    Optional<Path> converted = options.convertedVehicle();
    if (converted.isPresent()) {
      notes.add(keep(converted.get(), results));
    }

    boolean several = modes.size() * deadlines.seconds().size() > 1;
    List<Series> all = new ArrayList<>();
    Optional<PowertrainLessons> learned;
    try (Commute commute = new Commute(controller, plant, road.route().length(), results, out)) {
      commute.introduceWith(notes);
      if (plantOptions.isForeign()) {
        commute.watch().start();
      }
      for (double deadline : deadlines.seconds()) {
        String seconds = Decimals.exact(deadline);
        for (String mode : modes) {
          Settings these =
              settings
                  .withController(Settings.MODE, mode)
                  .withController(Settings.DEADLINE, seconds);
          Series series = commute.drive(these, trips, several ? mode + "-" + seconds + "s/" : "");
          loopFault = commute.watch().fault();
          out.println(summary(series));
          all.add(series);
        }
      }
      learned = commute.powertrain();
    }
    EnergyTable energy = new EnergyTable(settings.plant().bodyOr(settings.controller()), all);
    Optional<GearTable> gears = GearTable.of(all);
    Optional<DrivelineLessons> driveline = learned.map(PowertrainLessons::driveline);
    if (!several && loopFault.isEmpty()) {
      printParagraph(energy.lines(), out);
      gears.ifPresent(table -> printParagraph(table.lines(), out));
      driveline.ifPresent(known -> printParagraph(Words.labelled("learned", known.lines()), out));
    }
    List<String> summary =
        several && loopFault.isEmpty() ? List.of() : List.of(summary(all.get(0)));
    List<Table> tables = new ArrayList<>(List.of(energy.table()));
    gears.ifPresent(table -> tables.add(table.table()));
    learned.ifPresent(lessons -> tables.add(lessons.table()));
    List<Drawing> drawings = driveline.map(DrivelineLessons::drawings).orElse(List.of());
    return new Report(road.name(), road.route(), summary, notes, all, tables, drawings, List.of());
  }

  private static void printParagraph(List<String> lines, PrintWriter out) {
    if (!lines.isEmpty()) {
      out.println();
      lines.forEach(out::println);
    }
  }

  private String summary(Series series) {
    return loopFault
        .map(fault -> "No saving can be given: " + fault + ".")
        .orElseGet(() -> TripTable.summary(series));
  }

  /** Adds a FASTSim vehicle to the results in our own form, for use in another host. */
  private static String keep(Path vehicle, ResultFolder results) throws IOException {
    Map<String, String> settings = new LinkedHashMap<>(VehicleFile.read(vehicle));
    Path map = results.stage(CONVERTED_MAP);
    Files.copy(Path.of(settings.getOrDefault(Settings.POWERTRAIN_FILE, "")), map);
    settings.put(Settings.POWERTRAIN_FILE, map.toString());
    List<String> comments = List.of("Converted from " + vehicle.getFileName());
    VehicleFile.write(results.stage(CONVERTED_VEHICLE), comments, settings);
    return "FASTSim's vehicle is converted to %s and %s, among the results."
        .formatted(CONVERTED_VEHICLE, CONVERTED_MAP);
  }

  private Settings withRoute(Settings settings, ResultFolder results) throws IOException {
    if (route == null) {
      return settings;
    }
    if (route.toString().isEmpty()) {
      throw new IllegalArgumentException("--route is empty, but must name a file");
    }
    Path file = route;
    if (InputFile.needsConverting(route)) {
      RouteReading reading = InputFile.route(route);
      file = results.stage(CONVERTED_ROAD);
      RouteWriter.write(reading.route(), file);
      List<String> notes = new ArrayList<>(reading.notes());
      notes.add("converted for the FMUs to " + CONVERTED_ROAD + ", among the results");
      convertedRoad = new Road(String.valueOf(route.getFileName()), reading.route(), false, notes);
    }
    return settings
        .with(Settings.ROUTE_FILE, file.toString())
        .withController("route.id", Road.idOf(route));
  }

  private List<String> modes(Settings settings) {
    if (!compare) {
      return List.of(settings.mode());
    }
    if (settings.controller().isSet(Settings.MODE)) {
      throw new IllegalArgumentException("--compare drives every mode, so it takes no --mode");
    }
    if (settings.controller().isSet(Settings.MEMORY)) {
      throw new IllegalArgumentException(
          "--compare starts every mode afresh, so it takes no --memory");
    }
    return MODES;
  }

  private List<String> notes(Road road, Deadlines deadlines, Component plant) {
    List<String> notes = new ArrayList<>();
    notes.add("Road: " + road.description() + ". Vehicle: " + options.vehicleName() + ".");
    road.notes().forEach(note -> notes.add("Road: " + note));
    notes.addAll(options.notes());
    notes.addAll(plant.notes());
    notes.add(
        "Savings are against cruise with no memory and against coasting,"
            + " at the same arrival time.");
    deadlines.explanation().ifPresent(notes::add);
    return notes;
  }
}
