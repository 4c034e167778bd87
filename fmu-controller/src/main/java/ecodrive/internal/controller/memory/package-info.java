/** Trips on disk. */
package ecodrive.internal.controller.memory;
