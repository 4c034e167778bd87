/** The functions of {@code StrictMath} inside an FMU, with the JVM's bits. */
package ecodrive.internal.classlib.math;
