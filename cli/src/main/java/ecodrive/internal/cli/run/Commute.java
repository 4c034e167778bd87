package ecodrive.internal.cli.run;

import ecodrive.internal.cli.memory.PowertrainLessons;
import ecodrive.internal.cli.report.Progress;
import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.cli.report.TripTable;
import ecodrive.internal.controller.memory.RoadKey;
import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.trip.Baseline;
import ecodrive.internal.master.trip.ClosedLoop;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Drives one road day after day, and prints each trip as it ends. */
final class Commute implements AutoCloseable {
  private final Component controller;
  private final Component plant;
  private final double length;
  private final ResultFolder results;
  private final PrintWriter out;
  private final Map<String, Baseline> baselines = new HashMap<>();

  /** In this JVM, which gives the same bits sooner. Its warnings are not about the user's trips. */
  private final Component baselineController = new Models(true).openController();

  private final Scratch baselineMemory = Scratch.create();
  private Supplier<Traffic> trafficOfTheDay = () -> Traffic.NONE;
  private final LoopWatch watch = new LoopWatch();
  private List<String> introduction = List.of();
  private Optional<PowertrainLessons> powertrain = Optional.empty();

  /** For a road of this length in m. */
  Commute(
      Component controller, Component plant, double length, ResultFolder results, PrintWriter out) {
    this.controller = controller;
    this.plant = plant;
    this.length = length;
    this.results = results;
    this.out = out;
  }

  /** Every trip from now on meets traffic from this source, and so do the baselines. */
  void driveIn(Supplier<Traffic> traffic) {
    trafficOfTheDay = traffic;
  }

  /** These lines wait until the models have taken their parameters: a refusal stands alone. */
  void introduceWith(List<String> lines) {
    introduction = lines;
  }

  /**
   * Drives so many trips, or up to one that does not arrive or shows a fault of the loop.
   *
   * @param folder what goes before the names of the traces
   */
  Series drive(Settings settings, int trips, String folder) {
    if (settings.controller().isSet(Settings.MEMORY)) {
      return driveWithMemory(settings, trips, folder);
    }
    try (Scratch memory = Scratch.create()) {
      Settings afresh = settings.withController(Settings.MEMORY, memory.path().toString());
      return driveWithMemory(afresh, trips, folder);
    }
  }

  private Series driveWithMemory(Settings settings, int trips, String folder) {
    String mode = settings.mode();
    double deadline = settings.controller().number(Settings.DEADLINE);
    Trace first = driveOnce(settings, "trip 1 of " + trips);
    TripTable table = new TripTable(first.last().used());
    out.println();
    out.println(TripTable.heading(mode, deadline));
    out.println(table.headerLine());

    List<TripResult> driven = new ArrayList<>();
    Trace trace = first;
    while (true) {
      results.addTrace(folder + ResultFolder.tripFile(trace.trip()), trace);
      boolean sound = watch.accepts("trip " + trace.trip(), trace);
      Optional<Trace> cruise =
          sound ? matching(settings, Settings.CRUISE, trace) : Optional.empty();
      Optional<Trace> coasting =
          sound ? matching(settings, Settings.COASTING, trace) : Optional.empty();
      TripResult result = TripResult.of(trace, mode, deadline, used(cruise), used(coasting));
      driven.add(result);
      out.println(table.line(result));
      if (driven.size() == trips || !trace.arrived() || watch.fault().isPresent()) {
        cruise = cruise.filter(found -> !found.samples().equals(first.samples()));
        cruise.ifPresent(found -> results.addTrace(folder + ResultFolder.BASELINE, found));
        coasting.ifPresent(found -> results.addTrace(folder + ResultFolder.COASTING, found));
        powertrain = powertrain.or(() -> powertrainIn(settings));
        return new Series(driven, first, trace, cruise.orElse(null), coasting.orElse(null));
      }
      String label = "trip " + (driven.size() + 1) + " of " + trips;
      trace = driveOnce(settings, label).after(trace.trip());
    }
  }

  private Optional<Trace> matching(Settings settings, String mode, Trace trip) {
    return baseline(settings, mode)
        .matching(trip, settings.controller().number(Settings.DEADLINE))
        .filter(found -> watch.accepts("the " + mode + " baseline", found));
  }

  LoopWatch watch() {
    return watch;
  }

  /** What the meter taught in the first series that had one. */
  Optional<PowertrainLessons> powertrain() {
    return powertrain;
  }

  private Optional<PowertrainLessons> powertrainIn(Settings settings) {
    Side told = settings.controller();
    String directory = told.text(Settings.MEMORY);
    if (directory.isEmpty()) {
      return Optional.empty();
    }
    RoadMemory memory =
        new RoadMemory(Path.of(directory), RoadKey.of(told.text("route.id"), length));
    return PowertrainLessons.of(
        memory, told.checked(Parameter.BATTERY_EQUIVALENT), (int) told.checked(Parameter.GEARS));
  }

  /** The series of a run differ only in what a baseline sets for itself, so they share them. */
  private Baseline baseline(Settings settings, String mode) {
    return baselines.computeIfAbsent(
        mode,
        key -> {
          Settings plain = settings.asBaseline(mode);
          Settings ready = mode.equals(Settings.COASTING) ? practised(plain) : plain;
          return new Baseline(deadline -> driveBaseline(ready, deadline));
        });
  }

  /**
   * On an unknown road, {@code coasting} keeps changing its set speed for the time that it gains
   * downhill, which costs it up to 2 %. One trip shows it the steady one that a commuter would set.
   */
  private Settings practised(Settings coasting) {
    Settings remembering =
        coasting.withController(Settings.MEMORY, baselineMemory.path().toString());
    driveBaseline(
        remembering.withController(Settings.LEARN, "true"),
        coasting.controller().number(Settings.DEADLINE));
    return remembering.withController(Settings.LEARN, "false");
  }

  private Optional<Trace> driveBaseline(Settings plain, double deadline) {
    Settings settings = plain.withController(Settings.DEADLINE, Decimals.exact(deadline));
    Slave driver;
    try {
      driver = baselineController.start(settings.controller().values());
    } catch (IllegalArgumentException refused) {
      return Optional.empty();
    }
    try (driver;
        Progress progress = new Progress(out, settings.mode() + " baseline")) {
      return Optional.of(closeTheLoop(driver, settings, progress));
    }
  }

  private static Consumption used(Optional<Trace> baseline) {
    return baseline.map(Trace::usedToArrive).orElse(Consumption.UNKNOWN);
  }

  private Trace driveOnce(Settings settings, String label) {
    try (Progress progress = new Progress(out, label);
        Slave driver = controller.start(settings.controller().values())) {
      return closeTheLoop(driver, settings, progress);
    }
  }

  private Trace closeTheLoop(Slave driver, Settings settings, Progress progress) {
    double step = settings.controller().number(Settings.SAMPLE_TIME);
    double limit = ClosedLoop.timeLimit(settings.controller().number(Settings.DEADLINE));
    try (Slave vehicle = plant.start(settings.plant().values())) {
      introduction.forEach(line -> progress.printAbove(TextFile.oneLine(line)));
      introduction = List.of();
      ClosedLoop loop = new ClosedLoop(driver, vehicle, step);
      Traffic traffic = trafficOfTheDay.get();
      traffic.show(driver, loop.time(), vehicle);
      return loop.drive(
          limit,
          sample -> {
            traffic.show(driver, loop.time(), vehicle);
            progress.show(sample.position() / length);
          });
    }
  }

  @Override
  public void close() {
    baselineController.close();
    baselineMemory.close();
  }
}
