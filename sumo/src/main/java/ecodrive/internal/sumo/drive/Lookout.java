package ecodrive.internal.sumo.drive;

import static ecodrive.internal.sumo.drive.Surroundings.NOTHING;

import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.sumo.traci.Vehicles.Leader;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.Optional;
import java.util.function.Supplier;

/** The car's sensors: what SUMO has ahead of it, as the controller's inputs. */
final class Lookout {
  /** How far it sees, in m, unless it needs longer to stop. */
  private static final double RANGE = 200;

  /** The car stops this far before a line, in m, so that a small overshoot does not cross it. */
  private static final double SHORT_OF_THE_LINE = 1;

  /** That margin is given up before the controller could think the stop impossible. */
  private static final double STOPPABLE = 1.15;

  /** A signal's stop line is followed by the limit of the turn within this distance, in m. */
  private static final double INTO_THE_JUNCTION = 3;

  private final Traci traci;
  private final Network network;
  private final SumoCar car;
  private final Route route;
  private final Vehicle vehicle;
  private final double delay;
  private final double minGap;
  private final SignalWatch signals;
  private final JunctionWatch junctions;

  Lookout(Traci traci, Network network, Commute commute, SumoCar car, Coupling.Setup setup) {
    this.traci = traci;
    this.network = network;
    this.car = car;
    vehicle = setup.vehicle();
    route = commute.route();
    delay = car.stepLength() + setup.sampleTime();
    minGap = traci.ask(Vehicles.minGap(car.id()));
    signals = new SignalWatch(traci);
    junctions = new JunctionWatch(traci, network, commute.itinerary(), car);
  }

  Surroundings look(MotionState plant) {
    Braking braking = Braking.of(vehicle, route, plant, delay);
    double range = Math.max(RANGE, 2 * braking.warning());
    Supplier<Double> limit = traci.askLater(Vehicles.allowedSpeed(car.id()));
    Optional<Leader> leader =
        traci.ask(Vehicles.leader(car.id(), range)).filter(ahead -> ahead.distance() < range);
    double gap = leader.map(this::gapTo).orElse(NOTHING);
    double leadSpeed = leader.map(ahead -> traci.ask(Vehicles.speed(ahead.id()))).orElse(0.0);

    double line = junctions.nextWait(braking, range).orElse(NOTHING);
    for (SignalAhead signal : car.state().signals()) {
      if (signal.distance() < Math.min(line, range) && braking.canStopWithin(signal.distance())) {
        double turn = route.speedLimitAt(plant.position() + signal.distance() + INTO_THE_JUNCTION);
        double heldTo = gap < signal.distance() + braking.warning() ? leadSpeed : NOTHING;
        double lineSpeed = Math.min(plant.speed(), Math.min(turn, heldTo));
        if (signals.showsStop(signal, car.state().time(), braking, lineSpeed)) {
          line = signal.distance();
        }
      }
    }
    return new Surroundings(gap, leadSpeed, withMargin(line, braking), limit.get());
  }

  private double gapTo(Leader leader) {
    Place place = car.state().place();
    // SUMO gives exactly zero for some who cross the junction ahead, however far off that is.
    boolean crossing =
        leader.distance() == 0
            && !place.lane().internal()
            && !traci.ask(Vehicles.lane(leader.id())).equals(Optional.of(place.lane()));
    double toJunction = network.length(place.lane()) - place.position();
    return Math.max(0, minGap + (crossing ? toJunction : leader.distance()));
  }

  private static double withMargin(double line, Braking braking) {
    if (line == NOTHING) {
      return NOTHING;
    }
    return Math.max(line - SHORT_OF_THE_LINE, Math.min(line, STOPPABLE * braking.shortest()));
  }
}
