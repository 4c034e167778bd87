package ecodrive.internal.controller.control;

import ecodrive.internal.controller.learning.LearnedRoad;
import ecodrive.internal.controller.learning.TrafficDelay;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.mpc.SafeSet;
import ecodrive.internal.controller.planning.Itinerary;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.controller.trip.VehicleEstimate;
import ecodrive.route.Route;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** All that a trip starts from: the road's rules and what earlier trips taught. Immutable. */
public final class Briefing {
  /** A trip that began further along than this, in m, does not cover the road. */
  private static final double AT_START = 5;

  final Itinerary itinerary;
  final VehicleEstimate estimate;
  final TrafficDelay trafficDelay;

  /** The best trips that were on time on a free road with these settings, best first. */
  final List<SafeTrip> safeTrips;

  /** Whether the newest trip was driven under this deadline too. */
  final boolean deadlineTried;

  /** The sine of the road angle in equal cells; empty while the road is unknown. */
  private final double[] sines;

  record SafeTrip(int number, long tuning, List<Sample> samples) {
    static SafeTrip of(StoredTrip stored) {
      return new SafeTrip(
          stored.number(), stored.trip().summary().tuning(), stored.trip().samples());
    }
  }

  private Briefing(
      Itinerary itinerary,
      VehicleEstimate estimate,
      double[] sines,
      TrafficDelay trafficDelay,
      List<SafeTrip> safeTrips,
      boolean deadlineTried) {
    this.deadlineTried = deadlineTried;
    this.itinerary = itinerary;
    this.estimate = estimate;
    this.sines = sines;
    this.trafficDelay = trafficDelay;
    this.safeTrips = safeTrips;
  }

  /**
   * Learns from earlier trips, given oldest first.
   *
   * @param useElevation whether the route's elevation may serve until there is a trip
   */
  public static Briefing learn(
      Settings settings, Route route, boolean useElevation, List<StoredTrip> trips) {
    Itinerary itinerary = Itinerary.of(route, settings.maxSpeed());
    if (trips.isEmpty()) {
      return new Briefing(
          itinerary,
          VehicleEstimate.of(settings.vehicle()),
          useElevation ? LearnedRoad.sinesOf(route) : new double[0],
          TrafficDelay.learn(route.length(), List.of()),
          List.of(),
          false);
    }
    LearnedRoad road = new LearnedRoad(route.length(), trips);
    List<SafeTrip> safeTrips =
        road.trips().stream()
            .filter(stored -> isSafe(stored.trip(), settings, itinerary))
            .sorted(Comparator.comparingDouble(stored -> stored.trip().summary().fuel()))
            .limit(SafeSet.MAX_NEAR)
            .map(SafeTrip::of)
            .toList();
    return new Briefing(
        itinerary,
        road.estimate(settings.vehicle()),
        road.sines(),
        TrafficDelay.learn(route.length(), trips.stream().map(StoredTrip::trip).toList()),
        safeTrips,
        trips.get(trips.size() - 1).trip().summary().deadline() == settings.deadline());
  }

  private static boolean isSafe(Trip stored, Settings settings, Itinerary itinerary) {
    TripSummary trip = stored.summary();
    return stored.samples().get(0).position() < AT_START
        && trip.onTime()
        && !trip.hindered()
        && trip.vehicle().equals(settings.vehicle())
        && trip.deadline() == settings.deadline()
        && trip.rules() == itinerary.fingerprint();
  }

  /** The road as it loads a vehicle, if it is known. */
  Optional<LoadMap> road(VehicleModel vehicle) {
    return sines.length == 0
        ? Optional.empty()
        : Optional.of(new LoadMap(vehicle, itinerary.length(), sines));
  }

  public void write(DataOutput out) throws IOException {
    itinerary.write(out);
    Numbers.write(
        out,
        estimate.mass(),
        estimate.dragFactor(),
        estimate.timeConstant(),
        estimate.deadTime(),
        estimate.maxPower());
    Numbers.write(out, sines);
    trafficDelay.write(out);
    out.writeInt(safeTrips.size());
    for (SafeTrip trip : safeTrips) {
      out.writeInt(trip.number());
      out.writeLong(trip.tuning());
      Logbook.write(out, trip.samples());
    }
    out.writeBoolean(deadlineTried);
  }

  public static Briefing read(DataInput in) throws IOException {
    Itinerary itinerary = Itinerary.read(in);
    double[] values = new double[5];
    Numbers.readInto(in, values);
    VehicleEstimate estimate =
        new VehicleEstimate(values[0], values[1], values[2], values[3], values[4]);
    double[] sines = Numbers.read(in);
    boolean positive = estimate.mass() > 0 && estimate.timeConstant() > 0;
    if (!positive || Arrays.stream(sines).anyMatch(sine -> Math.abs(sine) >= 1)) {
      throw new IOException("what was learned describes no vehicle or no road");
    }
    TrafficDelay trafficDelay = TrafficDelay.read(in, itinerary.length());
    List<SafeTrip> safeTrips = new ArrayList<>();
    for (int left = Numbers.readCount(in, SafeSet.MAX_NEAR); left > 0; left--) {
      safeTrips.add(
          new SafeTrip(Numbers.readCount(in, Integer.MAX_VALUE), in.readLong(), Logbook.read(in)));
    }
    if (safeTrips.stream().anyMatch(trip -> trip.samples().isEmpty())) {
      throw new IOException("a stored trip has no samples");
    }
    return new Briefing(
        itinerary, estimate, sines, trafficDelay, List.copyOf(safeTrips), in.readBoolean());
  }
}
