/** Runs ecodrive's own models in this JVM, with no FMI layer. */
package ecodrive.internal.master.direct;
