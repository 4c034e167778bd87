/** Drives vehicles through one day of a SUMO scenario, and measures their trips. */
package ecodrive.internal.sumo.drive;
