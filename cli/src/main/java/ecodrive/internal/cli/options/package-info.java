/** The options that several commands share. */
package ecodrive.internal.cli.options;
