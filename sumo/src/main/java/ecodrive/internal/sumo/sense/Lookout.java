package ecodrive.internal.sumo.sense;

import static ecodrive.internal.sumo.sense.Surroundings.NOTHING;

import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The car's sensors: what SUMO has ahead of it, as the controller's inputs. */
public final class Lookout {
  /** How far it sees, in m, unless it needs longer to stop. */
  private static final double RANGE = 200;

  /** Those inside a junction matter from this many warning distances, and this many m more. */
  private static final double JUNCTION_WARNINGS = 1.3;

  private static final double JUNCTION_SIZE = 20;

  /** The car stops this far before a line, in m, so that a small overshoot does not cross it. */
  private static final double SHORT_OF_THE_LINE = 1;

  /** That margin is given up before the controller could think the stop impossible. */
  private static final double STOPPABLE = 1.15;

  /** A signal's stop line is followed by the limit of the turn within this distance, in m. */
  private static final double INTO_THE_JUNCTION = 3;

  /** A car that stands is held by what is within this distance, in m. */
  private static final double HOLDING = 15;

  private final Poller poller;
  private final Network network;
  private final Commute commute;
  private final Vehicle vehicle;
  private final double delay;
  private final Ego ego;
  private final LeaderWatch leaders;
  private final SignalWatch signals;
  private final JunctionWatch junctions;
  private final LaneEndWatch laneEnds;
  private final CrossingWatch crossings;
  private final PedestrianWatch pedestrians;
  private double range = RANGE;
  private @Nullable Scene latest;

  /**
   * For SUMO's vehicle of this id.
   *
   * @param delay the longest time in s from a change in SUMO to the controller's answer
   */
  public Lookout(
      Poller poller, Network network, String id, Commute commute, Vehicle vehicle, double delay) {
    this.poller = poller;
    this.network = network;
    this.commute = commute;
    // Braking needs no energy map, and is worked out faster without.
    this.vehicle = Vehicle.of(parameter -> parameter.of(vehicle));
    this.delay = delay;
    Traci traci = poller.traci();
    ego =
        new Ego(
            id,
            traci.ask(Vehicles.get(id, Property.LENGTH)),
            traci.ask(Vehicles.get(id, Property.WIDTH)),
            commute.type().minGap(),
            traci.ask(Vehicles.get(id, Property.ACCELERATION)));
    leaders = new LeaderWatch(poller);
    signals = new SignalWatch(poller, new SignalLocator(poller, network, id));
    junctions = new JunctionWatch(poller, network);
    laneEnds = new LaneEndWatch(network, commute.itinerary());
    crossings = new CrossingWatch(poller, network);
    pedestrians = new PedestrianWatch(poller, network);
  }

  /** With the signals' timing, if that is asked for. */
  public Surroundings look(CarState car, MotionState plant, boolean timing) {
    Braking braking = Braking.of(vehicle, commute.route(), plant, delay);
    Scene scene = new Scene(ego, commute.route(), car, path(car.place(), braking), braking);
    latest = scene;
    double near = JUNCTION_WARNINGS * braking.warning() + JUNCTION_SIZE;
    leaders.look(scene, range);
    lookAtSignals(scene, plant);
    junctions.look(scene, range);
    laneEnds.look(scene);
    crossings.look(scene, near);
    pedestrians.look(scene, near);
    return new Surroundings(
        scene.gap(),
        scene.leadSpeed(),
        scene.leadBraking(),
        withMargin(scene.line(), braking),
        poller.get(Vehicles.allowedSpeed(ego.id())),
        timing ? signals.timings(car) : List.of());
  }

  /** What the car waited for at the last look, as words for a message; empty if nothing. */
  public Optional<String> obstacle() {
    return latest == null ? Optional.empty() : latest.obstacleWithin(HOLDING);
  }

  private LanePath path(Place place, Braking braking) {
    if (latest != null && latest.path().startsAt(place) && range >= 2 * braking.warning()) {
      return latest.path();
    }
    range = RANGE * Math.ceil(2 * braking.warning() / RANGE);
    return LanePath.from(place, range, commute.itinerary(), network);
  }

  private void lookAtSignals(Scene scene, MotionState plant) {
    Braking braking = scene.braking();
    for (SignalAhead signal : scene.car().signals()) {
      double distance = signal.distance();
      if (distance < Math.min(scene.line(), range) && braking.canStopWithin(distance)) {
        double turn = commute.route().speedLimitAt(plant.position() + distance + INTO_THE_JUNCTION);
        double heldTo = scene.gap() < distance + braking.warning() ? scene.leadSpeed() : NOTHING;
        double lineSpeed = Math.min(plant.speed(), Math.min(turn, heldTo));
        if (signals.showsStop(signal, scene.car().time(), braking, lineSpeed)) {
          scene.waitAt(distance, "signal '" + signal.id() + "'");
        }
      }
    }
  }

  private static double withMargin(double line, Braking braking) {
    if (line == NOTHING) {
      return NOTHING;
    }
    return Math.max(line - SHORT_OF_THE_LINE, Math.min(line, STOPPABLE * braking.shortest()));
  }
}
