package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Commute;
import ecodrive.vehicle.Vehicle;

/**
 * An equipped car, which is the same whoever drives.
 *
 * @param maxSpeed in m/s
 */
public record Car(Commute commute, Vehicle vehicle, double maxSpeed) {
  /** That of the user's vehicle, whose place it takes. */
  public String id() {
    return commute.vehicleId();
  }
}
