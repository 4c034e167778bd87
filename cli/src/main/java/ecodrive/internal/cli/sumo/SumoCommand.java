package ecodrive.internal.cli.sumo;

import ecodrive.internal.cli.options.DriveOptions;
import ecodrive.internal.cli.report.Report;
import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.cli.report.Table;
import ecodrive.internal.cli.report.TripTable;
import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.internal.sumo.study.Entrant;
import ecodrive.internal.sumo.study.Equipment;
import ecodrive.internal.sumo.study.Study;
import ecodrive.internal.sumo.type.CarType;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ecodrive sumo}. */
@Command(
    name = "sumo",
    description = "Drives vehicles' routes in SUMO traffic, and compares with SUMO's own driver.")
public final class SumoCommand implements Callable<Integer> {
  /** A fleet can give thousands of warnings. */
  private static final int MOST_WARNINGS = 20;

  @Mixin private TrafficOptions traffic = new TrafficOptions();

  @Option(
      names = "--no-signal-timing",
      description = "Does not tell the controller when signals will be green.")
  private boolean withoutTiming;

  @Option(names = "--gui", description = "Shows the controller's trips in sumo-gui.")
  private boolean gui;

  @Mixin private DriveOptions options = new DriveOptions();

  @Spec private CommandSpec spec = CommandSpec.create();

  private final List<String> notes = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    List<Integer> seeds = traffic.seeds(options.trips());
    double spread = traffic.spread();
    Selection selection = traffic.selection();
    // The importer holds one instance of an FMU at a time.
    Models models = selection.isFleet() ? new Models(true) : options.models();
    Commuting commuting;
    Path page;
    try (Scratch scratch = Scratch.create();
        ResultFolder results = new ResultFolder(options.out())) {
      Scenario scenario = traffic.scenario(scratch.path());
      if (gui) {
        scenario.installation().withGui();
      }
      commuting = new Commuting(!withoutTiming, gui, results, out());
      Report report;
      try (Component controller = models.openController()) {
        // The plant is never stepped. Its parameters describe the vehicle that SUMO moves.
        Settings defaults = Settings.of(controller, new Models(true).openPlant());
        check(options.applyTo(defaults));
        Fleet fleet = Survey.of(scenario, selection, seeds.get(0));
        List<Entrant> entrants = Equipment.fit(fleet, defaults, this::asked, scratch.path());
        Study study = new Study(fleet, entrants, controller, spread, seeds.get(seeds.size() - 1));
        new SumoFiles(results).addCar(study.first().car());
        report = report(drive(study, seeds, commuting), commuting);
      }
      page = results.publish(report);
    }
    out().println();
    out().println("Report: " + TextFile.oneLine(page.toString()));
    printWarnings(commuting.incidents(), models);
    if (commuting.failure().isPresent()) {
      throw commuting.failure().get();
    }
    return 0;
  }

  /** What can be refused without SUMO. */
  private void check(Settings settings) {
    Side controller = settings.controller();
    if (controller.isSet(Settings.ROUTE_FILE)
        || settings.plant().isSet(Settings.ROUTE_FILE)
        || controller.isSet(Parameter.ROUTE_LENGTH.key())) {
      throw new IllegalArgumentException(
          "the road comes from SUMO, so route.file and route.length cannot be set");
    }
    if (options.deadlines().size() + (controller.isSet(Settings.DEADLINE) ? 1 : 0) > 1) {
      throw new IllegalArgumentException("sumo takes one deadline, but several were given");
    }
  }

  private Settings asked(Settings implied) {
    Settings settings = options.applyTo(implied);
    List<Double> deadlines = options.deadlines();
    return deadlines.isEmpty()
        ? settings
        : settings.withController(Settings.DEADLINE, Decimals.exact(deadlines.get(0)));
  }

  /** Gives the study with its deadlines. */
  private Study drive(Study untimed, List<Integer> seeds, Commuting commuting) throws IOException {
    untimed.rehearse();
    describe(untimed);
    List<DayResult> bySumo = commuting.driveBySumo(untimed, seeds);
    Study study = untimed.matching(bySumo);
    boolean several = study.entrants().size() > 1;
    if (!untimed.first().hasDeadline()) {
      note(
          several
              ? "Each car's deadline is 5 % above the median time of SUMO's driver in it."
              : untimed.first().usualDeadline(bySumo).explanation());
    }
    String mode = study.first().settings().mode();
    out().println();
    out()
        .println(
            several ? mode + ", the mean car" : TripTable.heading(mode, study.first().deadline()));
    commuting.drive(study, seeds);
    return study;
  }

  private void describe(Study study) {
    Commute first = study.first().car().commute();
    CarType type = first.type();
    String length = Decimals.rounded(first.route().length() / 1000, 2);
    String title = traffic.title(study.fleet());
    note(
        study.entrants().size() > 1
            ? "Fleet: %s. The traces are of '%s', over %s km."
                .formatted(title, first.vehicleId(), length)
            : "Road: %s, %s km.".formatted(title, length));
    note(
        "Vehicle: type '%s', %s kg. SUMO measures its %s as %s, whoever drives."
            .formatted(
                type.id(),
                Decimals.rounded(study.first().car().vehicle().mass(), 0),
                Energy.of(type).noun(),
                type.emissionClass()));
    if (withoutTiming) {
      note("The controller is not told when signals will be green.");
    }
    options.notes().forEach(this::note);
  }

  private Report report(Study study, Commuting commuting) {
    Comparison comparison = new Comparison(commuting.days());
    List<Table> tables = new ArrayList<>(comparison.means());
    List<String> summary = new ArrayList<>(commuting.headline(study).sentences());
    summary.addAll(comparison.summary());
    tables.forEach(table -> print(table, tables.size() > 1));
    tables.add(Commuting.dayTable(study).of(commuting.days()));
    out().println();
    summary.forEach(out()::println);
    commuting.failure().ifPresent(e -> summary.add(0, "The run ended early: " + e.getMessage()));

    commuting.incidents().stream().limit(MOST_WARNINGS).forEach(notes::add);
    return new Report(
        traffic.title(study.fleet()),
        study.first().car().commute().route(),
        summary,
        notes,
        List.of(commuting.series()),
        tables,
        commuting.drawings(),
        commuting.companions());
  }

  private void print(Table table, boolean titled) {
    out().println();
    if (titled) {
      out().println(table.title());
    }
    Stream.concat(Stream.of(table.header()), table.rows().stream())
        .map(row -> String.format("%-17s" + "%14s".repeat(row.size() - 1), row.toArray()))
        .forEach(out()::println);
  }

  private void printWarnings(List<String> incidents, Models models) {
    StringWriter ofModels = new StringWriter();
    models.printWarnings(new PrintWriter(ofModels, true));
    List<String> lines =
        Stream.concat(
                incidents.stream().map(line -> "ecodrive: warning: " + TextFile.oneLine(line)),
                ofModels.toString().lines())
            .toList();
    PrintWriter err = spec.commandLine().getErr();
    lines.stream().limit(MOST_WARNINGS).forEach(err::println);
    if (lines.size() > MOST_WARNINGS) {
      err.println("ecodrive: and " + (lines.size() - MOST_WARNINGS) + " more warnings");
    }
  }

  private void note(String sentence) {
    notes.add(sentence);
    out().println(TextFile.oneLine(sentence));
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
