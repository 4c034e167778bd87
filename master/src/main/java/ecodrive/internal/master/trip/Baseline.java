package ecodrive.internal.master.trip;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * One way of driving that savings are measured against. Energy depends on the time taken, so its
 * deadline is moved until it arrives when the measured trip did. Each drive is made only once.
 */
public final class Baseline {
  private static final int MOST_CORRECTIONS = 3;

  /** Arrivals within this share of each other are the same; it is 0.1 s in six minutes. */
  private static final double SAME_TIME = 3e-4;

  /** The time that a controller keeps in hand is no more than this share, and so many s. */
  private static final double RESERVE_SHARE = 0.02;

  private static final double RESERVE_SECONDS = 1;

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
      // Arrivals come in whole samples, so the nearest drive may point to a deadline that was
      // tried.
      arrived.stream()
          .sorted(byDistanceFrom(arrival))
          .limit(MOST_CORRECTIONS)
          .map(near -> arrival + reserve(near))
          .filter(corrected -> !tried.contains(corrected))
          .findFirst()
          .ifPresent(this::drive);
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

  /** How long before its deadline a drive arrived, unless that had another cause. */
  private static double reserve(Drive drive) {
    double early = drive.deadline() - drive.arrival();
    boolean usual = Math.abs(early) <= RESERVE_SECONDS + RESERVE_SHARE * drive.arrival();
    return usual ? early : RESERVE_SECONDS;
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
