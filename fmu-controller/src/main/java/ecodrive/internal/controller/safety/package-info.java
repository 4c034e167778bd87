/** The last word on every command, for a real threat. */
package ecodrive.internal.controller.safety;
