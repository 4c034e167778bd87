/** The closed loop, and the trips and baselines that it gives. */
package ecodrive.internal.master.trip;
