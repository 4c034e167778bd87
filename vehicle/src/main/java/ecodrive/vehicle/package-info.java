/**
 * Vehicles: a {@link ecodrive.vehicle.Vehicle} with its body and limits, and its energy use by six
 * coefficients or by a map.
 */
package ecodrive.vehicle;
