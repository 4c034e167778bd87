package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.system.Shutdown;
import ecodrive.internal.sumo.Corridor;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import java.nio.file.Path;
import java.util.List;

/**
 * The controller against {@code cruise} and SUMO's drivers on the bundled corridor, by SUMO's own
 * measures. No figure depends on the machine's speed. Its argument is the number of seeds.
 */
public final class SumoBenchmark {
  private static final int SEEDS = 30;

  /** The signals' cycles are 90 s and 60 s, so departures over this time in s meet every phase. */
  private static final double SPREAD = 180;

  private SumoBenchmark() {}

  public static void main(String[] arguments) {
    int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : SEEDS;
    System.exit(Shutdown.interruptibly(() -> run(seeds)));
  }

  private static int run(int seeds) {
    for (boolean electric : List.of(false, true)) {
      try (Scratch scratch = Scratch.create()) {
        Scenario corridor = SumoCorridor.in(scratch.path(), electric);
        Fleet fleet = Survey.of(corridor, Selection.of(Corridor.VEHICLE_ID), 1);
        SumoDays days = new SumoDays(SumoCorridor.study(fleet, SPREAD, scratch.path()), seeds);
        Markdown.paragraph(
            "%s, days %s to %s, deadline %s s:%n"
                .formatted(
                    electric ? "SUMO's VW ID.3" : "The petrol car",
                    SumoDays.LEARNING_DAYS + 1,
                    seeds,
                    number(days.deadline(), 1)));
        print(days, electric, scratch.path());
      }
    }
    return 0;
  }

  private static void print(SumoDays days, boolean electric, Path folder) {
    Markdown.header(
        "driver",
        electric ? "mean battery (Wh)" : "mean fuel (g)",
        "mean time (s)",
        "on time",
        "faults",
        "saved against IDM at equal time",
        "against `cruise`");
    List<DayResult> cruise = days.cruise();
    for (boolean timing : List.of(true, false)) {
      List<DayResult> ours = days.controller(timing, folder);
      String name = timing ? "the controller, with signal timing" : "the controller, without";
      printRow(name, days, ours, days.savingAgainstIdm(ours), SumoDays.saving(ours, cruise));
    }
    printRow("`cruise`, no memory", days, cruise, "", "");
    printRow("SUMO's IDM driver, at the limit", days, days.idm(), "", "");
    printRow("SUMO's default driver", days, days.ownDriver(), "", "");
  }

  private static void printRow(
      String driver,
      SumoDays days,
      List<DayResult> trips,
      String againstIdm,
      String againstCruise) {
    Markdown.row(
        driver,
        number(SumoDays.mean(trips, SumoDays::energy), 1),
        number(SumoDays.mean(trips, Measures::time), 1),
        days.onTime(trips) + " of " + trips.size(),
        Long.toString(SumoDays.faults(trips)),
        againstIdm,
        againstCruise);
  }
}
