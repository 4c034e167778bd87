package ecodrive.internal.proving;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Mode;
import ecodrive.internal.vehicle.driveline.Driveline;
import ecodrive.internal.vehicle.driveline.file.DrivelineFile;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;

/** A body with an engine and a gearbox, of which the controller is told only the body. */
public record GearedVehicle(Vehicle body, Driveline driveline) {
  /** What the controller may request. Each level adds to the one before. */
  public enum Level {
    FORCE(false, 0),
    GEAR(true, 0),
    NEUTRAL(true, 1),
    ENGINE_OFF(true, 2);

    private final boolean gears;
    private final int coasting;

    Level(boolean gears, int coasting) {
      this.gears = gears;
      this.coasting = coasting;
    }
  }

  /** From a driveline's description that also states the body. */
  public static GearedVehicle read(Path description) {
    DrivelineFile file = DrivelineFile.read(description);
    Vehicle body =
        Vehicle.of(parameter -> file.body().getOrDefault(parameter, parameter.defaultValue()));
    return new GearedVehicle(body, file.driveline());
  }

  /** From NAME.vehicle in a folder, and the description in its folder NAME. */
  public static GearedVehicle read(Path folder, String name) {
    return new GearedVehicle(
        MappedVehicles.body(folder, name), DrivelineFile.read(folder.resolve(name)).driveline());
  }

  /** A still day on a free road, with an exact meter. */
  public Day day(Scenario scenario) {
    return scenario
        .plainDay()
        .with(Wiring.FINE)
        .withPlant(Plant.geared(driveline))
        .withMeter(Meter.EXACT);
  }

  public EcoDriveController.Builder controller(
      Scenario scenario, Mode mode, Level level, Path memory) {
    return scenario
        .controller(mode, memory)
        .driveline(level.gears ? driveline.gears() : 0, level.coasting);
  }
}
