/** What an FMU has in place of {@code java.util.regex}, where TeaVM's classes do not serve. */
package ecodrive.internal.classlib.java.util.regex;
