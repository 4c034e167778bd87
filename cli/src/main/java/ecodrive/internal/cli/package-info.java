/** The command line: its entry point, and how a failure becomes a message and an exit status. */
package ecodrive.internal.cli;
