/**
 * What an FMU has in place of {@code java.nio.file.attribute}, where TeaVM's classes do not serve.
 */
package ecodrive.internal.classlib.java.nio.file.attribute;
