package ecodrive.internal.controller.identification;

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
 */
public record TrafficDelay(double length, List<Double> usual, List<Double> reserve) {
  private static final double SHORTEST_STRETCH = 25;
  private static final int MAX_STRETCHES = 2000;

  /** Standard deviations above the mean delay that the reserve covers. */
  private static final double COVERAGE = 2;

  /** Free days among hindered ones widen the spread, which is no reason to expect worse. */
  private static final double BEYOND_WORST = 1.25;

  /** Learns from recent trips. One spoiled trip is an accident, and counts for nothing. */
  public static TrafficDelay learn(double length, List<Trip> trips) {
    long hindered = trips.stream().filter(trip -> trip.summary().hindered()).count();
    if (hindered < 2) {
      return new TrafficDelay(length, List.of(0.0), List.of(0.0));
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
    return new TrafficDelay(length, usual, reserve);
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

  /** The median delay after a position. */
  public double usualAfter(double position) {
    return lookUp(usual, position);
  }

  /** The time to keep in hand at a position. */
  public double reserveAfter(double position) {
    return lookUp(reserve, position);
  }

  private double lookUp(List<Double> table, double position) {
    return table.get((int) Numbers.clamp(position / length * table.size(), 0, table.size() - 1));
  }
}
