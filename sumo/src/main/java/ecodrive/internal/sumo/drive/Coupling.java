package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.trip.ClosedLoop;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * One trip of the controller in SUMO. In each of SUMO's steps the controller is told what is ahead,
 * controller and plant take one step or several, and SUMO's car is moved to where the plant is.
 */
public final class Coupling {
  /**
   * The car and its controller's settings, in SI units.
   *
   * @param timeLimit when to give the trip up
   */
  public record Setup(
      Vehicle vehicle, double maxSpeed, double sampleTime, double timeHeadway, double timeLimit) {}

  /** The car is at a scheduled stop, or its destination, within this distance in m. */
  private static final double NEARBY = 2;

  /** Lanes through a junction differ in length, so SUMO's end may come this much early, in m. */
  private static final double LAST_STRETCH = 100;

  /** SUMO's stop ends this long before the controller's, in s, so that it never holds the car. */
  private static final double STOP_RELEASE = 5;

  private static final double ROUNDING = 1e-9;

  private final Traci traci;
  private final Route route;
  private final SumoCar car;
  private final Slave controller;
  private final Slave plant;
  private final Setup setup;
  private final Deque<Route.Point> stops;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Surroundings> inputs = new ArrayList<>();

  private Coupling(
      Traci traci, Route route, SumoCar car, Slave controller, Slave plant, Setup setup) {
    this.traci = traci;
    this.route = route;
    this.car = car;
    this.controller = controller;
    this.plant = plant;
    this.setup = setup;
    stops = new ArrayDeque<>(route.stops());
  }

  /** Drives one day with models that have just been started on the commute's route. */
  public static ControlledTrip drive(
      Commute commute,
      int seed,
      Slave controller,
      Slave plant,
      Setup setup,
      Consumer<Sample> observer) {
    try (Sumo sumo = commute.scenario().start(seed)) {
      Traci traci = sumo.traci();
      Network network = new Network(traci, commute.itinerary().edges());
      SumoCar car = new SumoCar(traci, commute, setup.vehicle(), setup.maxSpeed(), seed);
      traci.send(VehicleOrders.disableSpeedChecks(car.id()));
      car.set(Property.ACTION_STEP, car.stepLength());
      // SUMO judges lane changes, ours and into our lane, by the gap that it thinks we need.
      car.set(Property.HEADWAY, setup.timeHeadway() + setup.vehicle().forceTimeConstant());
      Lookout lookout = new Lookout(traci, network, commute, car, setup);
      ControlledTrip trip =
          new Coupling(traci, commute.route(), car, controller, plant, setup)
              .run(lookout, observer);
      sumo.finish();
      return trip;
    }
  }

  private ControlledTrip run(Lookout lookout, Consumer<Sample> observer) {
    int parts = (int) Math.ceil(car.stepLength() / setup.sampleTime() - ROUNDING);
    double part = car.stepLength() / parts;
    ClosedLoop loop = new ClosedLoop(controller, plant, part);
    Shadow shadow = new Shadow(car);
    while (!loop.arrived() && loop.time() <= setup.timeLimit()) {
      MotionState start = plantState();
      Surroundings seen = car.gone() ? Surroundings.FREE : lookout.look(start);
      inputs.add(seen);
      for (int i = 0; i < parts && !loop.arrived(); i++) {
        tell(seen.after(i * part, plant.get("position") - start.position()));
        Sample sample = loop.step();
        samples.add(sample);
        observer.accept(sample);
      }
      if (!car.gone() && !loop.arrived()) {
        declareStop();
        shadow.follow(plant.get("position"), plant.get("speed"));
        if (car.gone() && route.length() - plant.get("position") > LAST_STRETCH) {
          throw car.lost("was removed by SUMO before it reached its destination");
        }
      }
    }
    Trace trace = new Trace((int) controller.get("trip"), loop.arrived(), samples);
    return new ControlledTrip(trace, car.trip(loop.arrived(), trace.last().time()), inputs);
  }

  private MotionState plantState() {
    return new MotionState(plant.get("position"), plant.get("speed"), plant.get("wheelForce"), 0);
  }

  private void tell(Surroundings seen) {
    controller.set("leadGap", seen.leadGap());
    controller.set("leadSpeed", seen.leadSpeed());
    controller.set("stopLineDistance", seen.stopLineDistance());
    controller.set("speedLimit", seen.speedLimit());
  }

  /** Unless SUMO knows that the car stands on purpose, it teleports it from a long stop. */
  private void declareStop() {
    SumoCar.State state = car.state();
    if (stops.isEmpty() || state.odometer() < stops.getFirst().distance() - NEARBY) {
      return;
    }
    Place place = state.place();
    if (state.odometer() > stops.getFirst().distance() + NEARBY) {
      stops.removeFirst();
    } else if (state.speed() == 0 && !place.lane().internal()) {
      double duration = stops.removeFirst().stop() - STOP_RELEASE;
      double end = Math.min(traci.ask(Lanes.length(place.lane())), place.position() + NEARBY);
      if (duration > 0) {
        double from = Math.max(0, place.position() - NEARBY);
        traci.send(VehicleOrders.stop(car.id(), place.lane(), from, end, duration));
      }
    }
  }
}
