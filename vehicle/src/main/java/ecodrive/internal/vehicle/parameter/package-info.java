/** The declaration of a number that the FMUs and the Java API both offer. */
package ecodrive.internal.vehicle.parameter;
