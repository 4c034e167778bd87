/** Between trips: the road, the vehicle, the powertrain and the traffic. */
package ecodrive.internal.controller.identification;
