/** A SUMO vehicle type as a body and an energy map. */
package ecodrive.internal.sumo.type;
