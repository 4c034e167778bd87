package ecodrive.internal.controller.planning;

import ecodrive.internal.vehicle.powertrain.PowertrainMode;

/**
 * A state on a {@link Plan}, and what it takes from there to the end of the road. Units are SI.
 *
 * @param ceiling the speed up to which the vehicle may roll before it brakes
 * @param force per mass
 * @param costToGo energy and discomfort, in J/kg
 */
public record Waypoint(
    double position,
    double speed,
    double ceiling,
    double force,
    PowertrainMode mode,
    double costToGo,
    double timeToGo) {}
