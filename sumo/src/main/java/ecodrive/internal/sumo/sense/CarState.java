package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import java.util.List;

/**
 * Where SUMO has the car, in SI units.
 *
 * @param time of day, at which the next step begins
 * @param position along its commute
 * @param lane the last one that it was on, while it is parked beside the road
 * @param limit there, for its class and with any variable sign
 */
public record CarState(
    double time,
    double position,
    double speed,
    LaneId lane,
    double limit,
    List<SignalAhead> signals) {}
