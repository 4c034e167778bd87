package ecodrive.internal.controller.identification;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.identification.MeteredPowertrain.Choice;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.vehicle.powertrain.EngineDrag;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a trip starts from: the road's rules, and what earlier trips taught.
 *
 * @param sines of the road angle in equal cells; empty while the road is unknown
 * @param coverage where they can be driven by; elsewhere they only stand in for the plan
 * @param powertrain learned or declared
 * @param safeTrips the best trips that were on time on a free road with these settings, best first
 * @param meterLag by how many seconds the meter is behind the wheel force
 * @param engineDrag unknown if the powertrain itself knows the gears
 * @param drivelineTrips the numbers of those that show what the gearbox does and obeys
 */
public record LearnedModel(
    RoadRules rules,
    List<Double> sines,
    Coverage coverage,
    VehicleEstimate vehicle,
    Powertrain powertrain,
    TrafficDelay trafficDelay,
    List<SafeTrip> safeTrips,
    MeterGuard guard,
    double meterLag,
    EngineDrag engineDrag,
    List<Integer> drivelineTrips) {
  public static final int MAX_SAFE_TRIPS = 3;

  /** That many for each start. A memory loads no more trips than this in all. */
  public static final int MAX_SAFE_TRIPS_IN_ALL = 16;

  /** A stored trip of the paper's safe set. */
  public record SafeTrip(int number, List<Sample> samples) {
    public Start start() {
      return new Start(samples.get(0).position(), samples.get(0).speed());
    }

    /** The other modes need only its start, and would carry the rest in every saved state. */
    private SafeTrip neededBy(Mode mode) {
      boolean whole = mode == Mode.SAMPLED || mode == Mode.POLYNOMIAL;
      return whole ? this : new SafeTrip(number, List.of(samples.get(0)));
    }
  }

  /**
   * Learns from earlier trips, given oldest first.
   *
   * @param useElevation whether the route's elevation may serve where no trip has been
   */
  public static LearnedModel learn(
      Settings settings, Route route, boolean useElevation, List<StoredTrip> trips) {
    Vehicle declared = settings.vehicle();
    RoadRules rules = RoadRules.of(settings, route);
    if (trips.isEmpty()) {
      double[] sines = useElevation ? LearnedRoad.sinesOf(route) : new double[0];
      return new LearnedModel(
          rules,
          boxed(sines),
          Coverage.WHOLE,
          VehicleEstimate.of(declared).drivenBy(settings.actuation(), declared),
          Powertrain.of(declared),
          TrafficDelay.NONE,
          List.of(),
          MeterGuard.IDLE,
          0,
          EngineDrag.UNKNOWN,
          List.of());
    }
    LearnedRoad road =
        new LearnedRoad(route.length(), PedalFit.remodelled(trips, declared, route.length()));
    VehicleEstimate vehicle = road.estimate(declared).drivenBy(settings.actuation(), declared);
    Optional<MeteredPowertrain> metered =
        MeteredPowertrain.of(declared, settings.batteryEquivalent(), road.tripsOf(declared));
    Optional<Choice> choice = metered.map(meter -> meter.choose(settings.requests()));
    Powertrain powertrain =
        choice.flatMap(Choice::learned).orElseGet(() -> Powertrain.of(declared));
    MeterGuard guard =
        metered.isEmpty()
            ? MeterGuard.IDLE
            : metered
                .get()
                .guard(
                    choice.orElseThrow(),
                    settings,
                    route.length(),
                    trip -> isSameTask(trip, settings, rules));
    LongitudinalDynamics dynamics = new LongitudinalDynamics(declared, powertrain, vehicle);
    EnergyModel energy = new EnergyModel(dynamics, settings.comfortWeight());
    Coverage seen = Coverage.of(route.length(), road.trips());
    double[] felt = road.sines();
    double[] sines =
        seen.filled(
            route.length(),
            felt,
            useElevation ? LearnedRoad.sinesOf(route) : new double[felt.length]);
    Coverage coverage =
        useElevation
            ? new Coverage(Coverage.WHOLE.stretches(), seen.trips())
            : seen.withSight(Margins.sightAt(topSpeed(road.trips()), dynamics));
    List<Trip> driven = road.trips().stream().map(StoredTrip::trip).toList();
    List<StoredTrip> safe =
        road.trips().stream().filter(stored -> isSafe(stored.trip(), settings, rules)).toList();
    return new LearnedModel(
        rules.expecting(LimitLearning.learn(rules, driven), settings.tunables()),
        coverage.stretches().isEmpty() ? List.of() : boxed(sines),
        coverage,
        vehicle,
        powertrain,
        TrafficDelay.learn(route.length(), driven),
        cheapest(safe, energy, dynamics).stream()
            .map(trip -> trip.neededBy(settings.mode()))
            .toList(),
        guard,
        Math.max(0, choice.map(Choice::meterLag).orElse(0.0)),
        metered
            .filter(meter -> powertrain.modes().stream().allMatch(mode -> mode.gear() == 0))
            .map(MeteredPowertrain::engineDrag)
            .orElse(EngineDrag.UNKNOWN),
        metered.map(MeteredPowertrain::drivelineTrips).orElse(List.of()));
  }

  private static double topSpeed(List<StoredTrip> trips) {
    double top = 0;
    for (StoredTrip stored : trips) {
      top =
          Math.max(
              top, stored.trip().samples().stream().mapToDouble(Sample::speed).max().orElse(0));
    }
    return top;
  }

  /** The numbers of the stored trips that stay worth loading, however old they get. */
  public List<Integer> tripsToKeep() {
    return Stream.of(
            drivelineTrips,
            coverage.trips(),
            guard.evidence(),
            safeTrips.stream().map(SafeTrip::number).toList())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static boolean isSafe(Trip stored, Settings settings, RoadRules rules) {
    return stored.summary().onTime()
        && stored.isUndisturbed()
        && isSameTask(stored, settings, rules);
  }

  private static boolean isSameTask(Trip stored, Settings settings, RoadRules rules) {
    TripSummary trip = stored.summary();
    return LearnedRoad.isSameVehicle(trip.vehicle(), settings.vehicle())
        && trip.vehicle().maxForce() <= settings.vehicle().maxForce()
        && trip.vehicle().minForce() >= settings.vehicle().minForce()
        && trip.deadline() == settings.deadline()
        && trip.rules() == rules.fingerprint();
  }

  /** By today's stage cost, which is what Learning MPC keeps from rising. */
  private static List<SafeTrip> cheapest(
      List<StoredTrip> trips, EnergyModel energy, LongitudinalDynamics vehicle) {
    record Priced(SafeTrip trip, double cost) {}
    List<Priced> priced = new ArrayList<>();
    for (StoredTrip stored : trips) {
      List<Sample> samples = stored.trip().samples();
      double cost = 0;
      for (int i = 1; i < samples.size(); i++) {
        cost += samples.get(i - 1).costUntil(samples.get(i), energy, vehicle);
      }
      priced.add(new Priced(new SafeTrip(stored.number(), samples), cost));
    }
    priced.sort(Comparator.comparingDouble(Priced::cost));
    List<SafeTrip> kept = new ArrayList<>();
    for (Priced next : priced) {
      if (kept.size() < MAX_SAFE_TRIPS_IN_ALL
          && from(next.trip().start(), kept).size() < MAX_SAFE_TRIPS) {
        kept.add(next.trip());
      }
    }
    return List.copyOf(kept);
  }

  /** The numbers of the safe trips that had this start, best first. */
  public List<Integer> safeTripsFrom(Start start) {
    return from(start, safeTrips);
  }

  private static List<Integer> from(Start start, List<SafeTrip> trips) {
    return trips.stream()
        .filter(trip -> start.serves(trip.start()) || trip.start().serves(start))
        .map(SafeTrip::number)
        .toList();
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** A declared vehicle as it really behaves. */
  public LongitudinalDynamics dynamics(Vehicle declared) {
    return new LongitudinalDynamics(declared, powertrain, vehicle);
  }

  /** The road as it loads a vehicle, if it is known. */
  public Optional<RoadLoad> road(LongitudinalDynamics dynamics) {
    double[] cells = sines.stream().mapToDouble(Double::doubleValue).toArray();
    return sines.isEmpty()
        ? Optional.empty()
        : Optional.of(new LoadMap(dynamics, rules.length(), cells));
  }
}
