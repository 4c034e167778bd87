package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The time that traffic is still going to cost, in s, from each place on the road to its end.
 *
 * @param usual from each of equal stretches of the road, like the reserve
 * @param redPhases on which the days agree
 * @param known whether there have been enough trips to tell traffic from an accident
 */
public record TrafficDelay(
    double length,
    List<Double> usual,
    List<Double> reserve,
    List<RedPhase> redPhases,
    boolean known) {
  /** What a signal costs is lost from this far before it to this far after it, in m. */
  private static final double BEFORE_SIGNAL = 200;

  private static final double AFTER_SIGNAL = 75;

  private static final double SHORTEST_STRETCH = 25;
  private static final int MAX_STRETCHES = 2000;

  /** Standard deviations above the mean delay that the reserve covers. */
  private static final double COVERAGE = 2;

  /** Free days among hindered ones widen the spread, which is no reason to expect worse. */
  private static final double BEYOND_WORST = 1.25;

  /** A trip that ends this share of the road before the others would seem to have had it free. */
  private static final double CUT_SHORT = 0.1;

  /** Learns from recent trips. One spoiled trip is an accident, and counts for nothing. */
  public static TrafficDelay learn(double length, List<Trip> all) {
    double furthest = all.stream().mapToDouble(Trip::reach).max().orElse(0);
    List<Trip> trips =
        all.stream().filter(trip -> trip.reach() >= furthest - CUT_SHORT * length).toList();
    long hindered = trips.stream().filter(trip -> trip.summary().hindered()).count();
    List<RedPhase> reds = SignalLearning.learn(trips);
    if (hindered < 2) {
      return new TrafficDelay(length, List.of(0.0), List.of(0.0), reds, trips.size() > hindered);
    }
    int stretches = (int) Math.min(MAX_STRETCHES, Math.ceil(length / SHORTEST_STRETCH));
    List<double[]> delays = trips.stream().map(trip -> toCome(trip, length, stretches)).toList();
    List<Double> usual = new ArrayList<>();
    List<Double> reserve = new ArrayList<>();
    for (int i = 0; i < stretches; i++) {
      int stretch = i;
      double[] sorted = delays.stream().mapToDouble(delay -> delay[stretch]).sorted().toArray();
      usual.add(sorted[(sorted.length - 1) / 2]);
      reserve.add(2 * hindered > trips.size() ? cover(sorted) : sorted[sorted.length - 2]);
    }
    return new TrafficDelay(length, usual, reserve, reds, true);
  }

  /** For delays in ascending order. */
  private static double cover(double[] delays) {
    double mean = Arrays.stream(delays).average().orElse(0);
    double squares = Arrays.stream(delays).map(delay -> Numbers.square(delay - mean)).sum();
    double spread = COVERAGE * Math.sqrt(squares / (delays.length - 1));
    return Math.min(mean + spread, BEYOND_WORST * delays[delays.length - 1]);
  }

  /** What the trip still lost after it entered each stretch. */
  private static double[] toCome(Trip trip, double length, int stretches) {
    List<Sample> samples = trip.samples();
    double total = samples.get(samples.size() - 1).trafficDelay();
    double[] toCome = new double[stretches];
    int next = 0;
    for (Sample sample : samples) {
      while (next < stretches && sample.position() >= next * length / stretches) {
        toCome[next++] = Math.max(0, total - sample.trafficDelay());
      }
    }
    return toCome;
  }

  /** The median delay after a position, but for that at signals whose red is planned for. */
  public double usualAfter(double position, List<RedPhase> planned) {
    return without(planned, usual, position);
  }

  /** Likewise, the time to keep in hand. Reaching a known red light sooner wins nothing back. */
  public double reserveAfter(double position, List<RedPhase> planned) {
    return without(planned, reserve, position);
  }

  private double without(List<RedPhase> planned, List<Double> table, double position) {
    double delay = lookUp(table, position);
    double counted = position;
    for (RedPhase red : planned) {
      double from = Math.max(counted, red.position() - BEFORE_SIGNAL);
      counted = Math.max(from, red.position() + AFTER_SIGNAL);
      delay -= lookUp(table, from) - (counted < length ? lookUp(table, counted) : 0);
    }
    return Math.max(0, delay);
  }

  private double lookUp(List<Double> table, double position) {
    return table.get((int) Numbers.clamp(position / length * table.size(), 0, table.size() - 1));
  }
}
