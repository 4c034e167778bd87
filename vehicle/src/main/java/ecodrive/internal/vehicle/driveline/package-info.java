/**
 * A combustion engine behind an automatic gearbox. {@link
 * ecodrive.internal.vehicle.driveline.Driveline} has the steady relations, and {@link
 * ecodrive.internal.vehicle.driveline.DrivelineMotion} drives a vehicle with them in time. Units
 * are SI, with engine speeds in rad/s and fuel in g. Gears count from 1, and 0 is neutral.
 */
package ecodrive.internal.vehicle.driveline;
