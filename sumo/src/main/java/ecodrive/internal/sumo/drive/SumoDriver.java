package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Itinerary;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Itinerary.Stop;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.traci.Sumo;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** The yardstick: SUMO's own driver in our car, from rest to rest as the controller drives. */
public final class SumoDriver {
  /** The controller's own test of arrival, in m and m/s. */
  private static final double ARRIVAL_DISTANCE = 1;

  private static final double ARRIVAL_SPEED = 0.05;

  private SumoDriver() {}

  /**
   * Drives one day.
   *
   * @param maxSpeed in m/s
   * @param habits what to change in the driver of the user's vehicle type
   */
  public static SumoTrip drive(
      Commute commute, Vehicle vehicle, double maxSpeed, int seed, Map<Property, Double> habits) {
    Itinerary itinerary = commute.itinerary();
    Deque<Stop> stops = new ArrayDeque<>(itinerary.stops());
    stops.add(new Stop(itinerary.destination(), Scenario.LONGEST_WAIT));
    try (Sumo sumo = commute.scenario().start(seed)) {
      SumoCar car = new SumoCar(sumo.traci(), commute, vehicle, maxSpeed, seed);
      habits.forEach(car::set);
      for (long steps = 1; steps * car.stepLength() < Scenario.LONGEST_WAIT; steps++) {
        schedule(stops, itinerary, car, sumo.traci());
        car.step();
        if (car.gone()) {
          throw car.lost("was removed by SUMO before it reached its destination");
        }
        if (standsAt(itinerary.destination(), car.state())) {
          sumo.finish();
          return car.trip(true, steps * car.stepLength());
        }
      }
      throw car.lost("has not arrived after 24 hours");
    }
  }

  /** SUMO puts a stop on the next pass of its edge, so one on a later pass has to wait. */
  private static void schedule(Deque<Stop> stops, Itinerary itinerary, SumoCar car, Traci traci) {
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

  private static boolean standsAt(Place destination, SumoCar.State state) {
    return state.speed() < ARRIVAL_SPEED
        && !state.place().lane().internal()
        && state.place().within(ARRIVAL_DISTANCE, destination);
  }
}
