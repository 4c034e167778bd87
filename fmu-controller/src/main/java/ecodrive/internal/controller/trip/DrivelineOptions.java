package ecodrive.internal.controller.trip;

import ecodrive.internal.vehicle.powertrain.CoastRequest;

/**
 * What may be requested of the driveline.
 *
 * @param gears the number of forward gears; 0 leaves the gear to the gearbox
 * @param coasting the freest way to roll
 */
public record DrivelineOptions(int gears, CoastRequest coasting) {
  public static final DrivelineOptions NONE = new DrivelineOptions(0, CoastRequest.IN_GEAR);
}
