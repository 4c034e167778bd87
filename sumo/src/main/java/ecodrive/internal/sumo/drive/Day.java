package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Fleet;
import java.util.List;

/**
 * One day's traffic, and the cars to drive in it.
 *
 * @param cars of the fleet; only the first one's trip is logged step by step
 * @param delay how long after the user's vehicle each car sets off, in s
 */
public record Day(Fleet fleet, List<Car> cars, int seed, double delay) {}
