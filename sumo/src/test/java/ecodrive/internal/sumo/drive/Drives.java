package ecodrive.internal.sumo.drive;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.route.RouteWriter;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.sense.Surroundings;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Trips of the real plant in real SUMO, with {@link PlainDriver} at the wheel. */
final class Drives {
  private static final double MAX_SPEED = 40;

  /** The first car's trip, with the driver for what it was last told. */
  record Driven(SumoTrip sumo, ControlledTrip controlled, PlainDriver driver) {
    Trace trace() {
      return controlled.trace();
    }

    List<Surroundings> inputs() {
      return controlled.inputs();
    }
  }

  private Drives() {}

  static Route routeOf(Fleet fleet) {
    return fleet.commutes().get(0).route();
  }

  private static Day day(Fleet fleet, int seed) {
    List<Car> cars =
        fleet.commutes().stream().map(c -> new Car(c, Vehicle.CAR, MAX_SPEED)).toList();
    return new Day(fleet, cars, seed, 0);
  }

  static SumoTrip bySumo(Fleet fleet) {
    return SumoDriver.drive(day(fleet, 1), Habits.OWN).trips().get("ego");
  }

  static Driven drive(Fleet fleet, int seed, boolean blind) {
    List<PlainDriver> drivers = new ArrayList<>();
    Controllers.Result result = driveAll(fleet, seed, blind, drivers::add);
    return new Driven(
        result.day().trips().get("ego"), result.first().orElseThrow(), drivers.get(0));
  }

  static Controllers.Result driveAll(
      Fleet fleet, int seed, boolean blind, Consumer<PlainDriver> seated) {
    try (Scratch scratch = Scratch.create();
        Component plant = new Models(true).openPlant()) {
      Function<Car, Controllers.Setup> setups =
          car -> {
            Path file = scratch.path().resolve("route.csv");
            RouteWriter.write(car.commute().route(), file);
            PlainDriver driver = new PlainDriver(car.commute().route(), blind);
            seated.accept(driver);
            Supplier<Slave> vehicle = () -> plant.start(Map.of("route.file", file.toString()));
            return new Controllers.Setup(() -> driver, vehicle, 0.5, 1.2, 600, true);
          };
      return Controllers.drive(day(fleet, seed), setups, false, sample -> {});
    }
  }

  static Driven driveSafely(Fleet fleet, int seed) {
    Driven trip = drive(fleet, seed, false);
    assertSafe(trip.sumo());
    return trip;
  }

  static void assertSafe(SumoTrip trip) {
    assertThat(trip.failure()).isEmpty();
    assertThat(trip.collisions()).isEmpty();
    assertThat(trip.measures().redLights()).as("red lights").isZero();
  }

  /** The moments at which the car stood between two positions in m. */
  static List<Moment> standing(SumoTrip trip, double from, double to) {
    return trip.log().stream()
        .filter(at -> at.speed() < 0.1 && at.position() > from && at.position() < to)
        .toList();
  }
}
