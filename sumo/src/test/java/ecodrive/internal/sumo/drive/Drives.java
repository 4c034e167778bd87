package ecodrive.internal.sumo.drive;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.route.RouteWriter;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Trips of the real plant in real SUMO, with {@link PlainDriver} at the wheel. */
final class Drives {
  static final double MAX_SPEED = 40;

  private Drives() {}

  static ControlledTrip drive(Commute commute, int seed) {
    return drive(commute, seed, false);
  }

  static ControlledTrip drive(Commute commute, int seed, boolean blind) {
    try (Scratch scratch = Scratch.create();
        Component plant = new Models(true).openPlant()) {
      Path file = scratch.path().resolve("route.csv");
      RouteWriter.write(commute.route(), file);
      try (Slave vehicle = plant.start(Map.of("route.file", file.toString()))) {
        Coupling.Setup setup = new Coupling.Setup(Vehicle.CAR, MAX_SPEED, 0.5, 1.2, 600);
        Slave driver = new PlainDriver(commute.route(), blind);
        return Coupling.drive(commute, seed, driver, vehicle, setup, sample -> {});
      }
    }
  }

  static ControlledTrip driveSafely(Commute commute, int seed) {
    ControlledTrip trip = drive(commute, seed);
    Measures measures = trip.sumo().measures();
    assertThat(measures.arrived()).as("arrived").isTrue();
    assertThat(measures.collisions()).as("collisions").isZero();
    assertThat(measures.redLights()).as("red lights").isZero();
    return trip;
  }

  /** The moments at which the car stood between two positions in m. */
  static List<Moment> standing(SumoTrip trip, double from, double to) {
    return trip.log().stream()
        .filter(at -> at.speed() < 0.1 && at.position() > from && at.position() < to)
        .toList();
  }
}
