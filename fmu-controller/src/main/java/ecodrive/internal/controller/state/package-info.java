/** Saved FMU states, of this and every earlier release. */
package ecodrive.internal.controller.state;
