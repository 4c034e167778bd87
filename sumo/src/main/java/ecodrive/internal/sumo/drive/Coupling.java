package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.sense.Lookout;
import ecodrive.internal.sumo.sense.Surroundings;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.route.Route;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The controller as the cruise control of one car. In each step it is told what is ahead, and asks
 * for a speed. SUMO's driver keeps the right of way and the safety, and the controller is told
 * whenever that driver has decided otherwise.
 */
final class Coupling implements Driver {
  /** SUMO's driver makes each scheduled stop, from this far before it to this far after, in m. */
  private static final double AT_A_STOP = 4;

  /** A smaller difference from the acceleration that was asked for is no override, in m/s². */
  private static final double UNNOTICED = 0.1;

  /** In place of a speed, this leaves it to SUMO's driver. */
  private static final double DRIVERS_CHOICE = -1;

  private final Poller poller;
  private final SumoCar car;
  private final Route route;
  private final Controllers.Setup setup;
  private final Lookout lookout;
  private final CruiseControl control;
  private final boolean advised;
  private @Nullable Recorder recorder;
  private Surroundings seen = Surroundings.FREE;
  private boolean driverTakesOver;
  private boolean overridden;

  Coupling(Poller poller, Network network, SumoCar car, Controllers.Setup setup) {
    this.poller = poller;
    this.car = car;
    this.setup = setup;
    Traci traci = poller.traci();
    route = car.car().commute().route();
    lookout = new Lookout(poller, network, car.car().commute());
    advised = traci.ask(Vehicles.hasDevice(car.id(), "glosa"));
    traci.send(VehicleOrders.brakeAsNeeded(car.id()));
    // Overtaking in the oncoming lane counts on full power. Some models never do, and refuse this.
    traci.offer(VehicleOrders.setParameter(car.id(), "laneChangeModel.lcOpposite", "0"));
    car.set(Property.ACTION_STEP, car.stepLength());
    control = new CruiseControl(setup.controller().start(car.state(), car.stepLength()), car);
  }

  /** Keeps the trip from now on, and shows each sample. */
  void record(Consumer<Sample> observer) {
    recorder = new Recorder(control.trip(), new RedLog(poller, car.state()), observer);
  }

  /** Empty unless it was recorded. */
  Optional<ControlledTrip> trip() {
    return Optional.ofNullable(recorder).map(kept -> kept.trip(car.arrived()));
  }

  @Override
  public void look() {
    seen = lookout.look(car.state(), setup.signalTiming());
    double position = car.state().position();
    driverTakesOver =
        route.stops().stream().anyMatch(stop -> Math.abs(stop.distance() - position) < AT_A_STOP)
            || car.isTooFast()
            || poller.get(Vehicles.needsGap(car.id(), 1))
            || poller.get(Vehicles.needsGap(car.id(), -1));
  }

  @Override
  public boolean mayStoreTrip() {
    return route.length() - car.state().position() < Navigator.LAST_STRETCH;
  }

  @Override
  public void decide() {
    control.step(seen, overridden);
  }

  private void recordDecision() {
    if (recorder != null) {
      recorder.add(seen, control.sample());
    }
  }

  @Override
  public void act() {
    if (car.elapsed() > setup.timeLimit()) {
      String state = car.standstill() > 0 ? "stood " + whyStanding() : "was still driving";
      throw new TripLost(
          String.format(
              Locale.ROOT,
              "had not arrived after %.0f s: at %.0f m of %.0f it %s",
              car.elapsed(),
              car.state().position(),
              route.length(),
              state));
    }
    if (advised) {
      // SUMO's GLOSA device gives its advice through this factor, which would cap the speed.
      car.set(Property.SPEED_FACTOR, 1);
    }
    car.holdToPower(Double.POSITIVE_INFINITY);
    // Those behind count on no harder braking than the type's. SUMO adds what safety needs.
    double slowest =
        car.state().speed() - car.car().commute().type().deceleration() * car.stepLength();
    car.set(
        Property.SPEED,
        driverTakesOver ? DRIVERS_CHOICE : Math.max(slowest, control.targetSpeed()));
  }

  @Override
  public void afterStep() {
    recordDecision();
    if (car.arrived()) {
      // The controller is shown the end too, and stores the trip.
      seen = Surroundings.FREE;
      decide();
      recordDecision();
      return;
    }
    double deviation = Math.abs(car.state().speed() - control.targetSpeed());
    overridden = driverTakesOver || deviation > UNNOTICED * car.stepLength();
    if (overridden) {
      car.noteOverride();
    }
    if (recorder != null) {
      recorder.afterStep(car);
    }
  }

  @Override
  public String whyStanding() {
    if (overridden) {
      return "held by SUMO's driver";
    }
    return switch (control.activeConstraint()) {
      case LEADER -> "behind the vehicle ahead";
      case STOP_LINE -> "waiting for a signal";
      default -> "although nothing was in its way, which is a fault of the controller";
    };
  }

  @Override
  public void close() {
    control.close();
  }
}
