/** The command {@code memory}, which shows what stored trips have taught. */
package ecodrive.internal.cli.memory;
