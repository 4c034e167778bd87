package ecodrive.internal.master.trip;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One way of driving that savings are measured against. Energy depends on the time taken, so its
 * deadline is moved until it arrives when the measured trip did. Each drive is made only once.
 */
public final class Baseline {
  private static final int MOST_CORRECTIONS = 5;

  /** Arrivals within this share of each other are the same; it is 0.1 s in six minutes. */
  private static final double SAME_TIME = 3e-4;

  /** Where the arrival moves by less than this share of the deadline's change, it does not bind. */
  private static final double LEAST_SLOPE = 0.2;

  /** A deadline of so many times the arrival is no guide to the next one. */
  private static final double LOOSE = 1.3;

  /** What a controller usually keeps in hand, in s. */
  private static final double RESERVE = 1;

  /** Long traces are dropped when memory is short, and driven again. */
  private record Drive(
      double deadline, double arrival, Consumption used, SoftReference<Trace> trace) {}

  private final DoubleFunction<Optional<Trace>> driver;
  private final List<Double> tried = new ArrayList<>();
  private final List<Drive> arrived = new ArrayList<>();

  /** The driver makes a trip for a deadline in s, or none if the controller refuses that. */
  public Baseline(DoubleFunction<Optional<Trace>> driver) {
    this.driver = driver;
  }

  /**
   * The drive to measure a trip against. If none can be made to arrive with it, that is the nearest
   * earlier or the nearest later one, whichever uses less, so that the saving is not flattered.
   *
   * @param deadline that the trip had, in s
   * @return empty if the trip or the baseline did not arrive
   */
  public Optional<Trace> matching(Trace trip, double deadline) {
    if (!trip.arrived()) {
      return Optional.empty();
    }
    double arrival = trip.last().time();
    drive(deadline);
    for (int i = 0; i < MOST_CORRECTIONS && sameTime(arrival).isEmpty(); i++) {
      nextDeadline(arrival).ifPresent(this::drive);
    }
    return sameTime(arrival).or(() -> leastAround(arrival)).flatMap(this::trace);
  }

  private void drive(double deadline) {
    if (!tried.contains(deadline)) {
      tried.add(deadline);
      driver
          .apply(deadline)
          .filter(Trace::arrived)
          .map(
              trace ->
                  new Drive(
                      deadline,
                      trace.last().time(),
                      trace.last().used(),
                      new SoftReference<>(trace)))
          .ifPresent(arrived::add);
    }
  }

  /** By the secant method, or by bisection where that would leave the known bracket. */
  private OptionalDouble nextDeadline(double arrival) {
    List<Drive> near = arrived.stream().sorted(byDistanceFrom(arrival)).limit(2).toList();
    if (near.isEmpty()) {
      return OptionalDouble.empty();
    }
    Drive best = near.get(0);
    Drive second = near.get(near.size() - 1);
    double slope = (second.arrival() - best.arrival()) / (second.deadline() - best.deadline());
    double miss = arrival - best.arrival();
    if (miss > 0 && slope < LEAST_SLOPE && second.arrival() < arrival && isLoose(best)) {
      // It will not drive more slowly, because that would use more.
      return OptionalDouble.empty();
    }
    double guess = best.deadline() + miss / (slope >= LEAST_SLOPE ? slope : 1);
    if (miss < 0 && !(slope >= LEAST_SLOPE) && isLoose(best)) {
      guess = arrival + RESERVE;
    }
    double low = deadlines(drive -> drive.arrival() < arrival).max().orElse(0);
    double high = deadlines(drive -> drive.arrival() > arrival).min().orElse(Double.MAX_VALUE);
    boolean bracketed = low > 0 && high < Double.MAX_VALUE;
    return OptionalDouble.of(
        bracketed && !(guess > low && guess < high) ? (low + high) / 2 : guess);
  }

  private static boolean isLoose(Drive drive) {
    return drive.deadline() > LOOSE * drive.arrival();
  }

  private DoubleStream deadlines(Predicate<Drive> which) {
    return arrived.stream().filter(which).mapToDouble(Drive::deadline);
  }

  private Optional<Drive> sameTime(double arrival) {
    return nearest(arrived.stream(), arrival)
        .filter(drive -> Math.abs(drive.arrival() - arrival) <= SAME_TIME * arrival);
  }

  private Optional<Drive> leastAround(double arrival) {
    Optional<Drive> earlier = nearest(arrived.stream().filter(d -> d.arrival() < arrival), arrival);
    Optional<Drive> later = nearest(arrived.stream().filter(d -> d.arrival() > arrival), arrival);
    return Stream.concat(earlier.stream(), later.stream())
        .reduce((one, other) -> other.used().savingPercent(one.used()) > 0 ? other : one);
  }

  private static Optional<Drive> nearest(Stream<Drive> drives, double arrival) {
    return drives.min(byDistanceFrom(arrival));
  }

  private static Comparator<Drive> byDistanceFrom(double arrival) {
    return Comparator.comparingDouble(drive -> Math.abs(drive.arrival() - arrival));
  }

  private Optional<Trace> trace(Drive drive) {
    return Optional.ofNullable(drive.trace().get()).or(() -> driver.apply(drive.deadline()));
  }
}
