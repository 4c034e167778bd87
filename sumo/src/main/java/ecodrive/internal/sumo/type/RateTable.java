package ecodrive.internal.sumo.type;

import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;

/**
 * SUMO's energy model of a vehicle, by speed and acceleration.
 *
 * @param sine of the road's angle where it was measured
 */
public record RateTable(EnergyMap.Source source, double sine, List<Row> rows) {
  /** The rate in g/s or W at an acceleration in m/s². */
  public record Reading(double acceleration, double rate) {}

  /** The readings at one speed in m/s, up to the greatest acceleration there. */
  public record Row(double speed, List<Reading> readings) {}

  /** The map on which a vehicle with this body uses what SUMO says. */
  public EnergyMap mapFor(Vehicle vehicle) {
    List<EnergyMap.Point> points = new ArrayList<>();
    for (Row row : rows) {
      double load = vehicle.roadLoad(sine) + vehicle.dragFactor() * row.speed() * row.speed();
      for (Reading reading : row.readings()) {
        double force = vehicle.mass() * reading.acceleration() + load;
        double rate =
            source == EnergyMap.Source.FUEL ? Math.max(0, reading.rate()) : reading.rate();
        points.add(new EnergyMap.Point(row.speed(), force, rate));
      }
    }
    return new EnergyMap(source, points);
  }
}
