/** Character sets, and numbers to and from text, inside an FMU. */
package ecodrive.internal.classlib.text;
