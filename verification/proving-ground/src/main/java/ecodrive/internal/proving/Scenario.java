package ecodrive.internal.proving;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Mode;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the controller is told.
 *
 * @param deadline in s
 * @param maxSpeed in m/s
 */
public record Scenario(Route route, Vehicle vehicle, double deadline, double maxSpeed) {
  public static Scenario builtIn() {
    return of(Routes.builtIn(), 350);
  }

  /** The default car on a road. */
  public static Scenario of(Route route, double deadline) {
    return new Scenario(route, Vehicle.CAR, deadline, 25);
  }

  public Scenario with(Vehicle other) {
    return new Scenario(route, other, deadline, maxSpeed);
  }

  /** The same, but the vehicle's map is not declared. */
  public Scenario withoutMap() {
    return with(Vehicle.of(parameter -> parameter.of(vehicle)));
  }

  public Scenario withDeadline(double other) {
    return new Scenario(route, vehicle, other, maxSpeed);
  }

  /** The day on which all that the controller is told is true. */
  public Day plainDay() {
    return new Day(route, vehicle);
  }

  public EcoDriveController.Builder controller(Mode mode, Path memory) {
    return EcoDriveController.builder()
        .route(route)
        .vehicle(vehicle)
        .deadline(deadline)
        .maxSpeed(maxSpeed)
        .mode(mode)
        .memory(memory)
        // An outcome's statuses tell the same.
        .warnings(warning -> {});
  }

  /** The next trip of a memory. */
  public Outcome drive(Mode mode, Path memory, Day day) {
    return Commute.drive(controller(mode, memory).build(), day, maxSpeed);
  }

  /** The next trips of a memory, on plain days. */
  public List<Outcome> drive(Mode mode, Path memory, int trips) {
    return IntStream.range(0, trips).mapToObj(trip -> drive(mode, memory, plainDay())).toList();
  }
}
