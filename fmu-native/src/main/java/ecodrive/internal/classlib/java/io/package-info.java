/** What an FMU has in place of {@code java.io}, where TeaVM's classes do not serve. */
package ecodrive.internal.classlib.java.io;
