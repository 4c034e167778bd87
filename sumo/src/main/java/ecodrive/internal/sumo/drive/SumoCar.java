package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The car on one day in SUMO, and SUMO's measures of it, whoever drives.
 *
 * <p>It takes the place of the user's vehicle as that departs. So it starts from rest, at the same
 * place and on the same route every day, and SUMO still chooses a safe moment for it.
 */
final class SumoCar {
  /** A car that stands on a stop line has not crossed it, in m. */
  private static final double ON_THE_LINE = 1e-6;

  /** Where SUMO has the car, in SI units. */
  record State(
      double time, double odometer, double speed, Place place, List<SignalAhead> signals) {}

  private final Traci traci;
  private final Commute commute;
  private final int seed;
  private final String id;
  private final double stepLength;
  private final double acceleration;
  private final List<Moment> log = new ArrayList<>();
  private State state;
  private String routeId;
  private boolean gone;
  private boolean colliding;
  private double fuel;
  private int collisions;
  private int redLights;

  /** Runs the simulation until the car has entered the road. Its top speed is in m/s. */
  SumoCar(Traci traci, Commute commute, Vehicle vehicle, double maxSpeed, int seed) {
    this.traci = traci;
    this.commute = commute;
    this.seed = seed;
    id = commute.scenario().vehicleId() + ".ecodrive";
    routeId = id;
    stepLength = traci.ask(Simulation.stepLength());
    replaceUsersVehicle();
    set(Property.SPEED_FACTOR, 1);
    set(Property.MAX_SPEED, maxSpeed);
    acceleration = (vehicle.maxForce() - vehicle.roadLoad(0)) / vehicle.mass();
    set(Property.ACCELERATION, acceleration);
    set(Property.DECELERATION, (vehicle.roadLoad(0) - vehicle.minForce()) / vehicle.mass());
    traci.send(VehicleOrders.setEmissionClass(id, commute.emissionClass()));
    awaitRoom();
    state = readState();
    log.add(new Moment(0, 0, 0, 0));
  }

  String id() {
    return id;
  }

  /** In s. */
  double stepLength() {
    return stepLength;
  }

  /** The best on a level road, in m/s². */
  double acceleration() {
    return acceleration;
  }

  /** The last one seen, once the car is gone. */
  State state() {
    return state;
  }

  /** Whether it has driven off the end of its last lane. */
  boolean gone() {
    return gone;
  }

  void set(Property property, double value) {
    traci.send(VehicleOrders.set(id, property, value));
  }

  SumoTrip trip(boolean arrived, double time) {
    return new SumoTrip(new Measures(arrived, time, fuel, collisions, redLights), log);
  }

  IllegalStateException lost(String what) {
    return commute.scenario().lost(traci, seed, what);
  }

  /** Advances the simulation by one step. */
  void step() {
    traci.step();
    Supplier<List<String>> arrived = traci.askLater(Simulation.arrived());
    Supplier<List<String>> crashed = traci.askLater(Simulation.colliding());
    commute.scenario().requireNoTeleport(traci, seed, id);
    boolean collides = crashed.get().contains(id);
    collisions += collides && !colliding ? 1 : 0;
    colliding = collides;
    gone = arrived.get().contains(id);
    if (!gone) {
      Supplier<Double> fuelRate = traci.askLater(Vehicles.fuelRate(id));
      State before = state;
      state = readState();
      fuel += fuelRate.get() * stepLength;
      countRedLights(before.signals(), state.odometer() - before.odometer());
      log.add(new Moment(log.size() * stepLength, state.odometer(), state.speed(), fuel));
    }
  }

  private void replaceUsersVehicle() {
    Scenario scenario = commute.scenario();
    scenario.awaitDeparture(traci);
    String type = traci.ask(Vehicles.type(scenario.vehicleId()));
    Place start = commute.itinerary().start();
    traci.send(Simulation.addRoute(routeId, commute.itinerary().edges()));
    traci.send(VehicleOrders.add(id, routeId, type, start.lane(), start.position()));
    traci.send(VehicleOrders.remove(scenario.vehicleId()));
  }

  private void awaitRoom() {
    for (long steps = 0; steps * stepLength < Scenario.LONGEST_WAIT; steps++) {
      traci.step();
      Supplier<Integer> expected = traci.askLater(Simulation.expectedVehicles());
      if (traci.ask(Simulation.departed()).contains(id)) {
        return;
      }
      if (expected.get() == 0) {
        break;
      }
    }
    throw lost("found no room to enter the road");
  }

  private State readState() {
    Supplier<Double> time = traci.askLater(Simulation.time());
    Supplier<Double> odometer = traci.askLater(Vehicles.odometer(id));
    Supplier<Double> speed = traci.askLater(Vehicles.speed(id));
    Supplier<Integer> edgeIndex = traci.askLater(Vehicles.edgeIndex(id));
    Supplier<Optional<LaneId>> lane = traci.askLater(Vehicles.lane(id));
    Supplier<Double> position = traci.askLater(Vehicles.lanePosition(id));
    Supplier<List<SignalAhead>> signals = traci.askLater(Vehicles.signalsAhead(id));
    if (!traci.ask(Vehicles.routeId(id)).equals(routeId)) {
      undoRerouting(edgeIndex.get());
      return readState();
    }
    LaneId on = lane.get().orElseThrow(() -> lost("was taken off the road"));
    Place place = new Place(edgeIndex.get(), on, position.get());
    return new State(time.get(), odometer.get(), speed.get(), place, signals.get());
  }

  private void undoRerouting(int edgeIndex) {
    traci.send(VehicleOrders.setEdges(id, commute.itinerary().edgesAfter(edgeIndex - 1)));
    routeId = traci.ask(Vehicles.routeId(id));
  }

  private void countRedLights(List<SignalAhead> signals, double moved) {
    for (SignalAhead signal : signals) {
      if (signal.distance() + ON_THE_LINE < moved
          && Signals.isRed(traci.ask(Signals.state(signal.id())).charAt(signal.link()))) {
        redLights++;
      }
    }
  }
}
