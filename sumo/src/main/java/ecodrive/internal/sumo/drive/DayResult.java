package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.TripInfo;
import java.util.Map;

/**
 * One simulation as SUMO saw it.
 *
 * @param trips of the equipped cars that the day's traffic had, by id
 * @param traffic in a fleet's simulation, the equipped cars and all who shared the road with them
 */
public record DayResult(Map<String, SumoTrip> trips, Map<String, TripInfo> traffic) {}
