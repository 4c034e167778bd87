package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.system.Shutdown;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.internal.sumo.traci.SumoInstallation;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The controller, {@code cruise} and SUMO's drivers in scenarios that are not ours. Each is given
 * as a name, a configuration and a vehicle's id. No figure depends on the machine's speed.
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
        "days on time, of " + (DAYS - SumoDays.LEARNING_DAYS),
        "faults",
        "saved against IDM at equal time",
        "against `cruise`");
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
      SumoDays days = new SumoDays(SumoCorridor.study(fleet, 0, scratch.path()), DAYS);
      List<DayResult> ours = days.controller(true, scratch.path());
      List<DayResult> cruise = days.cruise();
      List<List<DayResult>> all = List.of(ours, cruise, days.idm(), days.ownDriver());
      return new String[] {
        name,
        number(days.deadline(), 1),
        each(all, trips -> number(SumoDays.mean(trips, SumoDays::energy), 0)),
        each(all, trips -> number(SumoDays.mean(trips, Measures::time), 0)),
        each(all, trips -> Long.toString(days.onTime(trips))),
        each(all, trips -> Long.toString(SumoDays.faults(trips))),
        days.savingAgainstIdm(ours),
        SumoDays.saving(ours, cruise)
      };
    }
  }

  private static String each(
      List<List<DayResult>> drivers, Function<List<DayResult>, String> cell) {
    return drivers.stream().map(cell).collect(Collectors.joining(", "));
  }
}
