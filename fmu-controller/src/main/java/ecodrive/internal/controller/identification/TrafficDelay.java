package ecodrive.internal.controller.identification;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import java.util.Arrays;
import java.util.List;

/**
 * What traffic did on earlier days.
 *
 * @param days for each, the time in s that it took over each of the road's equal stretches where it
 *     was held back, and zero elsewhere. Empty while traffic is no more than an accident.
 * @param redPhases on which the days agree
 */
public record TrafficDelay(List<List<Double>> days, List<RedPhase> redPhases) {
  public static final TrafficDelay NONE = new TrafficDelay(List.of(), List.of());

  private static final double SHORTEST_STRETCH = 25;
  private static final int MAX_STRETCHES = 1000;

  /** Standard deviations above the mean delay that the reserve covers. */
  private static final double COVERAGE = 1;

  /** Free days among hindered ones widen the spread, which is no reason to expect worse. */
  private static final double BEYOND_WORST = 1.25;

  /** A trip that ends this share of the road before the others would seem to have had it free. */
  private static final double CUT_SHORT = 0.1;

  /** Trips that leave a place within this time of each other, in s, were let go by the clock. */
  private static final double SAME_TIME = 6;

  /** The median of the days' delays in s, and the time to keep in hand for them. */
  public record Spread(double usual, double reserve) {
    public static final Spread NONE = new Spread(0, 0);
  }

  /** Whether traffic is more than an accident on this road. */
  public boolean isUsual() {
    return !days.isEmpty();
  }

  /** The number of stretches of a road with a length in m. */
  public static int stretches(double length) {
    return (int) Math.min(MAX_STRETCHES, Math.ceil(length / SHORTEST_STRETCH));
  }

  /** Learns from recent trips. One spoiled trip is an accident, and counts for nothing. */
  public static TrafficDelay learn(double length, List<Trip> all) {
    double furthest = all.stream().mapToDouble(Trip::reach).max().orElse(0);
    List<Trip> trips =
        all.stream().filter(trip -> trip.reach() >= furthest - CUT_SHORT * length).toList();
    List<RedPhase> reds = SignalLearning.learn(trips);
    if (!recurs(trips)) {
      return new TrafficDelay(List.of(), reds);
    }
    List<Day> days = trips.stream().map(trip -> Day.of(trip.samples(), length)).toList();
    // A hold-up that seems to end by the clock is no reason to hurry, if the last trip was on time
    // without hurrying. With a reserve, any hold-up ends at the same time each day.
    TripSummary newest = trips.get(trips.size() - 1).summary();
    boolean punctual = newest.onTime() && newest.trafficReserve() < SAME_TIME;
    if (punctual) {
      dropWhatEndsByClock(days, length, reds);
    }
    List<List<Double>> held =
        days.stream().map(day -> Arrays.stream(day.held()).boxed().toList()).toList();
    return new TrafficDelay(
        held.stream().flatMap(List::stream).allMatch(time -> time == 0) ? List.of() : held, reds);
  }

  /** A leader that is waited for on every day also takes up whatever was lost before it. */
  private static void dropWhatEndsByClock(List<Day> days, double length, List<RedPhase> reds) {
    boolean takenUp = false;
    for (int stretch = stretches(length) - 1; stretch >= 0; stretch--) {
      int here = stretch;
      double place = (stretch + 0.5) * length / stretches(length);
      boolean atSignal = reds.stream().anyMatch(red -> red.isApproachedFrom(place));
      boolean byClock = endsByClock(days, stretch);
      takenUp |= byClock && !atSignal && days.stream().allMatch(day -> day.held()[here] > 0);
      if (takenUp || byClock || atSignal) {
        days.forEach(day -> day.held()[here] = 0);
      }
    }
  }

  /** A spell of hold-ups that is over is an accident too, unless it took most of the days. */
  private static boolean recurs(List<Trip> trips) {
    int hindered = 0;
    int spells = 0;
    boolean before = false;
    for (Trip trip : trips) {
      boolean now = trip.summary().hindered();
      hindered += now ? 1 : 0;
      spells += now && !before ? 1 : 0;
      before = now;
    }
    return hindered > 1 && (before || spells > 1 || 2 * hindered > trips.size());
  }

  /**
   * Whether no trip has got past a stretch sooner than those held there, so hurrying wins nothing.
   */
  private static boolean endsByClock(List<Day> days, int stretch) {
    double earliest = days.stream().mapToDouble(day -> day.left()[stretch]).min().orElse(0);
    return days.stream()
        .allMatch(day -> day.held()[stretch] == 0 || day.left()[stretch] < earliest + SAME_TIME);
  }

  /** By stretch: the time taken over it if the trip was held back there, and when it was left. */
  @SuppressWarnings("ArrayRecordComponent") // Days are never compared.
  private record Day(double[] held, double[] left) {
    static Day of(List<Sample> samples, double length) {
      int stretches = stretches(length);
      double[] durations = new double[stretches];
      double[] left = new double[stretches];
      boolean[] held = new boolean[stretches];
      for (int i = 1; i < samples.size(); i++) {
        Sample from = samples.get(i - 1);
        Sample to = samples.get(i);
        double begin = clamp(from.position() / length * stretches, 0, stretches - 1e-6);
        double end = clamp(to.position() / length * stretches, begin + 1e-9, stretches - 1e-7);
        for (int j = (int) begin; j < end; j++) {
          double share = (Math.min(end, j + 1) - Math.max(begin, j)) / (end - begin);
          durations[j] += share * (to.time() - from.time());
          left[j] = to.time();
          held[j] |= to.trafficDelay() > from.trafficDelay();
        }
      }
      Arrays.setAll(durations, j -> held[j] ? durations[j] : 0);
      return new Day(durations, left);
    }
  }

  /** Of two days' delays or more, in s. Rare traffic gets the second largest as its reserve. */
  public static Spread spreadOf(double[] delays) {
    double[] sorted = delays.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    double sum = 0;
    double squares = 0;
    int hindered = 0;
    for (double delay : sorted) {
      sum += delay;
      squares += delay * delay;
      hindered += delay > 0 ? 1 : 0;
    }
    double deviation = Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
    double covering =
        Math.min(sum / count + COVERAGE * deviation, BEYOND_WORST * sorted[count - 1]);
    return new Spread(sorted[(count - 1) / 2], 2 * hindered > count ? covering : sorted[count - 2]);
  }
}
