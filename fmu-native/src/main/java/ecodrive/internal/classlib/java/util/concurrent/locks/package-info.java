/**
 * What an FMU has in place of {@code java.util.concurrent.locks}, where TeaVM's classes do not
 * serve.
 */
package ecodrive.internal.classlib.java.util.concurrent.locks;
