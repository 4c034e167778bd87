package ecodrive.internal.controller.identification;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.identification.EnergyBalance.Means;
import ecodrive.internal.vehicle.fitting.LeastSquares;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each trip's mass, wind and odometer, and the vehicle's drag, from how trips differ on the same
 * stretch, where the unknown road cancels out. It is a Gauss-Newton fit of
 *
 * <pre>
 * minimise  sum over trips and stretches of  (load - the trips' mean load there)²  +  priors
 * </pre>
 *
 * <p>What the trips leave open stays at the priors. The map lies where the odometers lie on
 * average, and holds the mean wind.
 */
final class DayFit {
  /** The unknowns, each in units of its prior's spread: first the common ones, then each trip's. */
  private static final int COMMON_MASS = 0;

  private static final int DRAG = 1;
  private static final int COMMON = 2;
  private static final int LIGHTNESS = 0;
  private static final int WIND = 1;
  private static final int OFFSET = 2;
  private static final int STRETCH = 3;
  private static final int PER_TRIP = 4;

  /** The spreads: shares of the mass and the drag, m/s, m, and a share of the distance. */
  private static final double MASS_SPREAD = 0.2;

  private static final double DRAG_SPREAD = 0.3;
  private static final double WIND_SPREAD = 4;
  private static final double OFFSET_SPREAD = 10;
  private static final double STRETCH_SPREAD = 0.005;

  /** No day lies beyond these; the masses are shares of the declared one. */
  private static final double LEAST_MASS = 0.5;

  private static final double MOST_MASS = 1.8;
  private static final double LEAST_DRAG = 0.4;
  private static final double MOST_DRAG = 2.5;
  private static final double MOST_WIND = 15;
  private static final double MOST_OFFSET = 80;
  private static final double MOST_STRETCH = 0.03;

  /** The error of one stretch's balance, in m/s². */
  private static final double BALANCE_ERROR = 0.015;

  /**
   * Smaller differences from the mean, in m/s² and m²/s², are mostly noise or the answer to a wind,
   * and would bias the mass and the drag.
   */
  private static final double LEAST_ACCELERATION = 0.02;

  private static final double LEAST_SPEED_SQUARED = 10;

  /** The load's slope along the road is taken over this far to either side, in m. */
  private static final double SLOPE_SPAN = 10;

  /** The weight that keeps the mean of an unknown over the trips where it is. */
  private static final double PINNED = 1e6;

  private static final int MAX_STEPS = 8;

  /** A step that moves no unknown by more than this share of its spread is the last. */
  private static final double SETTLED = 0.02;

  private final List<Evidence> trips;
  private final int unknowns;
  private final LeastSquares problem;

  /** One trip on the stretches: its means, and its loads a little behind and ahead. */
  @SuppressWarnings("ArrayRecordComponent") // Views are never compared.
  private record View(Evidence trip, Means[] means, double[] behind, double[] ahead) {
    static View of(Evidence trip) {
      return new View(
          trip,
          trip.stretches(),
          trip.on(trip.day().shifted(-SLOPE_SPAN, 0)).gradeLoads(),
          trip.on(trip.day().shifted(SLOPE_SPAN, 0)).gradeLoads());
    }
  }

  private DayFit(List<Evidence> trips) {
    this.trips = trips;
    unknowns = COMMON + PER_TRIP * trips.size();
    problem = new LeastSquares(unknowns);
  }

  /** The trips on the days that fit best, starting from the days that they are on. */
  static List<Evidence> fit(List<Evidence> roughly) {
    List<Evidence> trips = centred(roughly);
    for (int step = 0; step < MAX_STEPS && trips.size() > 1; step++) {
      DayFit fit = new DayFit(trips);
      double[] change = fit.solve();
      trips = fit.moved(change);
      if (Arrays.stream(change).allMatch(value -> Math.abs(value) < SETTLED)) {
        break;
      }
    }
    return trips;
  }

  /** With the mean odometer as the map's, and one drag for all trips of the newest vehicle. */
  private static List<Evidence> centred(List<Evidence> trips) {
    double offset = trips.stream().mapToDouble(trip -> trip.day().offset()).sum() / trips.size();
    double stretch = trips.stream().mapToDouble(trip -> trip.day().stretch()).sum() / trips.size();
    Evidence newest = trips.get(trips.size() - 1);
    List<Evidence> centred = new ArrayList<>();
    for (Evidence trip : trips) {
      DayConditions day = trip.day().shifted(-offset, -stretch);
      double drag = (sharesDrag(trip, newest) ? newest.day() : day).dragFactor();
      centred.add(
          trip.on(new DayConditions(day.mass(), drag, day.wind(), day.offset(), day.stretch())));
    }
    return centred;
  }

  private static boolean sharesDrag(Evidence trip, Evidence newest) {
    return LearnedRoad.isSameVehicle(trip.summary().vehicle(), newest.summary().vehicle());
  }

  private double[] solve() {
    List<View> views = trips.stream().map(View::of).toList();
    for (int stretch = 0; stretch < newest().stretchCount(); stretch++) {
      addStretch(views, stretch);
    }
    addPriors();
    return problem.solve().coefficients();
  }

  /** The rows of one stretch: each trip's load and its gradient, less their means. */
  private void addStretch(List<View> views, int stretch) {
    List<double[]> rows = new ArrayList<>();
    for (int trip = 0; trip < views.size(); trip++) {
      if (Evidence.covers(views.get(trip).means()[stretch])) {
        rows.add(row(views.get(trip), trip, stretch));
      }
    }
    subtractMean(rows);
    double weight = 1 / square(BALANCE_ERROR);
    for (double[] row : rows) {
      if (Math.abs(row[COMMON_MASS]) < MASS_SPREAD * LEAST_ACCELERATION) {
        row[COMMON_MASS] = 0;
      }
      if (Math.abs(row[DRAG]) < DRAG_SPREAD * usualDrag() * LEAST_SPEED_SQUARED) {
        row[DRAG] = 0;
      }
      add(row, row[unknowns], weight);
    }
  }

  /** Takes their mean off each of some rows. */
  static void subtractMean(List<double[]> rows) {
    double[] mean = new double[rows.isEmpty() ? 0 : rows.get(0).length];
    for (double[] row : rows) {
      Arrays.setAll(mean, i -> mean[i] + row[i] / rows.size());
    }
    for (double[] row : rows) {
      Arrays.setAll(row, i -> row[i] - mean[i]);
    }
  }

  /**
   * The gradient of a load, and last the load. A mass that all trips share scales the acceleration
   * and not the force, or else an infinite mass would fit best.
   */
  private double[] row(View view, int trip, int stretch) {
    Means means = view.means()[stretch];
    DayConditions day = view.trip().day();
    double[] row = new double[unknowns + 1];
    row[COMMON_MASS] = -MASS_SPREAD * means.acceleration();
    double drag = day.dragFactor() / day.mass();
    if (sharesDrag(view.trip(), newest())) {
      row[DRAG] = -DRAG_SPREAD * usualDrag() * means.speedSquared();
    }
    double slope = (view.ahead()[stretch] - view.behind()[stretch]) / (2 * SLOPE_SPAN);
    double place = (stretch + 0.5) * view.trip().length() / view.means().length;
    int first = COMMON + PER_TRIP * trip;
    row[first + LIGHTNESS] = MASS_SPREAD * (means.load(day) + means.acceleration());
    row[first + WIND] = -WIND_SPREAD * 2 * drag * Math.abs(means.speed() + day.wind());
    row[first + OFFSET] = Double.isNaN(slope) ? 0 : OFFSET_SPREAD * slope;
    row[first + STRETCH] = Double.isNaN(slope) ? 0 : STRETCH_SPREAD * slope * place;
    row[unknowns] = view.trip().gradeLoad(means);
    return row;
  }

  private void addPriors() {
    double[][] means = new double[PER_TRIP][unknowns];
    for (int trip = 0; trip < trips.size(); trip++) {
      DayConditions day = trips.get(trip).day();
      int first = COMMON + PER_TRIP * trip;
      double[] mass = unit(COMMON_MASS);
      mass[first + LIGHTNESS] = -1;
      double own = trips.get(trip).summary().estimate().mass();
      add(mass, (day.mass() / own - 1) / MASS_SPREAD, 1);
      add(unit(first + WIND), day.wind() / WIND_SPREAD, 1);
      add(unit(first + OFFSET), day.offset() / OFFSET_SPREAD, 1);
      add(unit(first + STRETCH), day.stretch() / STRETCH_SPREAD, 1);
      for (int unknown = 0; unknown < PER_TRIP; unknown++) {
        means[unknown][first + unknown] = 1;
      }
    }
    for (double[] mean : means) {
      add(mean, 0, PINNED);
    }
    double ownDrag = newest().summary().estimate().dragFactor();
    double excess = ownDrag > 0 ? newest().day().dragFactor() / ownDrag - 1 : 0;
    add(unit(DRAG), excess / DRAG_SPREAD, 1);
  }

  private double[] unit(int unknown) {
    double[] row = new double[unknowns];
    row[unknown] = 1;
    return row;
  }

  private void add(double[] gradient, double misfit, double weight) {
    problem.add(gradient, -misfit, weight);
  }

  private List<Evidence> moved(double[] change) {
    List<Evidence> moved = new ArrayList<>();
    for (Evidence trip : trips) {
      int first = COMMON + PER_TRIP * moved.size();
      DayConditions day = trip.day();
      Vehicle declared = trip.summary().vehicle();
      double heavier = MASS_SPREAD * (change[COMMON_MASS] - change[first + LIGHTNESS]);
      double drag =
          day.dragFactor() * (sharesDrag(trip, newest()) ? 1 + DRAG_SPREAD * change[DRAG] : 1);
      moved.add(
          trip.on(
              new DayConditions(
                  clamp(
                      day.mass() * (1 + heavier),
                      LEAST_MASS * declared.mass(),
                      MOST_MASS * declared.mass()),
                  clamp(
                      drag, LEAST_DRAG * declared.dragFactor(), MOST_DRAG * declared.dragFactor()),
                  clamp(day.wind() + WIND_SPREAD * change[first + WIND], -MOST_WIND, MOST_WIND),
                  clamp(
                      day.offset() + OFFSET_SPREAD * change[first + OFFSET],
                      -MOST_OFFSET,
                      MOST_OFFSET),
                  clamp(
                      day.stretch() + STRETCH_SPREAD * change[first + STRETCH],
                      -MOST_STRETCH,
                      MOST_STRETCH))));
    }
    return moved;
  }

  /** Per mass, and the same for all days, so that only the speeds tell it. */
  private double usualDrag() {
    return newest().day().dragFactor() / newest().day().mass();
  }

  private Evidence newest() {
    return trips.get(trips.size() - 1);
  }
}
