package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.sense.CarState;
import ecodrive.internal.sumo.traci.Events;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import ecodrive.internal.sumo.type.CarType;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One car on the road in SUMO, and SUMO's measures of it, whoever drives. */
final class SumoCar {
  /** A car that stands on a stop line has not crossed it, in m. */
  private static final double ON_THE_LINE = 1e-6;

  private static final double SECONDS_PER_HOUR = 3600;
  private static final double STANDING = 0.1;

  private final Poller poller;
  private final Car car;
  private final int seed;
  private final String id;
  private final double stepLength;
  private final Powertrain powertrain;
  private final Collisions collisions;
  private final List<Moment> log = new ArrayList<>();
  private CarState state;
  private String routeId;
  private boolean gone;
  private double rate;
  private double energy;
  private double standstill;
  private int redLights;

  /** For a car that has entered the road in the last step, which ended at a time in s. */
  SumoCar(Poller poller, Network network, Car car, int seed, double time) {
    this.poller = poller;
    this.car = car;
    this.seed = seed;
    id = Entry.idOf(car);
    routeId = id;
    stepLength = poller.traci().ask(Simulation.stepLength());
    powertrain = Powertrain.of(car.vehicle());
    collisions = new Collisions(poller, network, id);
    state = readState(time, null);
    log.add(new Moment(0, 0, 0, 0, 0));
  }

  /** SUMO's id of it. */
  String id() {
    return id;
  }

  Car car() {
    return car;
  }

  /** In s. */
  double stepLength() {
    return stepLength;
  }

  /** Since it entered the road, in s. */
  double elapsed() {
    return (log.size() - 1) * stepLength;
  }

  /** The last one seen, once the car is gone. */
  CarState state() {
    return state;
  }

  /** SUMO's measure of the last step, in g/s or W. */
  double rate() {
    return rate;
  }

  /** How long it has stood, in s, other than at a scheduled stop. */
  double standstill() {
    return standstill;
  }

  /** Whether it has driven off the end of its last lane. */
  boolean gone() {
    return gone;
  }

  void set(Property property, double value) {
    poller.traci().send(VehicleOrders.set(id, property, value));
  }

  /** The trip, which took a time in s. */
  SumoTrip arrived(double time) {
    return trip(time, Optional.empty());
  }

  SumoTrip lost(String what, double now) {
    return trip(elapsed(), Optional.of(Scenario.incident(seed, now, car.id(), what)));
  }

  private SumoTrip trip(double time, Optional<String> failure) {
    Moment last = log.get(log.size() - 1);
    List<String> crashes = collisions.descriptions();
    Measures measures =
        new Measures(
            failure.isEmpty(),
            time,
            last.fuel(),
            last.battery(),
            crashes.size(),
            collisions.overlaps(),
            redLights);
    return new SumoTrip(measures, log, crashes, failure);
  }

  /** Reads what a step has done to it. */
  void update(Events events) {
    gone = gone || events.arrived().contains(id);
    if (gone) {
      return;
    }
    CarState before = state;
    state = readState(events.time(), before.place());
    collisions.note(
        events.collisions(),
        state.place().lane(),
        what -> Scenario.incident(seed, events.time(), car.id(), what));
    countRedLights(before.signals(), state.odometer() - before.odometer());
    boolean held = state.speed() < STANDING && !poller.get(Vehicles.atStop(id));
    standstill = held ? standstill + stepLength : 0;
    meter(before.speed());
  }

  private void meter(double speedBefore) {
    CarType type = car.commute().type();
    rate = poller.get(type.rate(id));
    if (Double.isNaN(rate)) {
      rate = rateBeyondTheMotor((speedBefore + state.speed()) / 2);
    }
    energy += rate * stepLength;
    double time = log.size() * stepLength;
    log.add(
        type.electric()
            ? new Moment(time, state.odometer(), state.speed(), 0, energy / SECONDS_PER_HOUR)
            : new Moment(time, state.odometer(), state.speed(), energy, 0));
  }

  /** MMPEVEM gives no number where more is asked than the motor has, so that is full power. */
  private double rateBeyondTheMotor(double speed) {
    EnergyMap map = car.commute().type().rates().mapFor(car.vehicle());
    return map.rate(speed, map.maxForce(speed));
  }

  /** The best on a level road at its present speed, in m/s². */
  double bestAcceleration() {
    Vehicle vehicle = car.vehicle();
    double speed = state.speed();
    double force = powertrain.maxForce(speed);
    double drag = force < vehicle.maxForce() ? vehicle.dragFactor() * speed * speed : 0;
    return (force - vehicle.roadLoad(0) - drag) / vehicle.mass();
  }

  private CarState readState(double time, @Nullable Place before) {
    LaneId lane =
        poller.get(Vehicles.lane(id)).orElseThrow(() -> new TripLost("was taken off the road"));
    // SUMO's rerouters act as a vehicle enters an edge.
    if (before == null || !lane.equals(before.lane())) {
      keepRoute();
    }
    int edgeIndex = poller.get(Vehicles.edgeIndex(id));
    Place place = new Place(edgeIndex, lane, poller.get(Vehicles.lanePosition(id)));
    return new CarState(
        time,
        poller.get(Vehicles.odometer(id)),
        poller.get(Vehicles.speed(id)),
        place,
        poller.get(Vehicles.signalsAhead(id)));
  }

  private void keepRoute() {
    Traci traci = poller.traci();
    if (!traci.ask(Vehicles.routeId(id)).equals(routeId)) {
      int edgeIndex = traci.ask(Vehicles.edgeIndex(id));
      traci.send(VehicleOrders.setEdges(id, car.commute().itinerary().edgesAfter(edgeIndex - 1)));
      routeId = traci.ask(Vehicles.routeId(id));
      poller.forget(id);
    }
  }

  private void countRedLights(List<SignalAhead> signals, double moved) {
    for (SignalAhead signal : signals) {
      if (signal.distance() + ON_THE_LINE < moved
          && Signals.isRed(poller.get(Signals.state(signal.id())).charAt(signal.link()))) {
        redLights++;
      }
    }
  }
}
