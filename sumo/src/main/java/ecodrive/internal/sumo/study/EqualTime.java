package ecodrive.internal.sumo.study;

import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Measures;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fair baseline: SUMO's IDM driver, slowed until its mean time is the controller's. Each day's
 * figures are interpolated between two speed factors. An IDM driver who is slower than the
 * controller even at the limit is taken as it is, since nobody may speed. So is one who would use
 * more if slowed, since it could as well arrive early.
 *
 * @param ours the controller's days
 * @param faster the same days with the IDM driver at one speed factor
 * @param slower and at the next lower one
 */
public record EqualTime(List<DayResult> ours, List<DayResult> faster, List<DayResult> slower) {
  /**
   * Waiting takes no longer at a lower speed, so the factor falls by more than the time is short.
   */
  private static final double OVERSHOOT = 2;

  private static final double LEAST_STEP = 0.04;
  private static final double LARGEST_STEP = 0.3;
  private static final int MOST_STEPS = 5;

  /** Drives the days again at lower speed factors, until they take as long as the controller's. */
  public static EqualTime find(
      List<DayResult> ours, List<DayResult> atTheLimit, DoubleFunction<List<DayResult>> atFactor) {
    EqualTime unslowed = new EqualTime(ours, atTheLimit, atTheLimit);
    EqualTime found = unslowed;
    double factor = 1;
    double step = LEAST_STEP / 2;
    for (int i = 0; i < MOST_STEPS && found.shortfall() > 0; i++) {
      step = Math.min(LARGEST_STEP, Math.max(2 * step, OVERSHOOT * found.shortfall()));
      factor *= 1 - step;
      found = new EqualTime(ours, found.slower, atFactor.apply(factor));
    }
    return found.isEasierToBeatThan(unslowed) ? unslowed : found;
  }

  private boolean isEasierToBeatThan(EqualTime other) {
    return Stream.<ToDoubleFunction<Measures>>of(Measures::fuel, Measures::battery)
        .anyMatch(energy -> saving(energy).percent() > other.saving(energy).percent());
  }

  /** The share of the controller's time by which even the slower driver is early. */
  private double shortfall() {
    return 1 - total(slower, Measures::time) / total(ours, Measures::time);
  }

  /** Of the trips that arrived under all three. */
  public Saving saving(ToDoubleFunction<Measures> energy) {
    return Saving.of(byDay(ours, energy), baseline(energy));
  }

  /** The controller's mean over those trips. */
  public double ourMean(ToDoubleFunction<Measures> measure) {
    return total(ours, measure) / total(ours, trip -> 1);
  }

  /** The IDM driver's. */
  public double baselineMean(ToDoubleFunction<Measures> measure) {
    return Arrays.stream(baseline(measure)).sum() / total(ours, trip -> 1);
  }

  private double[] baseline(ToDoubleFunction<Measures> measure) {
    double early = total(ours, Measures::time) - total(faster, Measures::time);
    double span = total(slower, Measures::time) - total(faster, Measures::time);
    double share = early <= 0 ? 0 : early < span ? early / span : 1;
    double[] from = byDay(faster, measure);
    double[] to = byDay(slower, measure);
    return IntStream.range(0, from.length)
        .mapToDouble(day -> from[day] + share * (to[day] - from[day]))
        .toArray();
  }

  private double total(List<DayResult> days, ToDoubleFunction<Measures> measure) {
    return Arrays.stream(byDay(days, measure)).sum();
  }

  /** A day without such a trip is left out. */
  private double[] byDay(List<DayResult> days, ToDoubleFunction<Measures> measure) {
    return IntStream.range(0, days.size())
        .mapToObj(
            day ->
                days.get(day).trips().entrySet().stream()
                    .filter(trip -> arrivedUnderAll(day, trip.getKey()))
                    .map(trip -> trip.getValue().measures())
                    .toList())
        .filter(trips -> !trips.isEmpty())
        .mapToDouble(trips -> trips.stream().mapToDouble(measure).sum())
        .toArray();
  }

  private boolean arrivedUnderAll(int day, String id) {
    return Stream.of(ours, faster, slower)
        .map(days -> Optional.ofNullable(days.get(day).trips().get(id)))
        .allMatch(trip -> trip.isPresent() && trip.get().measures().arrived());
  }
}
