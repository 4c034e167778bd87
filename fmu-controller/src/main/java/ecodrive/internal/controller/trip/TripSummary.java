package ecodrive.internal.controller.trip;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.vehicle.Vehicle;
import java.util.List;

/**
 * What is known of a trip besides its samples.
 *
 * @param mode the mode that drove it, which is cruise while there is nothing to learn from
 * @param vehicle as declared
 * @param estimate as it stood at the end of the trip
 * @param rules a fingerprint of the speed limits and stops that applied
 * @param tuning a fingerprint of the chosen mode and its tuning
 * @param deadline in s after the start
 * @param arrival in s after the start; the time of the last sample
 * @param onTime whether it arrived by the deadline, or was ended by then within the last metres
 * @param hindered whether traffic got in its way
 * @param keep the numbers of earlier trips that stay worth loading however old they get
 * @param trafficReserve the time in s that its plan kept in hand for traffic
 */
public record TripSummary(
    Mode mode,
    Vehicle vehicle,
    VehicleEstimate estimate,
    long rules,
    long tuning,
    double deadline,
    double arrival,
    boolean onTime,
    boolean hindered,
    EnergyUsed used,
    List<Integer> keep,
    double trafficReserve) {
  public TripSummary with(VehicleEstimate other) {
    return new TripSummary(
        mode,
        vehicle,
        other,
        rules,
        tuning,
        deadline,
        arrival,
        onTime,
        hindered,
        used,
        keep,
        trafficReserve);
  }
}
