package ecodrive.internal.cli.run;

import ecodrive.internal.cli.report.Progress;
import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.cli.report.TripTable;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.trip.ClosedLoop;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.internal.text.TextFile;
import java.io.File;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drives one road day after day, and prints each trip as it ends. */
final class Commute {
  private final Component controller;
  private final Component plant;
  private final double length;
  private final ResultFolder results;
  private final PrintWriter out;
  private List<String> introduction = List.of();

  /** For a road of this length in m. */
  Commute(
      Component controller, Component plant, double length, ResultFolder results, PrintWriter out) {
    this.controller = controller;
    this.plant = plant;
    this.length = length;
    this.results = results;
    this.out = out;
  }

  /** These lines wait until the models have taken their parameters: a refusal stands alone. */
  void introduceWith(List<String> lines) {
    introduction = lines;
  }

  /**
   * Drives so many trips, or up to one that does not arrive.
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
    boolean startsWithCruise = startsWithCruise(settings);
    Trace first = driveOnce(settings, "trip 1 of " + trips);
    Trace baseline = startsWithCruise ? null : driveOnce(settings.asBaseline(), "baseline");
    Trace reference = baseline == null ? first : baseline;
    double baselineFuel = reference.fuelToArrive();
    printHeading(mode, deadline, baseline);
    if (baseline != null) {
      results.addTrace(folder + ResultFolder.BASELINE, baseline);
    }

    List<TripResult> driven = new ArrayList<>();
    Trace trace = first;
    while (true) {
      results.addTrace(folder + ResultFolder.tripFile(trace.trip()), trace);
      TripResult result = TripResult.of(trace, mode, deadline, baselineFuel);
      driven.add(result);
      out.println(TripTable.line(result));
      if (driven.size() == trips || !trace.arrived()) {
        return new Series(driven, first, trace, baseline);
      }
      String label = "trip " + (driven.size() + 1) + " of " + trips;
      trace = driveOnce(settings, label).after(trace.trip());
    }
  }

  /** With no memory and no map, every mode drives as {@code cruise} does. */
  private static boolean startsWithCruise(Settings settings) {
    String memory = settings.controller().text(Settings.MEMORY);
    String[] stored = memory.isEmpty() ? null : new File(memory).list();
    return (stored == null || stored.length == 0)
        && settings.controller().number(Settings.USE_ELEVATION) == 0;
  }

  private Trace driveOnce(Settings settings, String label) {
    double step = settings.controller().number(Settings.SAMPLE_TIME);
    double limit = ClosedLoop.timeLimit(settings.controller().number(Settings.DEADLINE));
    try (Progress progress = new Progress(out, label);
        Slave vehicle = plant.start(settings.plant().values());
        Slave driver = controller.start(settings.controller().values())) {
      introduction.forEach(line -> progress.printAbove(TextFile.oneLine(line)));
      introduction = List.of();
      return new ClosedLoop(driver, vehicle, step)
          .drive(limit, sample -> progress.show(sample.position() / length));
    }
  }

  private void printHeading(String mode, double deadline, @Nullable Trace baseline) {
    out.println();
    out.println(TripTable.heading(mode, deadline));
    if (baseline != null) {
      out.println(TripTable.baseline(baseline));
    }
    out.println(TripTable.headerLine());
  }
}
