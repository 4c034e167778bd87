/** The Java side of the calls that an FMU's C layer makes. */
package ecodrive.internal.bridge;
