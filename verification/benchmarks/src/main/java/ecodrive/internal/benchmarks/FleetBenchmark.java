package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.system.Shutdown;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Habits;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.internal.sumo.road.TripInfo;
import ecodrive.internal.sumo.study.Study;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.text.Decimals;
import java.nio.file.Path;
import java.util.List;

/**
 * The time of a simulated day with 100 controlled cars, against SUMO's own under TraCI. It runs on
 * each scenario given as a name, a configuration, and a share that has at least 100 cars.
 */
public final class FleetBenchmark {
  private static final int CARS = 100;

  private FleetBenchmark() {}

  public static void main(String[] arguments) {
    System.exit(Shutdown.interruptibly(() -> run(arguments)));
  }

  private static int run(String[] arguments) {
    Markdown.header(
        "scenario",
        "vehicles",
        "SUMO, only stepped (s)",
        "SUMO's drivers, measured (s)",
        "controllers (s)",
        "times the first",
        "times the second",
        "collisions",
        "not arrived");

    for (int i = 0; i + 2 < arguments.length; i += 3) {
      SumoInstallation sumo = SumoInstallation.find(System.getenv());
      Scenario scenario = new Scenario(sumo, Path.of(arguments[i + 1]));
      measure(arguments[i], scenario, Decimals.parse(arguments[i + 2]));
    }
    return 0;
  }

  private static void measure(String name, Scenario scenario, double share) {
    Fleet all = Survey.of(scenario, new Selection(List.of(), share), 1);
    Fleet fleet =
        new Fleet(
            scenario,
            all.selection(),
            all.network(),
            all.idmTypes(),
            all.additionalFiles(),
            all.tripInfoFile(),
            all.commutes().subList(0, CARS));
    try (Scratch scratch = Scratch.create()) {
      Study untimed = SumoCorridor.study(fleet, 0, scratch.path());
      long start = System.nanoTime();
      DayResult bySumo = untimed.bySumo(1, Habits.OWN);
      double sumo = secondsSince(start);

      Study study = untimed.matching(List.of(bySumo));
      Study.Manner manner = Study.Manner.asSet(true, false);
      start = System.nanoTime();
      DayResult day = study.byController(1, bySumo, manner, sample -> {}).day();
      double ours = secondsSince(start);

      double end =
          day.traffic().values().stream().mapToDouble(TripInfo::arrival).max().orElseThrow();
      double stepped = secondsToStep(scenario, end);
      List<Measures> trips = day.trips().values().stream().map(SumoTrip::measures).toList();
      Markdown.row(
          name,
          trips.size() + " of " + number(day.traffic().size(), 0),
          number(stepped, 1),
          number(sumo, 1),
          number(ours, 1),
          number(ours / stepped, 1),
          number(ours / sumo, 1),
          Integer.toString(trips.stream().mapToInt(trip -> trip.conduct().collisions()).sum()),
          Long.toString(trips.stream().filter(trip -> !trip.arrived()).count()));
    }
  }

  /** With a client that asks nothing, up to a time of day in s. */
  private static double secondsToStep(Scenario scenario, double end) {
    long start = System.nanoTime();
    try (Sumo sumo = scenario.start(1, Scenario.OWN_DRIVER, List.of())) {
      double now = 0;
      while (now < end) {
        now = sumo.traci().step().time();
      }
      sumo.finish();
    }
    return secondsSince(start);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
