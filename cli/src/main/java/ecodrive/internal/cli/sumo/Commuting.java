package ecodrive.internal.cli.sumo;

import ecodrive.internal.cli.report.Drawing;
import ecodrive.internal.cli.report.Progress;
import ecodrive.internal.cli.report.Report;
import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.system.Shutdown;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.internal.sumo.drive.Controllers;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Habits;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.study.Entrant;
import ecodrive.internal.sumo.study.EqualTime;
import ecodrive.internal.sumo.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drives the days one after another, one seed a day, and prints and files each as it ends. */
final class Commuting {
  private final Study.Manner manner;
  private final ResultFolder results;
  private final SumoFiles files;
  private final PrintWriter out;
  private final List<DayResult> bySumo = new ArrayList<>();
  private final List<DayResult> byController = new ArrayList<>();
  private final List<DayResult> byIdm = new ArrayList<>();
  private final List<DayScores> days = new ArrayList<>();
  private final List<TripResult> trips = new ArrayList<>();
  private final List<String> incidents = new ArrayList<>();
  private @Nullable Trace firstTrace;
  private @Nullable Trace lastTrace;
  private @Nullable Drawing diagram;
  private List<Report.Companion> companions = List.of();
  private @Nullable RuntimeException failure;

  Commuting(boolean signalTiming, boolean gui, ResultFolder results, PrintWriter out) {
    this.results = results;
    this.out = out;
    manner = Study.Manner.asSet(signalTiming, gui);
    files = new SumoFiles(results);
  }

  /** SUMO's driver goes first, since the deadlines follow from it. Gives the days that it drove. */
  List<DayResult> driveBySumo(Study study, List<Integer> seeds) {
    try (Progress progress = new Progress(out, Driver.SUMO.label())) {
      for (int seed : seeds) {
        bySumo.add(study.bySumo(seed, Habits.OWN));
        progress.show((double) bySumo.size() / seeds.size());
      }
    } catch (IllegalArgumentException | IllegalStateException e) {
      keep(e, bySumo.isEmpty());
    }
    return bySumo;
  }

  /** The controller on those days, or up to one that fails. */
  void drive(Study study, List<Integer> seeds) throws IOException {
    DayTable table = dayTable(study);
    out.println(table.headerLine());
    try {
      for (int i = 0; i < bySumo.size(); i++) {
        Map<Driver, DayResult> day = driveDay(study, seeds.get(i), bySumo.get(i));
        out.println(table.line(days.get(i)));
        noteIncidents(day, study.fleet().selection());
      }
    } catch (IllegalArgumentException | IllegalStateException e) {
      keep(e, trips.isEmpty());
    }
  }

  /** Drives the days that count again, with the IDM driver slowed to the controller's mean time. */
  Headline headline(Study study) {
    Comparison comparison = new Comparison(days);
    List<DayScores> counted = comparison.counted();
    int from = days.size() - counted.size();
    List<DayResult> ours = byController.subList(from, days.size());
    List<DayResult> idm = byIdm.subList(from, days.size());
    EqualTime baseline = new EqualTime(ours, idm, idm);
    try (Progress progress = new Progress(out, Driver.IDM.label() + " at equal time")) {
      baseline =
          EqualTime.find(
              ours,
              idm,
              factor ->
                  IntStream.range(0, counted.size())
                      .mapToObj(
                          i -> {
                            progress.show((double) i / counted.size());
                            return study.bySumo(counted.get(i).seed(), Habits.slowedIdm(factor));
                          })
                      .toList());
    } catch (IllegalArgumentException | IllegalStateException e) {
      keep(e, false);
    }
    return new Headline(baseline, comparison.countedTrips(), comparison.energies());
  }

  /** A failure waits until the days before it have been written. */
  private void keep(RuntimeException error, boolean nothingToWrite) {
    if (nothingToWrite || Shutdown.requested()) {
      throw error;
    }
    failure = failure == null ? error : failure;
  }

  private Map<Driver, DayResult> driveDay(Study study, int seed, DayResult sumo)
      throws IOException {
    Entrant first = study.first();
    Controllers.Result ours = byController(study, seed, sumo, manner, first.settings().mode());
    // Traffic differs by day, so each day needs its own baseline.
    Controllers.Result cruise =
        byController(study.forBaseline(), seed, sumo, Study.Manner.CRUISE, Settings.CRUISE);
    DayResult idm = study.bySumo(seed, Habits.IDM);
    Map<Driver, DayResult> all =
        new EnumMap<>(
            Map.of(
                Driver.CONTROLLER,
                ours.day(),
                Driver.CRUISE,
                cruise.day(),
                Driver.SUMO,
                sumo,
                Driver.IDM,
                idm));

    int previous = days.isEmpty() ? 0 : days.get(days.size() - 1).trip();
    Optional<Trace> trace = ours.first().map(trip -> trip.trace().after(previous));
    // A fleet's memory counts the trips of all its cars.
    boolean counts = trace.isPresent() && !study.fleet().selection().isFleet();
    int trip = counts ? trace.get().trip() : previous + 1;
    DayScores day = DayScores.of(trip, seed, study.entrants(), all);
    days.add(day);
    byController.add(ours.day());
    byIdm.add(idm);
    files.addDay(day);
    if (trace.isPresent()) {
      addTrip(first, new Trace(trip, trace.get().arrived(), trace.get().samples()), cruise);
      Map<Driver, SumoTrip> logged = new EnumMap<>(Driver.class);
      all.forEach(
          (driver, result) ->
              logged.compute(driver, (d, none) -> result.trips().get(first.car().id())));
      files.addTraces(trip, logged, Map.of(Driver.CONTROLLER, ours, Driver.CRUISE, cruise));
      diagram = DistanceTimeDiagram.of(trip, logged, ours.first().orElseThrow().reds());
      companions =
          Stream.of(Driver.SUMO, Driver.IDM)
              .flatMap(
                  driver ->
                      Stream.ofNullable(logged.get(driver))
                          .map(driven -> new Report.Companion(driver.label(), driven.trace(trip))))
              .toList();
    }
    return all;
  }

  private Controllers.Result byController(
      Study study, int seed, DayResult sumo, Study.Manner how, String mode) {
    double length = study.first().car().commute().route().length();
    try (Progress progress = new Progress(out, mode + ", seed " + seed)) {
      return study.byController(seed, sumo, how, at -> progress.show(at.position() / length));
    }
  }

  private void addTrip(Entrant first, Trace trace, Controllers.Result cruise) {
    Consumption baseline =
        cruise.first().map(trip -> trip.trace().usedToArrive()).orElse(Consumption.UNKNOWN);
    trips.add(
        TripResult.of(
            trace, first.settings().mode(), first.deadline(), baseline, Consumption.UNKNOWN));
    results.addTrace(ResultFolder.tripFile(trace.trip()), trace);
    firstTrace = firstTrace == null ? trace : firstTrace;
    lastTrace = trace;
  }

  /** A named car that the controller does not bring home fails the run. Others are only told of. */
  private void noteIncidents(Map<Driver, DayResult> day, Selection selection) {
    List<String> fatal = new ArrayList<>();
    day.forEach(
        (driver, result) ->
            new TreeMap<>(result.trips())
                .forEach(
                    (id, trip) -> {
                      boolean ends = driver == Driver.CONTROLLER && selection.named().contains(id);
                      String prefix = driver.label() + ", ";
                      trip.collisions().forEach(line -> incidents.add(prefix + line));
                      trip.failure()
                          .ifPresent(line -> (ends ? fatal : incidents).add(prefix + line));
                    }));
    if (!fatal.isEmpty()) {
      throw new IllegalStateException(fatal.get(0));
    }
  }

  static DayTable dayTable(Study study) {
    return new DayTable(Energy.of(study.first().car().commute().type()));
  }

  List<DayScores> days() {
    return days;
  }

  /** A line on each collision, and on each trip that was lost without ending the run. */
  List<String> incidents() {
    return incidents;
  }

  /** The first car's trips. */
  Series series() {
    if (firstTrace == null || lastTrace == null) {
      throw new IllegalStateException("the car to be shown departed on none of the days");
    }
    return new Series(trips, firstTrace, lastTrace, null, null);
  }

  /** Of the first car's last trip. */
  List<Drawing> drawings() {
    return Stream.ofNullable(diagram).toList();
  }

  /** SUMO's drivers on the first car's last trip. */
  List<Report.Companion> companions() {
    return companions;
  }

  /** What ended the run before its last day. */
  Optional<RuntimeException> failure() {
    return Optional.ofNullable(failure);
  }
}
