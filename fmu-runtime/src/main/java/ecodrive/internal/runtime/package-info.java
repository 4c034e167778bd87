/** What any model needs to be an FMU: its variables, the FMI state machine and saved states. */
package ecodrive.internal.runtime;
