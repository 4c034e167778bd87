/** The command {@code fit-fuel}, which makes a vehicle from a log. */
package ecodrive.internal.cli.fuel;
