package ecodrive.internal.identification;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.vehicle.learning.LearnedPowertrain;
import ecodrive.internal.vehicle.learning.MeterLog;
import ecodrive.internal.vehicle.learning.MeterLog.Reading;
import ecodrive.internal.vehicle.learning.PowertrainLearner;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** The energy map that a log gives, by the learner that the controller uses, and its error. */
public final class MapFit {
  /** A map that explains less than this share of a meter's variance is not to be trusted. */
  private static final double POOR_FIT = 0.7;

  /** Nor is one that misses what it was not fitted on by more than this share. */
  private static final double POOR_PREDICTION = 0.15;

  private final Source source;
  private final Vehicle vehicle;
  private final boolean negated;
  private final List<Interval> intervals;
  private final LearnedPowertrain learned;
  private final List<String> errors = new ArrayList<>();
  private final OptionalDouble predictionError;

  /**
   * Fits a log of a vehicle.
   *
   * @throws IllegalArgumentException if the log has too little driving in it
   */
  public MapFit(FuelLog log, Vehicle vehicle) {
    this.vehicle = vehicle;
    source = log.source();
    List<Interval> logged = new Pairing(log, vehicle).intervals();
    negated = Interval.drainsBackwards(source, logged);
    intervals = whileOn(negated ? logged.stream().map(Interval::negated).toList() : logged);
    learned =
        learn(intervals)
            .orElseThrow(
                () ->
                    log.file()
                        .problem(
                            "has less than %s s of driving with readings at most 10 s apart"
                                .formatted(rounded(PowertrainLearner.LEAST_DRIVING, 0))));
    errors.add(
        "whole log of %s s: %s"
            .formatted(
                rounded(intervals.stream().mapToDouble(Interval::duration).sum(), 0),
                comparison(map(), intervals)));
    predictionError = crossValidate();
  }

  /** Before and after the drive, a meter at 0 shows an engine that is off, and not its idling. */
  private static List<Interval> whileOn(List<Interval> all) {
    Predicate<Interval> isOff = i -> i.speed() < Step.STANDING && i.rate() == 0;
    int from = 0;
    int to = all.size();
    while (from < to && isOff.test(all.get(from))) {
      from++;
    }
    while (to > from && isOff.test(all.get(to - 1))) {
      to--;
    }
    return all.subList(from, to);
  }

  public EnergyMap map() {
    return learned.map();
  }

  /** The mass in kg for which the map holds. */
  public double mass() {
    return vehicle.mass();
  }

  List<Interval> intervals() {
    return intervals;
  }

  /** The map in a few physical figures. */
  public List<String> figures() {
    List<String> figures = new ArrayList<>(learned.describe());
    if (negated) {
      figures.add("sign: the log has discharging as negative");
    }
    return figures;
  }

  /** The error of the total, and of the total on data that were not fitted. */
  public List<String> errors() {
    return List.copyOf(errors);
  }

  /**
   * By what share a fit to each half of the log misses the total of the other; nothing if the log
   * is too short for that.
   */
  public OptionalDouble predictionError() {
    return predictionError;
  }

  private OptionalDouble crossValidate() {
    int middle = intervals.size() / 2;
    List<List<Interval>> halves =
        List.of(intervals.subList(0, middle), intervals.subList(middle, intervals.size()));
    List<String> names = List.of("first", "second");
    double missed = 0;
    double size = 0;
    for (int seen = 0; seen < 2; seen++) {
      Optional<LearnedPowertrain> fitted = learn(halves.get(seen));
      List<Interval> unseen = halves.get(1 - seen);
      if (fitted.isPresent()) {
        EnergyMap map = fitted.get().map();
        errors.add(
            "%s half, fitted on the %s: %s"
                .formatted(names.get(1 - seen), names.get(seen), comparison(map, unseen)));
        missed += Math.abs(predicted(map, unseen) - measured(unseen));
        // A battery's net amount can be near zero, so what flows either way is the measure.
        size += unseen.stream().mapToDouble(i -> Math.abs(i.amount())).sum();
      }
    }
    return size > 0 ? OptionalDouble.of(missed / size) : OptionalDouble.empty();
  }

  /** Why the map is not to be trusted, and what to check. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (learned.agreement().explained() < POOR_FIT) {
      warnings.add(
          "the map explains the log poorly; check the mass and the grade,"
              + " and that it is no hybrid");
    }
    if (predictionError.orElse(0) > POOR_PREDICTION) {
      warnings.add(
          "the fit does not carry over from one half of the log to the other;"
              + " look for hills that were not logged, a cold start or a heater");
    }
    warnings.addAll(Plausibility.objections(learned.summary(), vehicle));
    return warnings;
  }

  /** Whether a vehicle like the fitted one could exist. */
  public boolean isPlausible() {
    return Plausibility.objections(learned.summary(), vehicle).isEmpty();
  }

  static double measured(List<Interval> intervals) {
    return intervals.stream().mapToDouble(Interval::amount).sum();
  }

  /** An amount in g or J as a person reads it. */
  public static String amount(Source source, double amount) {
    return source == Source.FUEL ? rounded(amount, 1) + " g" : rounded(amount / 3600, 1) + " Wh";
  }

  static double predicted(EnergyMap map, List<Interval> intervals) {
    return intervals.stream().mapToDouble(i -> i.duration() * map.rate(i.speed(), i.force())).sum();
  }

  private Optional<LearnedPowertrain> learn(List<Interval> some) {
    List<Reading> readings =
        some.stream().map(i -> new Reading(i.time(), i.speed(), i.force(), i.rate())).toList();
    return PowertrainLearner.learn(source, vehicle, List.of(new MeterLog(readings)));
  }

  private String comparison(EnergyMap map, List<Interval> some) {
    double predicted = predicted(map, some);
    double measured = measured(some);
    String amounts = amount(source, predicted) + " for " + amount(source, measured) + " measured";
    return measured > 0
        ? String.format(Locale.ROOT, "%s (%+.1f %%)", amounts, 100 * (predicted / measured - 1))
        : amounts;
  }
}
