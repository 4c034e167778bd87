/** What an FMU has in place of {@code java.lang}, where TeaVM's classes do not serve. */
package ecodrive.internal.classlib.java.lang;
