package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.system.Shutdown;
import ecodrive.internal.sumo.Corridor;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Habits;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.internal.sumo.study.Study;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The controller against {@code cruise} and SUMO's driver on the bundled corridor, by SUMO's own
 * measures. No figure depends on the machine's speed. Its argument is the number of seeds.
 */
public final class SumoBenchmark {
  private static final int SEEDS = 30;

  /** The signals' cycles are 90 s and 60 s, so departures over this time in s meet every phase. */
  private static final double SPREAD = 180;

  /** SUMO's driver is slowed, or hurried, in steps of this share of the limit. */
  private static final double FACTOR_STEP = 0.06;

  private static final int MOST_FACTOR_STEPS = 6;

  /** Random dawdling costs energy that any cruise control would save. */
  private static final Habits STEADY = Habits.OWN.with(Property.IMPERFECTION, 0);

  private final int seeds;
  private final List<DayResult> bySumo;
  private final Study study;

  /** With signal timing, and without. */
  private final List<CountedTrips> ours;

  private SumoBenchmark(Study untimed, int seeds, Path folder) {
    this.seeds = seeds;
    bySumo = eachDay(seed -> untimed.bySumo(seed, Habits.OWN));
    study = untimed.withDeadlines(bySumo);
    ours = Stream.of(true, false).parallel().map(timing -> learn(timing, folder)).toList();
  }

  public static void main(String[] arguments) {
    int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : SEEDS;
    System.exit(Shutdown.interruptibly(() -> run(seeds)));
  }

  private static int run(int seeds) {
    for (boolean electric : List.of(false, true)) {
      try (Scratch scratch = Scratch.create()) {
        Scenario corridor = SumoCorridor.in(scratch.path(), electric);
        Fleet fleet = Survey.of(corridor, Selection.of(Corridor.VEHICLE_ID), 1);
        new SumoBenchmark(SumoCorridor.study(fleet, SPREAD, scratch.path()), seeds, scratch.path())
            .print(electric);
      }
    }
    return 0;
  }

  private List<DayResult> eachDay(IntFunction<DayResult> bySeed) {
    return IntStream.rangeClosed(1, seeds).parallel().mapToObj(bySeed).toList();
  }

  private CountedTrips learn(boolean timing, Path folder) {
    String memory = folder.resolve("memory-" + timing).toString();
    UnaryOperator<Settings> own = settings -> settings.withController(Settings.MEMORY, memory);
    Study.Manner manner = new Study.Manner(own, timing, false);
    return CountedTrips.of(
        IntStream.rangeClosed(1, seeds).mapToObj(seed -> drive(seed, manner)).toList());
  }

  private DayResult drive(int seed, Study.Manner manner) {
    return study.byController(seed, bySumo.get(seed - 1), manner, sample -> {}).day();
  }

  private CountedTrips bySumo(Habits habits) {
    return CountedTrips.of(eachDay(seed -> study.bySumo(seed, habits)));
  }

  private void print(boolean electric) {
    Markdown.paragraph(
        "%s, days %s to %s, deadline %s s:%n"
            .formatted(
                electric ? "SUMO's VW ID.3" : "The petrol car",
                CountedTrips.LEARNING_DAYS + 1,
                seeds,
                number(study.first().deadline(), 1)));
    Markdown.header(
        "driver",
        electric ? "mean battery (Wh)" : "mean fuel (g)",
        "mean time (s)",
        "on time",
        "collisions",
        "red lights",
        "the controller saves, with timing",
        "without");
    printRow("the controller, with signal timing", ours.get(0));
    printRow("the controller, without", ours.get(1));
    printRow(
        "`cruise`, no memory", CountedTrips.of(eachDay(seed -> drive(seed, Study.Manner.CRUISE))));
    printRow("SUMO's driver", CountedTrips.of(bySumo));
    CountedTrips steady = bySumo(STEADY);
    printRow("SUMO's driver without dawdling", steady);
    if (!electric) {
      printRow("the same, with SUMO's GLOSA device", bySumo(STEADY.withGlosa(true)));
    }
    printAtEqualTime(steady);
  }

  private void printRow(String driver, CountedTrips trips) {
    double deadline = study.first().deadline();
    boolean other = !ours.contains(trips);
    Markdown.row(
        driver,
        number(trips.energy(), 1),
        number(trips.time(), 1),
        trips.onTime(deadline) + " of " + trips.all().size(),
        Integer.toString(trips.sum(Measures::collisions)),
        Integer.toString(trips.sum(Measures::redLights)),
        other ? saving(ours.get(0), trips.energy()) : "",
        other ? saving(ours.get(1), trips.energy()) : "");
  }

  private void printAtEqualTime(CountedTrips atTheLimit) {
    Map<Integer, CountedTrips> bySteps = new HashMap<>(Map.of(0, atTheLimit));
    List<Double> energies = ours.stream().map(trips -> energyAt(trips.time(), bySteps)).toList();
    Markdown.row(
        "SUMO's driver without dawdling, at equal mean time",
        number(energies.get(0), 1) + " and " + number(energies.get(1), 1),
        "",
        "",
        "",
        "",
        saving(ours.get(0), energies.get(0)),
        saving(ours.get(1), energies.get(1)));
  }

  /** Changes the speed factor until the mean time passes this one, and interpolates the energy. */
  private double energyAt(double time, Map<Integer, CountedTrips> bySteps) {
    Function<Integer, CountedTrips> drive =
        steps -> bySumo(STEADY.with(Property.SPEED_FACTOR, 1 + steps * FACTOR_STEP));
    CountedTrips before = bySteps.computeIfAbsent(0, drive);
    int direction = before.time() < time ? -1 : 1;
    for (int i = 1; i <= MOST_FACTOR_STEPS && !Double.isNaN(time); i++) {
      CountedTrips after = bySteps.computeIfAbsent(i * direction, drive);
      double share = (time - before.time()) / (after.time() - before.time());
      if (share >= 0 && share <= 1) {
        return before.energy() + share * (after.energy() - before.energy());
      }
      before = after;
    }
    return Double.NaN;
  }

  private static String saving(CountedTrips trips, double reference) {
    return number(100 * (1 - trips.energy() / reference), 1) + " %";
  }
}
