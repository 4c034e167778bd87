package ecodrive.internal.controller.planning;

/**
 * A state on a trajectory, and what it takes from there to the end of the road.
 *
 * @param force per mass, in m/s²
 * @param costToGo fuel and discomfort, in J/kg
 * @param timeToGo in s
 */
public record Waypoint(
    double position, double speed, double force, double costToGo, double timeToGo) {}
