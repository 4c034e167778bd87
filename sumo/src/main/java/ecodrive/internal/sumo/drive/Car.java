package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Commute;
import ecodrive.vehicle.Vehicle;

/**
 * A vehicle of the user's that is equipped, and is the same whoever drives.
 *
 * @param maxSpeed in m/s
 */
public record Car(Commute commute, Vehicle vehicle, double maxSpeed) {

  public String id() {
    return commute.vehicleId();
  }
}
