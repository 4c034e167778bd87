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

/** The energy map that a log gives, by the learner that the controller uses, and its error. */
public final class MapFit {
  /** A map that explains less than this share of a meter's variance is not to be trusted. */
  private static final double POOR_FIT = 0.7;

  /** What a joule more at the wheels may cost, in g of fuel and in J of a battery. */
  private static final double LEAST_FUEL = 1 / 30_000.0;

  private static final double MOST_FUEL = 1 / 4300.0;
  private static final double LEAST_BATTERY = 0.9;
  private static final double MOST_BATTERY = 2;

  private final Source source;
  private final Vehicle vehicle;
  private final boolean negated;
  private final List<Interval> intervals;
  private final LearnedPowertrain learned;
  private final List<String> errors;

  /**
   * Fits a log of a vehicle.
   *
   * @throws IllegalArgumentException if the log has too little driving in it
   */
  public MapFit(FuelLog log, Vehicle vehicle) {
    this.vehicle = vehicle;
    source = log.source();
    List<Interval> logged = new Pairing(log, vehicle).intervals();
    // Loggers differ in the sign of the current. Traction drains a battery, and braking fills it.
    negated =
        source == Source.BATTERY
            && logged.stream().mapToDouble(i -> i.amount() * i.force() * i.speed()).sum() < 0;
    intervals = negated ? logged.stream().map(Interval::negated).toList() : logged;
    learned =
        learn(intervals)
            .orElseThrow(
                () ->
                    log.file()
                        .problem(
                            "has less than %s s of driving with readings at most 10 s apart"
                                .formatted(rounded(PowertrainLearner.LEAST_DRIVING, 0))));
    errors = measureErrors();
  }

  public EnergyMap map() {
    return learned.map();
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
    return errors;
  }

  private List<String> measureErrors() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "whole log of %s s: %s"
            .formatted(
                rounded(intervals.stream().mapToDouble(Interval::duration).sum(), 0),
                comparison(map(), intervals)));
    int half = intervals.size() / 2;
    learn(intervals.subList(0, half))
        .map(first -> comparison(first.map(), intervals.subList(half, intervals.size())))
        .ifPresent(text -> lines.add("second half, fitted on the first: " + text));
    return lines;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (learned.agreement().explained() < POOR_FIT) {
      warnings.add(
          "the map explains the log poorly; check the mass and the grade,"
              + " and that it is no hybrid");
    }
    double cost = learned.summary().willansSlope();
    boolean usual =
        source == Source.FUEL
            ? cost >= LEAST_FUEL && cost <= MOST_FUEL
            : cost >= LEAST_BATTERY && cost <= MOST_BATTERY;
    if (!usual) {
      warnings.add(
          "the map's cost of traction is unlike any powertrain's; check the units and the mass");
    }
    if (learned.summary().regeneration() > 1) {
      warnings.add("braking gives back more energy than it takes; check the force or the mass");
    }
    return warnings;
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
    double measured = some.stream().mapToDouble(Interval::amount).sum();
    String amounts = amount(source, predicted) + " for " + amount(source, measured) + " measured";
    return measured > 0
        ? String.format(Locale.ROOT, "%s (%+.1f %%)", amounts, 100 * (predicted / measured - 1))
        : amounts;
  }
}
