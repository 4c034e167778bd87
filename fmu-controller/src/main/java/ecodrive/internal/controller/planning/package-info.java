/** Whole-trip plans at a price of time, and the schedule through signals. */
package ecodrive.internal.controller.planning;
