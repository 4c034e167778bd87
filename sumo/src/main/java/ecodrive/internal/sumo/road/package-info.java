/** Finds in a SUMO scenario the vehicles to drive, and each one's road. */
package ecodrive.internal.sumo.road;
