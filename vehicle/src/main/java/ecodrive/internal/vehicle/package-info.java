/** A vehicle's motion along a slope. */
package ecodrive.internal.vehicle;
