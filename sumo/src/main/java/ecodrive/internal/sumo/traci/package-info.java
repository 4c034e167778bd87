/** Starts SUMO, and talks to it through TraCI. */
package ecodrive.internal.sumo.traci;
