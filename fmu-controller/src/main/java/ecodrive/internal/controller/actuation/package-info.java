/** From the force that is wanted to the command that the vehicle takes. */
package ecodrive.internal.controller.actuation;
