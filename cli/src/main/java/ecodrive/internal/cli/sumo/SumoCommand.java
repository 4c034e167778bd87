package ecodrive.internal.cli.sumo;

import ecodrive.internal.cli.options.DriveOptions;
import ecodrive.internal.cli.report.Report;
import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.cli.report.Table;
import ecodrive.internal.cli.report.TripTable;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.sumo.Corridor;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ecodrive sumo}. */
@Command(
    name = "sumo",
    description = "Drives a vehicle's route in SUMO traffic, and compares with SUMO's own driver.")
public final class SumoCommand implements Callable<Integer> {
  private static final int LARGEST_SEED = 1_000_000_000;

  @Parameters(
      arity = "0..1",
      paramLabel = "CONFIG",
      description = "A .sumocfg file. Default: a hilly corridor with signals and traffic.")
  private @Nullable Path configuration;

  @Option(
      names = "--vehicle-id",
      paramLabel = "ID",
      description = "The vehicle or trip in CONFIG to drive.")
  private @Nullable String vehicleId;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first trip's traffic seed; each further trip takes the next. Default: 1.")
  private int firstSeed = 1;

  @Mixin private DriveOptions options = new DriveOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  private final List<String> notes = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    List<Integer> seeds = seeds();
    Models models = options.models();
    Report report;
    Path page;
    try (Scratch scratch = Scratch.create();
        ResultFolder results = new ResultFolder(options.out())) {
      Scenario scenario = scenario(scratch.path());
      try (Component controller = models.openController();
          Component plant = models.openPlant()) {
        Settings asked = SumoSettings.asked(options, Settings.of(controller, plant));
        Study study = new Study(Survey.of(scenario, firstSeed), seeds, controller, plant, out());
        report = drive(study, asked, results, scratch.path().resolve("memory"));
      }
      page = results.publish(report);
    }
    out().println();
    out().println("Report: " + TextFile.oneLine(page.toString()));
    models.printWarnings(spec.commandLine().getErr());
    if (!report.series().get(0).lastTrip().arrived()) {
      throw new IllegalStateException("a trip did not arrive; sumo-traces.csv shows what held it");
    }
    return 0;
  }

  private List<Integer> seeds() {
    if (firstSeed < 0 || firstSeed > LARGEST_SEED) {
      throw new IllegalArgumentException(
          "--seed is " + firstSeed + ", but must be between 0 and " + LARGEST_SEED);
    }
    return IntStream.range(firstSeed, firstSeed + options.trips()).boxed().toList();
  }

  private Scenario scenario(Path scratch) throws IOException {
    if (configuration != null && !Files.isRegularFile(configuration)) {
      throw new IllegalArgumentException(configuration + ": no such file");
    }
    if (configuration != null && vehicleId == null) {
      throw new IllegalArgumentException(
          "name the vehicle to drive in " + configuration + " with --vehicle-id ID");
    }
    return new Scenario(
        SumoInstallation.find(System.getenv()),
        configuration == null ? Corridor.unpack(scratch) : configuration,
        Objects.requireNonNullElse(vehicleId, Corridor.VEHICLE_ID));
  }

  private Report drive(Study study, Settings asked, ResultFolder results, Path memory)
      throws IOException {
    Commute commute = study.commute();
    SumoFiles files = new SumoFiles(results);
    Path routeFile = files.addRoute(commute.route());
    Settings settings = SumoSettings.forCommute(asked, commute, routeFile, memory);
    double shortest = SumoSettings.shortestTime(settings, commute.route());
    rehearse(study.controller(), settings, shortest);
    describe(commute);

    List<SumoTrip> bySumo = study.driveBySumo(settings);
    if (!settings.controller().isSet(Settings.DEADLINE)) {
      Deadline deadline = Deadline.choose(bySumo, shortest);
      settings = settings.withController(Settings.DEADLINE, Decimals.exact(deadline.seconds()));
      note(deadline.explanation());
    }
    String mode = settings.mode();
    out().println();
    out().println(TripTable.heading(mode, settings.controller().number(Settings.DEADLINE)));
    out().println(Comparison.dayHeader());
    Study.Outcome outcome = study.drive(settings, bySumo, results, files);
    out().println();
    outcome.comparison().driverLines().forEach(out()::println);
    List<String> summary =
        List.of(
            outcome.comparison().summary(),
            "By the plant's fuel model: " + TripTable.summary(outcome.series()));
    summary.forEach(out()::println);
    notes.add("The figures and the last table give the plant's fuel.");
    List<Table> tables = outcome.comparison().tables();
    return new Report(title(), commute.route(), summary, notes, List.of(outcome.series()), tables);
  }

  /** Lets the controller refuse its settings before SUMO's driver has spent time on every seed. */
  private static void rehearse(Component controller, Settings settings, double shortest) {
    Settings trial =
        SumoSettings.withDefault(settings, Settings.DEADLINE, Decimals.exact(2 * shortest));
    controller.start(trial.withoutLearning().controller().values()).close();
  }

  private void describe(Commute commute) {
    note(
        "Road: %s, %s km. Vehicle: %s."
            .formatted(
                title(),
                Decimals.rounded(commute.route().length() / 1000, 2),
                options.vehicleName()));
    if (!options.assignments().isEmpty()) {
      note("Set: " + String.join(", ", options.assignments()));
    }
    boolean car = commute.emissionClass().equals(Survey.DEFAULT_EMISSION_CLASS);
    note(
        "SUMO measures the fuel of every driver as %s%s."
            .formatted(commute.emissionClass(), car ? ", a 1.3 t petrol car" : ""));
  }

  private String title() {
    return configuration == null
        ? "Built-in corridor"
        : "'" + vehicleId + "' in " + configuration.getFileName();
  }

  private void note(String sentence) {
    notes.add(sentence);
    out().println(TextFile.oneLine(sentence));
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
