package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;
import static ecodrive.internal.benchmarks.Markdown.percentAbove;
import static ecodrive.internal.proving.PowertrainCase.OVERSPEED;
import static ecodrive.internal.proving.PowertrainCase.UNDERSPEED;

import ecodrive.controller.value.Mode;
import ecodrive.internal.benchmarks.Trials.Setup;
import ecodrive.internal.proving.Meter;
import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.PowertrainCase;
import ecodrive.internal.proving.Scenario;
import ecodrive.internal.proving.optimum.Optimum;
import ecodrive.internal.proving.optimum.Optimum.Tuning;
import ecodrive.internal.proving.optimum.Task;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code planned} on energy maps, declared or learned from the meter. The arguments are the folders
 * of the examples, of third parties' powertrains, and of their routes.
 */
public final class PowertrainBenchmark {
  private static final int TRIPS = 8;

  /** The controller aims to arrive so many seconds before the deadline, so the yardstick does. */
  private static final double RESERVE = 1;

  private final Trials trials = new Trials();

  private PowertrainBenchmark() {}

  public static void main(String[] arguments) {
    Path examples = Path.of(arguments[0]);
    Path powertrains = Path.of(arguments[1]);
    Path routes = Path.of(arguments[2]);
    List<Setup> setups = new ArrayList<>();
    for (PowertrainCase row : PowertrainCase.ALL) {
      if (row.isIn(powertrains, routes)) {
        setups.add(Setup.plain(row.toString(), row.scenario(powertrains, routes)));
      }
    }
    for (PowertrainCase row : PowertrainCase.EXAMPLES) {
      Scenario scenario = row.scenario(examples.resolve("vehicles"), examples.resolve("routes"));
      setups.add(Setup.plain("example " + row, scenario));
    }
    PowertrainBenchmark benchmark = new PowertrainBenchmark();
    benchmark.table(setups, false);
    Markdown.paragraph("In the band:\n");
    benchmark.table(setups, true);
    Markdown.paragraph(benchmark.trials.verdict());
  }

  private void table(List<Setup> setups, boolean inBand) {
    Markdown.header(
        "vehicle, road",
        "`cruise`",
        "`coasting`",
        "yardstick",
        "given the map, trip 3",
        "given the meter, trip 8",
        "its savings",
        "its arrival s",
        "its rms jerk m/s³",
        "poor meter, trip 8");
    setups.parallelStream().map(setup -> row(setup, inBand)).forEachOrdered(Markdown::row);
  }

  private List<String> row(Setup free, boolean inBand) {
    Scenario truth = free.told();
    Setup declared = inBand ? free.with(told -> told.speedBand(UNDERSPEED, OVERSPEED)) : free;
    Setup undeclared = declared.telling(truth.withoutMap());
    Outcome given = trials.last(declared, Mode.PLANNED, 3);
    List<Outcome> metered = trials.trips(undeclared, Mode.PLANNED, TRIPS);
    Outcome learned = metered.get(TRIPS - 1);
    Setup poorMeter =
        undeclared.on(trip -> truth.plainDay().withMeter(Meter.poor(0.5, 0.5, 0.1, trip)));
    Outcome poor = trials.last(poorMeter, Mode.PLANNED, TRIPS);
    Outcome cruise = trials.baseline(declared, Mode.CRUISE, learned);
    Outcome coasting = trials.baseline(declared, Mode.COASTING, learned);

    Task task = Task.of(truth.withDeadline(truth.deadline() - RESERVE));
    double setSpeed = metered.get(0).medianSpeed();
    boolean electric = Powertrain.of(truth.vehicle()).isElectric();
    double yardstick =
        Optimum.energyByDeadline(
                inBand ? task.below(setSpeed + OVERSPEED) : task,
                Tuning.SMOOTH.above(inBand ? setSpeed - UNDERSPEED : 0))
            / (electric ? Outcome.JOULES_PER_WH : 1);
    return List.of(
        free.name() + (electric ? ", Wh" : ", g"),
        number(cruise.energy(), 1),
        number(coasting.energy(), 1),
        number(yardstick, 1),
        beside(given, yardstick),
        beside(learned, yardstick),
        Trials.savings(learned, cruise, coasting),
        number(learned.arrival(), 1),
        number(learned.rmsJerk(), 2),
        beside(poor, yardstick));
  }

  private static String beside(Outcome trip, double yardstick) {
    return number(trip.energy(), 1) + " (" + percentAbove(trip.energy(), yardstick) + ")";
  }
}
