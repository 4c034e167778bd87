package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.TripInfo;
import java.util.Map;

/**
 * One simulation as SUMO saw it.
 *
 * @param trips of the equipped cars that the day's traffic had, by id
 * @param others in a fleet's simulation, the other vehicles that shared the road with it
 */
public record DayResult(Map<String, SumoTrip> trips, Map<String, TripInfo> others) {}
