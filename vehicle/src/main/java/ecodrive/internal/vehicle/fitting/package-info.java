/** Linear least squares, for every fit of a vehicle, a road or a day. */
package ecodrive.internal.vehicle.fitting;
