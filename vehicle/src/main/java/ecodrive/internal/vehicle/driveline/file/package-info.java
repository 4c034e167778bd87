/** Reads a driveline: its description, and the engine's and the gearbox's tables. */
package ecodrive.internal.vehicle.driveline.file;
