package ecodrive.internal.controller.fmu;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.internal.vehicle.driveline.Driveline;
import ecodrive.internal.vehicle.driveline.DrivelineMotion;
import ecodrive.internal.vehicle.driveline.DrivelineState;
import ecodrive.internal.vehicle.driveline.file.DrivelineFile;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GearedRollbackTest {
  private static final Driveline DRIVELINE =
      DrivelineFile.read(Prerequisites.projectRoot().resolve("examples/vehicles/geared-car"))
          .driveline();

  @TempDir Path directory;

  private Rig rig(int gears) {
    Rig rig = new Rig(directory).set("route.length", 1500).set("trip.deadline", 120);
    rig.instance.setInteger(rig.reference("driveline.gears"), gears);
    rig.instance.setInteger(rig.reference("driveline.coasting"), 2);
    return rig;
  }

  private static DrivelineMotion car() {
    return new DrivelineMotion(Vehicle.CAR, DRIVELINE, Slope.level());
  }

  /** The force and the two requests of each step, up to a number of them or to the arrival. */
  private static List<List<Number>> drive(Rig rig, DrivelineMotion car, int steps) {
    List<List<Number>> commands = new ArrayList<>();
    while (commands.size() < steps && !rig.arrived()) {
      MotionState state = car.motion();
      rig.set("position", state.position())
          .set("speed", state.speed())
          .set("wheelForce", state.wheelForce());
      rig.set("fuelRate", car.state().fuelRate()).set("engineSpeed", car.engineSpeed());
      rig.instance.setInteger(rig.reference("gear"), car.state().gear());
      rig.instance.doStep(rig.instance.time(), Rig.STEP);
      int gear = rig.integer("gearRequest");
      int coast = rig.integer("coastRequest");
      car.advance(
          rig.real("tractionForce"),
          rig.real("brakeForce"),
          gear,
          CoastRequest.of(coast),
          Rig.STEP);
      commands.add(List.of(rig.real("tractionForce") + rig.real("brakeForce"), gear, coast));
    }
    return commands;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6})
  void aStateHoldsTheLearnedDrivelineAndGoesOnToTheSameBits(int gears) {
    drive(rig(gears).start(), car(), 400);
    Rig rig = rig(gears).set("memory.learn", false).start();
    DrivelineMotion car = car();
    drive(rig, car, 15);
    Rig.Saved saved = rig.save();
    DrivelineState then = car.state();
    List<List<Number>> commands = drive(rig, car, 400);

    car.restore(then);
    Rig restored = rig(gears).set("memory.learn", false).restore(saved);

    assertThat(commands).anyMatch(command -> command.get(2).intValue() == 2);
    assertThat(commands.stream().anyMatch(command -> command.get(1).intValue() > 0))
        .isEqualTo(gears > 0);
    assertThat(drive(restored, car, 400)).isEqualTo(commands);
    assertThat(restored.instance.getState()).isEqualTo(rig.instance.getState());
  }
}
