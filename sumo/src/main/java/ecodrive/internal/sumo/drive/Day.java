package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Fleet;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One day's traffic, and the cars to drive in it.
 *
 * @param cars of the fleet; only the first one's trip is logged step by step
 * @param delay how long each car waits beside the road before it sets off, in s, if it does
 * @param whole whether to go on after they have arrived, so that SUMO's own outputs are complete
 */
public record Day(Fleet fleet, List<Car> cars, int seed, OptionalDouble delay, boolean whole) {}
