package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Habits;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.study.EqualTime;
import ecodrive.internal.sumo.study.Saving;
import ecodrive.internal.sumo.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One car's days in SUMO under each driver. The first days are for learning, and count for none.
 */
final class SumoDays {
  static final int LEARNING_DAYS = 2;

  private final int seeds;
  private final List<DayResult> bySumo;
  private final Study study;
  private final List<DayResult> idm;

  SumoDays(Study untimed, int seeds) {
    this.seeds = seeds;
    bySumo = from(1, seed -> untimed.bySumo(seed, Habits.OWN));
    study = untimed.matching(bySumo);
    idm = bySumo(Habits.IDM);
  }

  private List<DayResult> from(int first, IntFunction<DayResult> bySeed) {
    return IntStream.rangeClosed(first, seeds).parallel().mapToObj(bySeed).toList();
  }

  private List<DayResult> bySumo(Habits habits) {
    return from(LEARNING_DAYS + 1, seed -> study.bySumo(seed, habits));
  }

  private DayResult drive(int seed, Study.Manner manner) {
    return study.byController(seed, bySumo.get(seed - 1), manner, sample -> {}).day();
  }

  /** In s. */
  double deadline() {
    return study.first().deadline();
  }

  List<DayResult> ownDriver() {
    return bySumo.subList(LEARNING_DAYS, seeds);
  }

  List<DayResult> idm() {
    return idm;
  }

  List<DayResult> cruise() {
    return from(LEARNING_DAYS + 1, seed -> drive(seed, Study.Manner.CRUISE));
  }

  /** From an empty memory in a folder, with signal timing or without. */
  List<DayResult> controller(boolean timing, Path folder) {
    String memory = folder.resolve("memory-" + timing).toString();
    UnaryOperator<Settings> own = settings -> settings.withController(Settings.MEMORY, memory);
    Study.Manner manner = new Study.Manner("controller", own, timing, false);
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(seed -> drive(seed, manner))
        .toList()
        .subList(LEARNING_DAYS, seeds);
  }

  /** Against the IDM driver at equal mean time, with the 95 % confidence interval. */
  String savingAgainstIdm(List<DayResult> ours) {
    return inWords(EqualTime.find(ours, idm, factor -> bySumo(Habits.slowedIdm(factor))));
  }

  /** Against another driver, whatever time that took. */
  static String saving(List<DayResult> ours, List<DayResult> other) {
    return inWords(new EqualTime(ours, other, other));
  }

  private static String inWords(EqualTime baseline) {
    Saving saving = baseline.saving(SumoDays::energy);
    return number(saving.percent(), 1) + " ± " + number(saving.margin(), 1) + " %";
  }

  /** In g or Wh, whichever the car uses. */
  static double energy(Measures trip) {
    return trip.fuel() + trip.battery();
  }

  /** NaN if a trip did not arrive. */
  static double mean(List<DayResult> days, ToDoubleFunction<Measures> measure) {
    return trips(days)
        .mapToDouble(trip -> trip.arrived() ? measure.applyAsDouble(trip) : Double.NaN)
        .average()
        .orElseThrow();
  }

  long onTime(List<DayResult> days) {
    return trips(days).filter(trip -> trip.onTime(deadline())).count();
  }

  /** The trips with a collision, a red light or speeding, or that did not arrive. */
  static long faults(List<DayResult> days) {
    return trips(days)
        .filter(
            trip -> {
              Measures.Conduct conduct = trip.conduct();
              return !trip.arrived()
                  || conduct.collisions() + conduct.redLights() + conduct.speeding() > 0;
            })
        .count();
  }

  private static Stream<Measures> trips(List<DayResult> days) {
    return days.stream().flatMap(day -> day.trips().values().stream()).map(SumoTrip::measures);
  }
}
