/** The command's surroundings: its installation, temporary folders and shutdown. */
package ecodrive.internal.master.system;
