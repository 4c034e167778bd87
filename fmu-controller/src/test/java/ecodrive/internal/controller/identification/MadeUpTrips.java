package ecodrive.internal.controller.identification;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.EnergyUsed;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.route.Routes;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;

/** Stored trips of the default car, computed from a speed profile. */
final class MadeUpTrips {
  static final double LENGTH = Routes.builtIn().length();

  private MadeUpTrips() {}

  /** Over the built-in hills, on a day with a mass in kg, a headwind in m/s and an offset in m. */
  static StoredTrip onHills(int number, double mass, double wind, double offset) {
    List<Sample> samples = new ArrayList<>();
    double position = 0;
    for (double time = 0; position < LENGTH; time += 0.5) {
      double phase = time / (7 + number);
      double speed = 15 + 4 * Math.sin(phase);
      double load = Vehicle.CAR.roadLoad(Routes.builtIn().sineAt(position)) / Vehicle.CAR.mass();
      double force =
          mass * (4 * Math.cos(phase) / (7 + number) + load)
              + Vehicle.CAR.dragFactor() * (speed + wind) * (speed + wind);
      samples.add(new Sample(time, position + offset, speed, force, force, 0));
      position += 0.5 * (15 + 4 * Math.sin(phase + 0.25 / (7 + number)));
    }
    return stored(number, Mode.CRUISE, 0, samples);
  }

  /** One of which only the mode and the fuel in g matter. */
  static StoredTrip using(int number, Mode mode, double fuel) {
    return stored(number, mode, fuel, List.of());
  }

  private static StoredTrip stored(int number, Mode mode, double fuel, List<Sample> samples) {
    TripSummary summary =
        new TripSummary(
            mode,
            Vehicle.CAR,
            VehicleEstimate.of(Vehicle.CAR),
            0,
            0,
            350,
            340,
            true,
            false,
            new EnergyUsed(fuel, 0),
            List.of(),
            0);
    return new StoredTrip(number, new Trip(summary, samples));
  }
}
