/** Settings and trips, as values. */
package ecodrive.internal.controller.trip;
