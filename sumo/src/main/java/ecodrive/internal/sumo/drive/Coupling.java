package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.trip.ClosedLoop;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.sense.CarState;
import ecodrive.internal.sumo.sense.Lookout;
import ecodrive.internal.sumo.sense.SignalTiming;
import ecodrive.internal.sumo.sense.Surroundings;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The controller at the wheel of one car. In each of SUMO's steps it is told what is ahead,
 * controller and plant take one step or several, and SUMO's car is moved to where the plant is.
 */
final class Coupling implements Driver {
  /** The car is at a scheduled stop within this distance in m. */
  private static final double NEARBY = 2;

  /** Lanes through a junction differ in length, so SUMO's end may come this much early, in m. */
  private static final double LAST_STRETCH = 100;

  /** SUMO's stop ends this long before the controller's, in s, so that it never holds the car. */
  private static final double STOP_RELEASE = 5;

  private static final double ROUNDING = 1e-9;
  private static final List<String> SIGNALS = List.of("signal1.", "signal2.");
  private static final SignalTiming NO_SIGNAL = new SignalTiming(0, 0, 0, 0);

  private final Poller poller;
  private final SumoCar car;
  private final Route route;
  private final Controllers.Setup setup;
  private final Lookout lookout;
  private final Shadow shadow;
  private final Deque<Route.Point> stops;
  private final Slave plant;
  private final Slave controller;
  private final ClosedLoop loop;
  private final int parts;
  private final boolean timed;
  private @Nullable Recorder recorder;
  private Surroundings seen = Surroundings.FREE;
  private double lastSampleTime;

  Coupling(Poller poller, Network network, SumoCar car, Controllers.Setup setup) {
    this.poller = poller;
    this.car = car;
    this.setup = setup;
    Commute commute = car.car().commute();
    Vehicle vehicle = car.car().vehicle();
    route = commute.route();
    stops = new ArrayDeque<>(route.stops());
    shadow = new Shadow(car);
    poller.traci().send(VehicleOrders.disableSpeedChecks(car.id()));
    // Some of SUMO's lane-change models never overtake, and refuse this.
    poller.traci().offer(VehicleOrders.stayOnOwnSide(car.id()));
    car.set(Property.ACTION_STEP, car.stepLength());
    // SUMO judges lane changes, ours and into our lane, by the gap that it thinks we need.
    car.set(Property.HEADWAY, setup.timeHeadway() + vehicle.forceTimeConstant());
    double delay = car.stepLength() + setup.sampleTime();
    Network open = network.forClass(commute.type().vehicleClass());
    lookout = new Lookout(poller, open, car.id(), commute, vehicle, delay);

    parts = (int) Math.ceil(car.stepLength() / setup.sampleTime() - ROUNDING);
    plant = new MeteredPlant(setup.plant().get(), car);
    controller = setup.controller().get();
    loop = new ClosedLoop(controller, plant, car.stepLength() / parts);
    timed = setup.signalTiming() && controller.has(SIGNALS.get(0) + "distance");
  }

  /** Keeps the trip from now on, and shows each sample. */
  void record(Consumer<Sample> observer) {
    int trip = (int) controller.get("trip");
    recorder = new Recorder(trip, new RedLog(poller, car.state()), observer);
  }

  /** Empty unless it was recorded. */
  Optional<ControlledTrip> trip() {
    return Optional.ofNullable(recorder).map(kept -> kept.trip(loop.arrived()));
  }

  @Override
  public void look() {
    MotionState now = new MotionState(position(), plant.get("speed"), plant.get("wheelForce"), 0);
    seen = car.gone() ? Surroundings.FREE : lookout.look(car.state(), now, timed);
    if (recorder != null) {
      recorder.add(seen);
    }
  }

  @Override
  public boolean mayStoreTrip() {
    return route.length() - position() < LAST_STRETCH;
  }

  @Override
  public void decide() {
    double start = position();
    for (int i = 0; i < parts && !loop.arrived(); i++) {
      tell(i == 0 ? seen : seen.after(i * car.stepLength() / parts, position() - start));
      Sample sample = loop.step();
      lastSampleTime = sample.time();
      if (recorder != null) {
        recorder.add(sample);
      }
    }
  }

  private void tell(Surroundings ahead) {
    controller.set("leadGap", ahead.leadGap());
    controller.set("leadSpeed", ahead.leadSpeed());
    controller.set("stopLineDistance", ahead.stopLineDistance());
    controller.set("speedLimit", ahead.speedLimit());
    for (int i = 0; timed && i < SIGNALS.size(); i++) {
      SignalTiming signal = i < ahead.signals().size() ? ahead.signals().get(i) : NO_SIGNAL;
      controller.set(SIGNALS.get(i) + "distance", signal.distance());
      controller.set(SIGNALS.get(i) + "greenStart", signal.greenStart());
      controller.set(SIGNALS.get(i) + "greenEnd", signal.greenEnd());
      controller.set(SIGNALS.get(i) + "cycle", signal.cycle());
    }
  }

  @Override
  public OptionalDouble act() {
    if (loop.arrived()) {
      return OptionalDouble.of(lastSampleTime);
    }
    if (loop.time() > setup.timeLimit()) {
      String state = car.standstill() > 0 ? "stood " + whyStanding() : "was still driving";
      throw new TripLost(
          String.format(
              Locale.ROOT,
              "had not arrived after %.0f s: at %.0f m of %.0f it %s",
              loop.time(),
              position(),
              route.length(),
              state));
    }
    if (!car.gone()) {
      declareStop();
      shadow.aim(position(), plant.get("speed"));
    }
    return OptionalDouble.empty();
  }

  @Override
  public void afterStep() {
    if (!car.gone()) {
      shadow.check();
      if (recorder != null) {
        recorder.afterStep(car);
      }
    } else if (route.length() - position() > LAST_STRETCH) {
      throw new TripLost("was removed by SUMO before it reached its destination");
    }
  }

  @Override
  public String whyStanding() {
    return lookout
        .obstacle()
        .map(obstacle -> "waiting for " + obstacle)
        .orElse("although nothing was in its way, which is a fault of the controller");
  }

  private double position() {
    return plant.get("position");
  }

  /** Unless SUMO knows that the car stands on purpose, it teleports it from a long stop. */
  private void declareStop() {
    CarState state = car.state();
    if (stops.isEmpty() || state.odometer() < stops.getFirst().distance() - NEARBY) {
      return;
    }
    Place place = state.place();
    if (state.odometer() > stops.getFirst().distance() + NEARBY) {
      stops.removeFirst();
    } else if (state.speed() == 0 && !place.lane().internal()) {
      double duration = stops.removeFirst().stop() - STOP_RELEASE;
      double end = Math.min(poller.get(Lanes.length(place.lane())), place.position() + NEARBY);
      if (duration > 0) {
        double from = Math.max(0, place.position() - NEARBY);
        poller.traci().send(VehicleOrders.stop(car.id(), place.lane(), from, end, duration));
      }
    }
  }

  @Override
  public void close() {
    try (plant) {
      controller.close();
    }
  }
}
