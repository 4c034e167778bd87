/** Vehicles driven in SUMO's traffic. This package has the bundled corridor. */
package ecodrive.internal.sumo;
