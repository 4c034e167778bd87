/** Learns a driveline from its gear, its engine's speed and its meter, and what it obeys. */
package ecodrive.internal.vehicle.learning.driveline;
