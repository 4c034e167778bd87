package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.identification.EnergyBalance.Means;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The grade of a road and the vehicles that drove it, learned by inverting the dynamics.
 *
 * <p>Trips that agree are one road, and the others are left out: so one odd day cannot move the
 * map, and two roads can share a name.
 */
public final class LearnedRoad {
  private static final double SHORTEST_CELL = 5;
  private static final int MAX_CELLS = 50_000;

  /** A trip with a measured force speaks for the road until this many without have followed. */
  private static final int MOST_UNMEASURED = 2;

  /** Declared bodies that differ by less than this share are one vehicle. */
  private static final double SAME_VEHICLE = 0.01;

  /** A trip this many times as long as another says much more of the road. */
  private static final double LONGER = 2;

  private static final double CLEARLY_MORE = 1.3;

  /** The ratio of two masses that no usual load explains. */
  private static final double ODD_MASS = 0.62;

  private final double length;
  private final List<StoredTrip> trips;

  /** Those of them that the map is made from, each on its own day. */
  private final List<Evidence> evidence;

  /** Learns from one trip or more, oldest first. */
  public LearnedRoad(double length, List<StoredTrip> loaded) {
    this.length = length;
    // Where the position jumps on most days, that is how this road is measured.
    List<StoredTrip> steady = loaded.stream().filter(trip -> !trip.trip().jumps()).toList();
    List<StoredTrip> stored = 2 * steady.size() >= loaded.size() ? steady : loaded;
    List<Evidence> all = stored.stream().map(trip -> Evidence.of(trip, length)).toList();
    Road road = next(roadsIn(all), stored);
    trips = road.trips().stream().map(Evidence::stored).toList();
    // What a modelled force gets wrong would be learned as grade.
    evidence =
        DayFit.fit(
            road.trips().stream().filter(trip -> !road.measured() || isMeasured(trip)).toList());
  }

  /**
   * Trips that agree, oldest first, and whether the one that they were compared with had a force.
   */
  private record Road(List<Evidence> trips, boolean measured) {
    boolean holds(StoredTrip stored) {
      return trips.stream().anyMatch(trip -> trip.stored().number() == stored.number());
    }
  }

  /** The most recently driven first. */
  private static List<Road> roadsIn(List<Evidence> all) {
    List<Road> roads = new ArrayList<>();
    List<Evidence> left = all;
    while (!left.isEmpty()) {
      int reference = widened(referenceIn(left), left);
      List<Evidence> agreeing = new ArrayList<>();
      List<Evidence> others = new ArrayList<>();
      for (int i = 0; i < left.size(); i++) {
        Evidence trip = left.get(i);
        (i == reference ? Optional.of(trip) : matched(trip, left.get(reference)))
            .ifPresentOrElse(agreeing::add, () -> others.add(trip));
      }
      roads.add(new Road(agreeing, isMeasured(left.get(reference))));
      left = others;
    }
    return roads;
  }

  /**
   * The road that comes next: of those driven twice, the one that has most often followed the
   * newest trip's. That is the same one again, or the way back. Failing that, it is the most
   * driven.
   */
  private static Road next(List<Road> roads, List<StoredTrip> stored) {
    Road newest =
        roads.stream()
            .filter(road -> road.holds(stored.get(stored.size() - 1)))
            .findFirst()
            .orElseThrow();
    ToDoubleFunction<Road> followed =
        road ->
            road.trips().size() < 2
                ? 0
                : IntStream.range(1, stored.size())
                    .filter(i -> newest.holds(stored.get(i - 1)) && road.holds(stored.get(i)))
                    .count();
    Comparator<Road> likelier =
        Comparator.comparingDouble(followed).thenComparingInt(road -> road.trips().size());
    Road best = roads.get(0);
    for (Road road : roads) {
      best = likelier.compare(road, best) > 0 ? road : best;
    }
    return best;
  }

  private static int referenceIn(List<Evidence> all) {
    int newest = all.size() - 1;
    for (int i = newest; i >= Math.max(0, newest - MOST_UNMEASURED); i--) {
      if (isMeasured(all.get(i))) {
        return i;
      }
    }
    return newest;
  }

  /** A short run would agree with any road, so the newest long trip that it agrees with leads. */
  private static int widened(int reference, List<Evidence> all) {
    Evidence newest = all.get(reference);
    double longest = all.stream().mapToDouble(LearnedRoad::span).max().orElse(0);
    for (int i = reference - 1; i >= 0 && longest > LONGER * span(newest); i--) {
      Evidence trip = all.get(i);
      if (LONGER * span(trip) >= longest
          && isMeasured(trip) == isMeasured(newest)
          && matched(newest, trip).isPresent()) {
        return i;
      }
    }
    return reference;
  }

  private static double span(Evidence trip) {
    return trip.stored().trip().reach() - trip.stored().trip().origin();
  }

  private static boolean isMeasured(Evidence trip) {
    return trip.summary().estimate().forceMeasured();
  }

  /** A trip on the reference's odometer, if some two days make one road of them. */
  private static Optional<Evidence> matched(Evidence trip, Evidence reference) {
    List<Evidence> pair = DayFit.fit(List.of(Disagreement.aligned(trip, reference), reference));
    Disagreement left = Disagreement.between(pair.get(0), pair.get(1));
    // Trips that were pushed apart until they hardly overlap have not been shown to agree.
    boolean overlap = 2 * left.stretches() + 1 >= Disagreement.between(trip, reference).stretches();
    if (!overlap || !left.allowsOneRoad()) {
      return Optional.empty();
    }
    DayConditions own = pair.get(0).day();
    DayConditions other = pair.get(1).day();
    double offset = own.offset() - other.offset();
    return Optional.of(trip.on(trip.day().shifted(offset, own.stretch() - other.stretch())));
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
    return trips;
  }

  /** Those of them that tell how a declared vehicle answers its commands and uses energy. */
  public List<StoredTrip> tripsOf(Vehicle declared) {
    List<Evidence> usual = usual(declared);
    List<Integer> odd =
        evidence.stream()
            .filter(trip -> !usual.contains(trip))
            .map(trip -> trip.stored().number())
            .toList();
    return trips.stream().filter(trip -> !odd.contains(trip.number())).toList();
  }

  /** A day whose mass seems far from the others' may have had a wrong force, and is left out. */
  private List<Evidence> usual(Vehicle declared) {
    List<Evidence> own =
        evidence.stream()
            .filter(trip -> isSameVehicle(trip.summary().vehicle(), declared))
            .toList();
    // The declared mass settles a tie.
    double[] masses =
        DoubleStream.concat(
                own.stream().mapToDouble(trip -> trip.day().mass()),
                own.size() % 2 == 0 ? DoubleStream.of(declared.mass()) : DoubleStream.empty())
            .sorted()
            .toArray();
    double median = masses[masses.length / 2];
    List<Evidence> usual =
        own.stream()
            .filter(
                trip ->
                    trip.day().mass() > ODD_MASS * median && ODD_MASS * trip.day().mass() < median)
            .toList();
    return usual.isEmpty() ? own : usual;
  }

  /** How a declared vehicle really behaves with its usual load, as far as its own trips tell. */
  public VehicleEstimate estimate(Vehicle declared) {
    List<Evidence> own = usual(declared);
    if (own.isEmpty()) {
      return VehicleEstimate.of(declared);
    }
    Evidence last = own.get(own.size() - 1);
    double mass = own.stream().mapToDouble(trip -> trip.day().mass()).sum() / own.size();
    return last.summary()
        .estimate()
        .withBody(mass, last.day().dragFactor())
        .withPower(powerLimit(own));
  }

  /** The highest limit that a trip has met, unless another has shown clearly more power. */
  private static double powerLimit(List<Evidence> trips) {
    double met = 0;
    double shown = 0;
    for (Evidence trip : trips) {
      double limit = trip.summary().estimate().maxPower();
      met = Double.isFinite(limit) ? Math.max(met, limit) : met;
      List<Sample> samples = trip.stored().trip().samples();
      for (int i = 1; i < samples.size() && isMeasured(trip); i++) {
        shown =
            Math.max(shown, Math.min(samples.get(i - 1).wheelPower(), samples.get(i).wheelPower()));
      }
    }
    return met > 0 && shown < CLEARLY_MORE * met ? met : Double.POSITIVE_INFINITY;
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
    for (Evidence trip : evidence) {
      LongitudinalDynamics model =
          new LongitudinalDynamics(trip.summary().vehicle(), trip.summary().estimate());
      Means[] cells = trip.balance().along(trip.day(), length, sums.length);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += cells[i].covered() * model.sine(cells[i].load(trip.day()));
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
}
