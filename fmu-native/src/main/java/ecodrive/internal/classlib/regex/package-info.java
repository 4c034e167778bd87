/** Regular expressions inside an FMU, matched without a deep stack. */
package ecodrive.internal.classlib.regex;
