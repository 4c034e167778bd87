package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.system.Shutdown;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Habits;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.internal.sumo.study.Study;
import ecodrive.internal.sumo.traci.SumoInstallation;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The controller, {@code cruise} and SUMO's driver in scenarios that are not ours. Each is given as
 * a name, a configuration and a vehicle's id. No figure depends on the machine's speed.
 */
public final class TownsBenchmark {
  private static final int DAYS = 8;
  private static final int WORDS_PER_TOWN = 3;

  private TownsBenchmark() {}

  public static void main(String[] arguments) {
    System.exit(Shutdown.interruptibly(() -> run(List.of(arguments))));
  }

  private static int run(List<String> arguments) {
    Markdown.header(
        "scenario",
        "deadline (s)",
        "mean fuel (g)",
        "mean time (s)",
        "days on time, of " + (DAYS - CountedTrips.LEARNING_DAYS),
        "collisions and red lights",
        "saved against `cruise`");
    IntStream.range(0, arguments.size() / WORDS_PER_TOWN)
        .parallel()
        .mapToObj(town -> arguments.subList(WORDS_PER_TOWN * town, arguments.size()))
        .map(words -> measure(words.get(0), Path.of(words.get(1)), words.get(2)))
        .forEachOrdered(Markdown::row);
    return 0;
  }

  private static String[] measure(String name, Path configuration, String vehicle) {
    Scenario scenario = new Scenario(SumoInstallation.find(System.getenv()), configuration);
    Fleet fleet = Survey.of(scenario, Selection.of(vehicle), 1);
    try (Scratch scratch = Scratch.create()) {
      Study untimed = SumoCorridor.study(fleet, 0, scratch.path());
      List<DayResult> bySumo = eachDay(seed -> untimed.bySumo(seed, Habits.OWN));
      Study study = untimed.withDeadlines(bySumo);
      CountedTrips ours =
          drive(study, bySumo, new Study.Manner(UnaryOperator.identity(), true, false));
      CountedTrips cruise = drive(study, bySumo, Study.Manner.CRUISE);
      List<CountedTrips> all = List.of(ours, cruise, CountedTrips.of(bySumo));
      double deadline = study.first().deadline();
      return new String[] {
        name,
        number(deadline, 1),
        each(all, trips -> number(trips.energy(), 0)),
        each(all, trips -> number(trips.time(), 0)),
        each(all, trips -> Integer.toString(trips.onTime(deadline))),
        each(
            all,
            trips ->
                Integer.toString(trips.sum(Measures::collisions) + trips.sum(Measures::redLights))),
        number(100 * (1 - ours.energy() / cruise.energy()), 1) + " %"
      };
    }
  }

  private static CountedTrips drive(Study study, List<DayResult> bySumo, Study.Manner manner) {
    return CountedTrips.of(
        eachDay(
            seed -> study.byController(seed, bySumo.get(seed - 1), manner, sample -> {}).day()));
  }

  private static List<DayResult> eachDay(IntFunction<DayResult> bySeed) {
    return IntStream.rangeClosed(1, DAYS).mapToObj(bySeed).toList();
  }

  private static String each(List<CountedTrips> drivers, Function<CountedTrips, String> cell) {
    return drivers.stream().map(cell).collect(Collectors.joining(", "));
  }
}
