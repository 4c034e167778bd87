package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.identification.EnergyBalance.Means;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The grade of a road and the vehicles that drove it, learned by inverting the dynamics.
 *
 * <p>The newest trip says which road this is. Trips that disagree with it are left out, so the
 * memory recovers in one trip from another road under the same name.
 */
public final class LearnedRoad {
  private static final double SHORTEST_CELL = 5;
  private static final int MAX_CELLS = 50_000;

  /** Trips are compared on stretches this long, in m, over which sensor noise averages out. */
  private static final double STRETCH = 60;

  /** Two trips on one road differ by less than this, in m/s², once a steady wind is taken out. */
  private static final double SAME_ROAD_RMS = 0.08;

  private static final double SAME_ROAD_PEAK = 0.35;

  /** Declared bodies that differ by less than this share are one vehicle. */
  private static final double SAME_VEHICLE = 0.01;

  private final double length;
  private final List<Evidence> evidence = new ArrayList<>();

  private static final class Evidence {
    final StoredTrip stored;
    final TripSummary summary;
    final EnergyBalance balance;
    final Means[] stretches;

    Evidence(StoredTrip stored, double length) {
      this.stored = stored;
      summary = stored.trip().summary();
      balance = new EnergyBalance(stored.trip());
      stretches = balance.along(length, (int) Math.ceil(length / STRETCH));
    }
  }

  /** Learns from one trip or more, oldest first. */
  public LearnedRoad(double length, List<StoredTrip> trips) {
    this.length = length;
    List<Evidence> all = trips.stream().map(trip -> new Evidence(trip, length)).toList();
    Evidence newest = all.get(all.size() - 1);
    for (Evidence trip : all) {
      if (trip.equals(newest) || sameRoad(trip, newest)) {
        evidence.add(trip);
      }
    }
  }

  /** The sine of a known route's angle in each cell, as {@link #sines()} gives it. */
  public static double[] sinesOf(Route route) {
    double[] sines = new double[cellCount(route.length())];
    double cell = route.length() / sines.length;
    Arrays.setAll(
        sines, i -> (route.elevationAt((i + 1) * cell) - route.elevationAt(i * cell)) / cell);
    return sines;
  }

  /** The trips that were driven on this road, oldest first. */
  public List<StoredTrip> trips() {
    return evidence.stream().map(trip -> trip.stored).toList();
  }

  /** How a declared vehicle really behaves, as far as its own trips tell. */
  public VehicleEstimate estimate(Vehicle declared) {
    List<Evidence> own =
        evidence.stream().filter(trip -> isSameVehicle(trip.summary.vehicle(), declared)).toList();
    return own.isEmpty() ? VehicleEstimate.of(declared) : fit(own);
  }

  /** A vehicle is known by its body. A new fuel model, limit or last digit does not replace it. */
  static boolean isSameVehicle(Vehicle one, Vehicle other) {
    return Math.abs(one.mass() - other.mass()) <= SAME_VEHICLE * one.mass()
        && Math.abs(one.dragFactor() - other.dragFactor()) <= SAME_VEHICLE * one.dragFactor();
  }

  /** The sine of the road angle in equal cells from the start to the end. */
  public double[] sines() {
    double[] sums = new double[cellCount(length)];
    double[] weights = new double[sums.length];
    Map<Vehicle, VehicleEstimate> estimates = new LinkedHashMap<>();
    for (Evidence trip : evidence) {
      Vehicle declared = trip.summary.vehicle();
      LongitudinalDynamics model =
          new LongitudinalDynamics(declared, estimates.computeIfAbsent(declared, this::estimate));
      Means[] cells = trip.balance.along(length, sums.length);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += cells[i].covered() * model.sine(load(cells[i], model.estimate()));
        weights[i] += cells[i].covered();
      }
    }
    // A cell that no trip covers takes the grade before it; at the start, the first one known.
    double sine = 0;
    for (int i = sums.length - 1; i >= 0; i--) {
      sine = weights[i] > 0 ? sums[i] / weights[i] : sine;
    }
    for (int i = 0; i < sums.length; i++) {
      sine = weights[i] > 0 ? sums[i] / weights[i] : sine;
      sums[i] = sine;
    }
    return sums;
  }

  private static int cellCount(double length) {
    return (int) Math.min(MAX_CELLS, Math.ceil(length / SHORTEST_CELL));
  }

  private static VehicleEstimate fit(List<Evidence> trips) {
    TripSummary last = trips.get(trips.size() - 1).summary;
    return VehicleFit.fit(
        last.vehicle(), last.estimate(), trips.stream().map(trip -> trip.stretches).toList());
  }

  private static boolean sameRoad(Evidence older, Evidence newer) {
    VehicleEstimate then = older.summary.estimate();
    VehicleEstimate now = newer.summary.estimate();
    if (isSameVehicle(older.summary.vehicle(), newer.summary.vehicle())) {
      now = fit(List.of(older, newer));
      then = now;
    }
    DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
    double squares = 0;
    for (int i = 0; i < older.stretches.length; i++) {
      if (VehicleFit.bothCover(older.stretches[i], newer.stretches[i])) {
        double difference = load(older.stretches[i], then) - load(newer.stretches[i], now);
        differences.accept(difference);
        squares += difference * difference;
      }
    }
    if (differences.getCount() == 0) {
      return true;
    }
    double mean = differences.getAverage();
    double variance = squares / differences.getCount() - mean * mean;
    double peak = Math.max(differences.getMax(), -differences.getMin());
    return variance < SAME_ROAD_RMS * SAME_ROAD_RMS && peak < SAME_ROAD_PEAK;
  }

  private static double load(Means means, VehicleEstimate vehicle) {
    return means.load(vehicle.mass(), vehicle.dragFactor()) / vehicle.mass();
  }
}
