package ecodrive.internal.identification;

import ecodrive.internal.identification.FuelLog.Row;
import ecodrive.internal.text.Decimals;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Pairs a log's fuel with the traction force that burnt it. A log does not say whether a command
 * holds before or after its row, or whether the force lags the fuel, so there are several ways.
 */
final class Pairing {
  /** One way to pair them, with its description for the user. */
  record Interpretation(String description, List<Observation> observations) {}

  /** A step of time longer than this many usual ones is a pause in the recording. */
  private static final double GAP = 10;

  /** The most, in m/s, by which positions may bend the speed between two rows. */
  private static final double LARGEST_BEND = 0.1;

  private final FuelLog log;
  private final List<Row> rows;
  private final IntToDoubleFunction rates;
  private final Vehicle vehicle;
  private final double usualStep;
  private final List<Span> spans;

  Pairing(FuelLog log, Vehicle vehicle) {
    this(log, vehicle, row -> log.rows().get(row).rate());
  }

  private Pairing(FuelLog log, Vehicle vehicle, IntToDoubleFunction rates) {
    this.rates = rates;
    this.log = log;
    this.vehicle = vehicle;
    rows = log.rows();
    double[] steps =
        IntStream.range(1, rows.size())
            .mapToDouble(i -> duration(i - 1, i))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    usualStep = steps.length == 0 ? 1 : steps[steps.length / 2];
    double shortest = log.force() == FuelLog.Force.FROM_MOTION ? Span.SHORTEST_FOR_ACCELERATION : 0;
    double longest = GAP * Math.max(usualStep, shortest);
    spans = Span.of(rows, shortest, row -> duration(row - 1, row) > longest || isCounterReset(row));
  }

  private boolean isCounterReset(int row) {
    return log.hasTotal() && rows.get(row).fuelUsed() < rows.get(row - 1).fuelUsed() / 2;
  }

  /** The interpretations of the log, the most usual first. */
  List<Interpretation> all() {
    List<Interpretation> all = new ArrayList<>();
    String lag = ", less its lag of " + Decimals.rounded(vehicle.forceTimeConstant(), 3) + " s";
    switch (log.force()) {
      case COMMANDED -> {
        if (log.hasTotal() && log.hasTime()) {
          all.add(over("as commanded, held until the next row", i -> first(i).force()));
          all.add(over("as commanded, held since the last row", i -> last(i).force()));
        }
        if (log.hasRate()) {
          all.add(atRows("as logged"));
        }
        if (log.hasRate() && log.hasTime()) {
          all.add(atRows("as commanded on the row before", 1));
        }
      }
      case AT_WHEELS -> {
        all.add(log.hasRate() ? atRows("as logged") : over("as logged", this::meanWheelForce));
        if (log.hasTime()) {
          all.add(over("as logged" + lag, this::commandBehindWheelForce));
        }
      }
      case FROM_MOTION -> {
        String motion = "from the motion of " + Decimals.rounded(vehicle.mass(), 0) + " kg";
        all.add(over(motion, this::forceOfMotion));
        all.add(over(motion + lag, this::commandBehindMotion));
      }
    }
    return all;
  }

  /** The log with the force at the wheels, braking too, as the learner of a map takes it. */
  List<Interval> intervals() {
    if (!log.hasTime()) {
      return rows.stream()
          .map(r -> new Interval(r.time(), 1, r.speed(), r.wheelForce(), r.rate()))
          .toList();
    }
    return IntStream.range(0, spans.size())
        .mapToObj(
            i ->
                new Interval(
                    middleTime(i),
                    duration(i),
                    spans.get(i).speed(),
                    log.needsMass() ? log.step(spans.get(i)).load(vehicle) : meanWheelForce(i),
                    fuel(i) / duration(i)))
        .toList();
  }

  /** The motion in each of the {@link #intervals} of a log that has times. */
  List<Step> steps() {
    return spans.stream().map(log::step).toList();
  }

  /** One of {@link #all} the interpretations, for a rate that is logged so many s late. */
  Interpretation delayed(int which, double delay) {
    double[] shifted = new double[rows.size()];
    int before = 0;
    for (int i = 0; i < shifted.length; i++) {
      double time = rows.get(i).time() + delay;
      while (before + 2 < rows.size() && rows.get(before + 1).time() < time) {
        before++;
      }
      double step = duration(before, before + 1);
      double share = (time - rows.get(before).time()) / step;
      double rise = rows.get(before + 1).rate() - rows.get(before).rate();
      boolean within = share >= 0 && share <= 1 && step <= GAP * usualStep;
      shifted[i] = within ? rows.get(before).rate() + share * rise : rows.get(i).rate();
    }
    Interpretation usual = new Pairing(log, vehicle, row -> shifted[row]).all().get(which);
    String when = Decimals.rounded(Math.abs(delay), 2) + (delay < 0 ? " s early" : " s late");
    return new Interpretation(
        usual.description() + "; the fuel is logged " + when, usual.observations());
  }

  private Interpretation atRows(String description) {
    return atRows(description, 0);
  }

  private Interpretation atRows(String description, int delay) {
    List<Observation> observations = new ArrayList<>();
    for (int i = delay; i < rows.size(); i++) {
      double speed = rows.get(i).speed();
      double traction = Math.max(0, rows.get(i - delay).force());
      double step = i + 1 < rows.size() ? duration(i, i + 1) : usualStep;
      double duration = step > GAP * usualStep ? usualStep : step;
      if (duration > 0) {
        observations.add(
            new Observation(
                rows.get(i).time(),
                duration,
                speed,
                speed,
                speed,
                traction,
                rates.applyAsDouble(i)));
      }
    }
    return new Interpretation(description, observations);
  }

  /** An observation of every span, with a force in N for each span's index. */
  private Interpretation over(String description, IntToDoubleFunction force) {
    return new Interpretation(
        description,
        IntStream.range(0, spans.size())
            .mapToObj(
                i ->
                    new Observation(
                        middleTime(i),
                        duration(i),
                        first(i).speed(),
                        middleSpeed(i),
                        last(i).speed(),
                        Math.max(0, force.applyAsDouble(i)),
                        fuel(i) / duration(i)))
            .toList());
  }

  private double fuel(int span) {
    if (log.hasTotal()) {
      return last(span).fuelUsed() - first(span).fuelUsed();
    }
    return IntStream.range(spans.get(span).from(), spans.get(span).to())
        .mapToDouble(
            i -> duration(i, i + 1) * (rates.applyAsDouble(i) + rates.applyAsDouble(i + 1)) / 2)
        .sum();
  }

  /** The speed that makes Simpson's rule give the logged distance, if that is credible. */
  private double middleSpeed(int span) {
    double linear = spans.get(span).speed();
    double mean = (last(span).position() - first(span).position()) / duration(span);
    double bend = 1.5 * (mean - linear);
    return Math.abs(bend) <= LARGEST_BEND ? Math.max(0, linear + bend) : linear;
  }

  private double meanWheelForce(int span) {
    return (first(span).wheelForce() + last(span).wheelForce()) / 2;
  }

  /** Solves {@code F1 = u + (F0 - u) exp(-t / tau)} for the command u. */
  private double commandBehindWheelForce(int span) {
    double reached = -Math.expm1(-duration(span) / vehicle.forceTimeConstant());
    return first(span).force() + (last(span).force() - first(span).force()) / reached;
  }

  private double forceOfMotion(int span) {
    return log.step(spans.get(span)).force(vehicle);
  }

  /** {@code u = F + tau F'}. */
  private double commandBehindMotion(int span) {
    int before = Math.max(0, span - 1);
    int after = Math.min(spans.size() - 1, span + 1);
    double time = middleTime(after) - middleTime(before);
    double change = time > 0 ? (forceOfMotion(after) - forceOfMotion(before)) / time : 0;
    return forceOfMotion(span) + vehicle.forceTimeConstant() * change;
  }

  private double middleTime(int span) {
    return first(span).time() + duration(span) / 2;
  }

  private Row first(int span) {
    return spans.get(span).first();
  }

  private Row last(int span) {
    return spans.get(span).last();
  }

  private double duration(int span) {
    return spans.get(span).duration();
  }

  private double duration(int fromRow, int toRow) {
    return rows.get(toRow).time() - rows.get(fromRow).time();
  }
}
