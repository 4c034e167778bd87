package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Itinerary;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Itinerary.Stop;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.sense.CarState;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;

/** The yardstick: SUMO's own driver in our car, from rest to rest as the controller drives. */
public final class SumoDriver implements Driver {
  /** The controller's own test of arrival, in m and m/s. */
  private static final double ARRIVAL_DISTANCE = 1;

  private static final double ARRIVAL_SPEED = 0.05;

  /** SUMO needs an acceleration above zero, in m/s². */
  private static final double LEAST_ACCELERATION = 0.05;

  private final Traci traci;
  private final SumoCar car;
  private final Itinerary itinerary;
  private final Deque<Stop> stops;
  private double acceleration;

  private SumoDriver(Traci traci, SumoCar car) {
    this.traci = traci;
    this.car = car;
    itinerary = car.car().commute().itinerary();
    stops = new ArrayDeque<>(itinerary.stops());
    stops.add(new Stop(itinerary.destination(), Scenario.LONGEST_WAIT));
    acceleration = car.bestAcceleration();
  }

  /** Drives all the cars on one day. */
  public static DayResult drive(Day day, Habits habits) {
    return DaySimulation.run(
        day, habits, false, (poller, network, car) -> new SumoDriver(poller.traci(), car));
  }

  @Override
  public OptionalDouble act() {
    if (car.gone()) {
      throw new TripLost("was removed by SUMO before it reached its destination");
    }
    if (standsAtDestination(car.state())) {
      return OptionalDouble.of(car.elapsed());
    }
    if (car.elapsed() > Scenario.LONGEST_WAIT) {
      throw new TripLost("has not arrived after 24 hours");
    }
    scheduleStops();
    // SUMO knows no limit of power, so the car's is given as one of acceleration.
    if (car.bestAcceleration() != acceleration) {
      acceleration = car.bestAcceleration();
      car.set(Property.ACCELERATION, Math.max(LEAST_ACCELERATION, acceleration));
    }
    return OptionalDouble.empty();
  }

  @Override
  public String whyStanding() {
    return "in traffic";
  }

  /** SUMO puts a stop on the next pass of its edge, so one on a later pass has to wait. */
  private void scheduleStops() {
    int here = car.state().place().edgeIndex();
    while (!stops.isEmpty()) {
      Place place = stops.getFirst().place();
      if (here + itinerary.edgesAfter(here - 1).indexOf(place.lane().edge()) != place.edgeIndex()) {
        return;
      }
      double start = Math.max(0, place.position() - ARRIVAL_DISTANCE / 2);
      double duration = stops.removeFirst().duration();
      traci.send(VehicleOrders.stop(car.id(), place.lane(), start, place.position(), duration));
    }
  }

  private boolean standsAtDestination(CarState state) {
    return state.speed() < ARRIVAL_SPEED
        && !state.place().lane().internal()
        && state.place().within(ARRIVAL_DISTANCE, itinerary.destination());
  }
}
