/** What an FMU has in place of {@code java.text}, where TeaVM's classes do not serve. */
package ecodrive.internal.classlib.java.text;
