/** The command {@code route}, which shows and converts a road. */
package ecodrive.internal.cli.route;
