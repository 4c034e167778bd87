package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import java.util.List;

/**
 * Where SUMO has the car, in SI units.
 *
 * @param time of day, at which the next step begins
 */
public record CarState(
    double time, double odometer, double speed, Place place, List<SignalAhead> signals) {}
