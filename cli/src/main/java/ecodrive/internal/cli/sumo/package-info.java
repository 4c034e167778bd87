/** The command {@code sumo}, with its comparisons and files. */
package ecodrive.internal.cli.sumo;
