/**
 * Turns the formats that need a library, such as workbooks and archives, into text for the readers.
 */
package ecodrive.internal.cli.input;
