package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.sense.CarState;
import ecodrive.internal.sumo.traci.Events;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Simulation;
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

/** One car on the road in SUMO, and SUMO's measures of it, whoever drives. */
final class SumoCar {
  /** A car that stands on a stop line has not crossed it, in m. */
  private static final double ON_THE_LINE = 1e-6;

  private static final double SECONDS_PER_HOUR = 3600;
  private static final double STANDING = 0.1;

  /** Less than this above the limit is no speeding, in m/s. */
  private static final double LEEWAY = 0.1;

  /** SUMO needs an acceleration above zero, in m/s². */
  private static final double LEAST_ACCELERATION = 0.05;

  private final Poller poller;
  private final Car car;
  private final int seed;
  private final String id;
  private final double stepLength;
  private final Powertrain powertrain;
  private final Collisions collisions;
  private final Navigator navigator;
  private final List<Moment> log = new ArrayList<>();
  private CarState state;
  private boolean arrived;
  private double acceleration;
  private double rate;
  private double energy;
  private double standstill;
  private double speeding;
  private double overridden;
  private int redLights;

  /** For a car that is on a lane after the last step, which ended at a time in s. */
  SumoCar(Poller poller, Network network, Car car, int seed, double time) {
    this.poller = poller;
    this.car = car;
    this.seed = seed;
    id = car.id();
    stepLength = poller.traci().ask(Simulation.stepLength());
    powertrain = Powertrain.of(car.vehicle());
    collisions = new Collisions(poller, network, id);
    navigator = new Navigator(poller, car.commute());
    state = readState(time, poller.get(Vehicles.lane(id)).orElseThrow());
    log.add(new Moment(0, state.position(), state.speed(), 0, 0));
  }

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
    return now().time();
  }

  Moment now() {
    return log.get(log.size() - 1);
  }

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

  /** Whether it has reached its destination, where SUMO takes it off the road. */
  boolean arrived() {
    return arrived;
  }

  /** Whether it is above the limit, as it may be when it enters, or when a sign has changed. */
  boolean isTooFast() {
    return state.speed() > state.limit() + LEEWAY;
  }

  void set(Property property, double value) {
    poller.traci().send(VehicleOrders.set(id, property, value));
  }

  /** Counts the last step as one that SUMO's driver decided in the controller's place. */
  void noteOverride() {
    overridden += stepLength;
  }

  /**
   * SUMO knows no limit of power, so the car's becomes one of acceleration, up to a most in m/s².
   */
  void holdToPower(double most) {
    Vehicle vehicle = car.vehicle();
    double speed = state.speed();
    double force = powertrain.maxForce(speed);
    double drag = force < vehicle.maxForce() ? vehicle.dragFactor() * speed * speed : 0;
    double best = Math.min(most, (force - vehicle.roadLoad(0) - drag) / vehicle.mass());
    if (best != acceleration) {
      acceleration = best;
      set(Property.ACCELERATION, Math.max(LEAST_ACCELERATION, best));
    }
  }

  /** The trip, with a line on why it was given up if it was. */
  SumoTrip trip(Optional<String> failure) {
    List<String> crashes = collisions.descriptions();
    Measures measures =
        new Measures(
            failure.isEmpty(),
            elapsed(),
            now().fuel(),
            now().battery(),
            log.get(0).speed(),
            state.speed(),
            new Measures.Conduct(
                crashes.size(), collisions.overlaps(), redLights, speeding, overridden));
    return new SumoTrip(measures, log, crashes, failure);
  }

  /** Reads what a step has done to it. */
  void update(Events events) {
    CarState before = state;
    boolean gone = events.arrived().contains(id);
    if (gone && !navigator.mayEndAt(before)) {
      throw new TripLost("was removed by SUMO before it reached its destination");
    }
    arrived = gone;
    Optional<LaneId> lane = arrived ? Optional.empty() : poller.get(Vehicles.lane(id));
    if (lane.isPresent()) {
      state = readState(events.time(), lane.get());
      rate = readRate((before.speed() + state.speed()) / 2);
      countOffences(before, events);
    } else {
      // SUMO tells nothing of the step in which a car leaves, which is taken to be like the last.
      double speed = arrived ? before.speed() : 0;
      double position = before.position() + speed * stepLength;
      state =
          new CarState(events.time(), position, speed, before.lane(), before.limit(), List.of());
      rate = arrived ? rate : 0;
    }
    boolean held = lane.isPresent() && state.speed() < STANDING && !poller.get(Vehicles.atStop(id));
    standstill = held ? standstill + stepLength : 0;
    energy += rate * stepLength;
    double time = log.size() * stepLength;
    log.add(
        car.commute().type().electric()
            ? new Moment(time, state.position(), state.speed(), 0, energy / SECONDS_PER_HOUR)
            : new Moment(time, state.position(), state.speed(), energy, 0));
  }

  private CarState readState(double time, LaneId lane) {
    navigator.keepRoute();
    return new CarState(
        time,
        navigator.position(),
        poller.get(Vehicles.speed(id)),
        lane,
        navigator.limit(lane),
        poller.get(Vehicles.signalsAhead(id)));
  }

  /** MMPEVEM gives no number where more is asked than the motor has, so that is full power. */
  private double readRate(double meanSpeed) {
    CarType type = car.commute().type();
    double read = poller.get(type.rate(id));
    if (Double.isNaN(read)) {
      EnergyMap map = type.rates().mapFor(car.vehicle());
      return map.rate(meanSpeed, map.maxForce(meanSpeed));
    }
    return read;
  }

  private void countOffences(CarState before, Events events) {
    collisions.note(
        events.collisions(),
        state.lane(),
        what -> Scenario.incident(seed, events.time(), id, what));
    for (SignalAhead signal : before.signals()) {
      if (signal.distance() + ON_THE_LINE < state.position() - before.position()
          && Signals.isRed(poller.get(Signals.state(signal.id())).charAt(signal.link()))) {
        redLights++;
      }
    }
    // Braking from too fast an entry, or for a sign that has just changed, is no offence. Nor is a
    // step that ends just where a lower limit begins.
    boolean brakes = state.speed() < before.speed() - LEEWAY;
    speeding += isTooFast() && state.speed() > before.limit() + LEEWAY && !brakes ? stepLength : 0;
  }
}
