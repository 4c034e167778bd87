/** Learns a powertrain's energy map from the readings of its meter. */
package ecodrive.internal.vehicle.learning;
