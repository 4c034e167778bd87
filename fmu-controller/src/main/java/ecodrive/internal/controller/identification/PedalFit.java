package ecodrive.internal.controller.identification;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.controller.value.Actuation;
import ecodrive.internal.controller.estimation.ModelledForce;
import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.Controls;
import ecodrive.internal.controller.model.PedalCurves;
import ecodrive.internal.controller.model.SpeedLoop;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.vehicle.fitting.LeastSquares;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The {@link PedalCurves} of a vehicle with no force sensor, from how its trips differ on the same
 * stretch, where the unknown road cancels out. It is a Gauss-Newton fit of
 *
 * <pre>
 * minimise  sum over trips and stretches of  (load - the trips' mean load there)²  +  prior
 * </pre>
 *
 * <p>One trip alone can hardly tell a weak pedal from a climb, and would leave its error in the
 * map.
 */
final class PedalFit {
  private static final int STEPS = 5;

  /** No step changes a term by more, since the force is exponential in them. */
  private static final double LONGEST_STEP = 0.7;

  /** The error of one stretch's balance in m/s², beyond which it also counts less and less. */
  private static final double BALANCE_ERROR = 0.05;

  /** That of a whole trip, by the wind. */
  private static final double WIND_ERROR = 0.05;

  /** Trips that still differ by more than this at half of the stretches had different roads. */
  private static final double SAME_ROAD = 0.1;

  private static final double NEAR_PEAK = 0.8;

  private final double length;

  /** The newest estimate, whose body and lag serve for all trips. */
  private final VehicleEstimate vehicle;

  private final List<StoredTrip> trips;

  private PedalFit(double length, List<StoredTrip> trips) {
    this.length = length;
    this.trips = trips;
    vehicle = trips.get(trips.size() - 1).trip().summary().estimate();
  }

  /** The trips, with new forces in those that this vehicle drove by pedals and with no sensor. */
  static List<StoredTrip> remodelled(List<StoredTrip> all, Vehicle declared, double length) {
    List<StoredTrip> own = all.stream().filter(trip -> isOwn(trip, declared)).toList();
    if (own.isEmpty()) {
      return all;
    }
    PedalFit fit = new PedalFit(length, own);
    double[] terms = fit.terms();
    double power = fit.powerLimit(terms);
    return all.stream()
        .map(trip -> isOwn(trip, declared) ? fit.under(terms, power, trip) : trip)
        .toList();
  }

  /** The most power in W, if a floored pedal has given no more at well below the greatest force. */
  private double powerLimit(double[] terms) {
    List<Sample> samples = new ArrayList<>();
    trips.forEach(
        trip -> samples.addAll(under(terms, Double.POSITIVE_INFINITY, trip).trip().samples()));
    double power = samples.stream().mapToDouble(Sample::wheelPower).max().orElse(0);
    double force = samples.stream().mapToDouble(Sample::wheelForce).max().orElse(0);
    boolean met =
        samples.stream()
            .anyMatch(
                at ->
                    at.pedal() == 1
                        && at.wheelPower() > NEAR_PEAK * power
                        && at.wheelForce() < NEAR_PEAK * force);
    return met ? power : Double.POSITIVE_INFINITY;
  }

  private static boolean isOwn(StoredTrip stored, Vehicle declared) {
    TripSummary trip = stored.trip().summary();
    return !trip.estimate().forceMeasured()
        && !trip.estimate().controls().pedals().isEmpty()
        && LearnedRoad.isSameVehicle(trip.vehicle(), declared);
  }

  private double[] terms() {
    double[] known =
        vehicle.controls().pedals().stream().mapToDouble(Double::doubleValue).toArray();
    double[] terms = known.clone();
    double[] spreads = new double[PedalCurves.TERMS + trips.size()];
    Arrays.setAll(spreads, i -> i < PedalCurves.TERMS ? PedalCurves.spread(i) : WIND_ERROR);
    List<double[]> rows = List.of();
    for (int step = 0; step < STEPS && trips.size() > 1; step++) {
      double[] prior = new double[spreads.length];
      Arrays.setAll(prior, i -> i < PedalCurves.TERMS ? known[i] - terms[i] : 0);
      LeastSquares problem = new LeastSquares(prior);
      rows = rows(terms);
      for (double[] row : rows) {
        double misfit = row[spreads.length];
        problem.add(row, -misfit, 1 / (square(BALANCE_ERROR) + square(misfit)));
      }
      double[] change = problem.solve(spreads).coefficients();
      double longest = Arrays.stream(change).map(Math::abs).max().orElse(0);
      double share = LONGEST_STEP / Math.max(LONGEST_STEP, longest);
      Arrays.setAll(terms, i -> PedalCurves.bounded(i, terms[i] + share * change[i]));
    }
    long apart = rows.stream().filter(row -> Math.abs(row[spreads.length]) > SAME_ROAD).count();
    return 2 * apart > rows.size() ? known : terms;
  }

  /** For each trip and stretch: the load's gradient and last the load, less the trips' means. */
  private List<double[]> rows(double[] terms) {
    int load = PedalCurves.TERMS + trips.size();
    List<double[][]> byTrip = new ArrayList<>();
    for (StoredTrip stored : trips) {
      Evidence trip = Evidence.of(under(terms, Double.POSITIVE_INFINITY, stored), length);
      double[] loads = trip.gradeLoads();
      double[][] rows = gradients(trip.stored().trip(), loads.length, load + 1);
      for (int stretch = 0; stretch < loads.length; stretch++) {
        rows[stretch][PedalCurves.TERMS + byTrip.size()] = 1;
        rows[stretch][load] = loads[stretch];
      }
      byTrip.add(rows);
    }
    List<double[]> rows = new ArrayList<>();
    for (int stretch = 0; stretch < byTrip.get(0).length; stretch++) {
      int here = stretch;
      List<double[]> driven =
          byTrip.stream().map(trip -> trip[here]).filter(row -> !Double.isNaN(row[load])).toList();
      DayFit.subtractMean(driven);
      rows.addAll(driven);
    }
    return rows;
  }

  /**
   * Of each stretch's mean force per mass. The lag moves too little of it to the next to matter.
   */
  private double[][] gradients(Trip trip, int stretches, int width) {
    double[][] gradients = new double[stretches][width];
    double stretchLength = length / stretches;
    List<Sample> samples = trip.samples();
    for (int i = 1; i < samples.size(); i++) {
      Sample at = samples.get(i - 1);
      int stretch =
          (int)
              ((at.position() + at.speed() * (vehicle.timeConstant() + vehicle.deadTime()))
                  / stretchLength);
      if (at.pedal() != 0 && stretch >= 0 && stretch < stretches) {
        double part =
            at.command()
                / vehicle.mass()
                * (samples.get(i).position() - at.position())
                / stretchLength;
        double[] weights =
            PedalCurves.weights(at.pedal(), at.speed(), at.gear(), PedalCurves.TERMS);
        for (int term = 0; term < weights.length; term++) {
          gradients[stretch][term] += part * weights[term];
        }
      }
    }
    return gradients;
  }

  /**
   * A trip whose commands and forces are what its pedals give by these terms, with a power limit in
   * W.
   */
  private StoredTrip under(double[] terms, double power, StoredTrip stored) {
    List<Sample> commanded =
        stored.trip().samples().stream()
            .map(
                at ->
                    at.withForces(
                        at.wheelForce(),
                        PedalCurves.force(terms, at.pedal(), at.speed(), at.gear())))
            .toList();
    Controls fitted =
        new Controls(Actuation.PEDALS, Arrays.stream(terms).boxed().toList(), SpeedLoop.UNKNOWN);
    VehicleEstimate ideal = vehicle.withActuator(CommandMap.IDEAL, fitted, false);
    List<Sample> modelled =
        ModelledForce.whereMissing(commanded, ideal.withPower(Double.POSITIVE_INFINITY));
    return new StoredTrip(
        stored.number(), new Trip(stored.trip().summary().with(ideal.withPower(power)), modelled));
  }
}
