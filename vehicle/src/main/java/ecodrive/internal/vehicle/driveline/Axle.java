package ecodrive.internal.vehicle.driveline;

/**
 * The final drive and the wheels.
 *
 * @param wheelRadius in m
 * @param dragForce that it loses at the wheels, also in neutral, in N
 * @param inertiaMass the part of the vehicle's mass in kg that stands for the wheels' inertia, and
 *     so weighs nothing
 */
public record Axle(double ratio, double wheelRadius, double dragForce, double inertiaMass) {}
