package ecodrive.internal.sumo.drive;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.List;
import java.util.OptionalDouble;

/** Trips in real SUMO, with {@link FixedSpeed} in the controller's place. */
final class Drives {
  private static final double MAX_SPEED = 40;

  record Driven(SumoTrip sumo, ControlledTrip controlled, FixedSpeed controller) {}

  private Drives() {}

  static Day day(Fleet fleet, int seed, OptionalDouble delay) {
    Vehicle brisk = Vehicle.CAR.with(VehicleParameter.MIN_FORCE, -12_000);
    List<Car> cars = fleet.commutes().stream().map(c -> new Car(c, brisk, MAX_SPEED)).toList();
    return new Day(fleet, cars, seed, delay, false);
  }

  static SumoTrip bySumo(Fleet fleet, Habits habits) {
    return SumoDriver.drive(day(fleet, 1, OptionalDouble.empty()), habits).trips().get("ego");
  }

  /** At a speed in m/s, whatever is ahead. */
  static Driven drive(Fleet fleet, int seed, double speed) {
    FixedSpeed controller = new FixedSpeed(speed);
    Controllers.Setup setup = new Controllers.Setup((entry, step) -> controller, 600, true);
    Controllers.Result result =
        Controllers.drive(
            day(fleet, seed, OptionalDouble.empty()), "test", car -> setup, false, sample -> {});
    return new Driven(result.day().trips().get("ego"), result.first().orElseThrow(), controller);
  }

  static Driven driveSafely(Fleet fleet, double speed) {
    Driven trip = drive(fleet, 1, speed);
    assertThat(trip.sumo().failure()).isEmpty();
    assertThat(trip.sumo().collisions()).isEmpty();
    assertThat(trip.sumo().measures().conduct().redLights()).as("red lights").isZero();
    assertThat(trip.sumo().measures().conduct().speeding()).as("speeding").isZero();
    return trip;
  }

  /** The moments at which the car stood between two positions in m. */
  static List<Moment> standing(SumoTrip trip, double from, double to) {
    return trip.log().stream()
        .filter(at -> at.speed() < 0.1 && at.position() > from && at.position() < to)
        .toList();
  }
}
