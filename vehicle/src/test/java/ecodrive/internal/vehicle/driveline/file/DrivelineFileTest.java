package ecodrive.internal.vehicle.driveline.file;

import static ecodrive.internal.vehicle.driveline.Engine.RPM;
import static ecodrive.internal.vehicle.driveline.file.DrivelineFolder.DESCRIPTION;
import static ecodrive.internal.vehicle.driveline.file.DrivelineFolder.LIMITS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import ecodrive.internal.testing.Mutations;
import ecodrive.internal.vehicle.Slope;
import ecodrive.internal.vehicle.driveline.Axle;
import ecodrive.internal.vehicle.driveline.Driveline;
import ecodrive.internal.vehicle.driveline.DrivelineMotion;
import ecodrive.internal.vehicle.driveline.Engine;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.internal.vehicle.driveline.ShiftLines;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrivelineFileTest {
  private static final String SHIFT = "torque_nm,down_rpm,up_rpm\n50,1100,2000\n160,3000,5500\n";

  @TempDir private Path folder;

  @Test
  void theLeastDescriptionMakesACarThatDrivesThroughItsGears() {
    DrivelineFile file = DrivelineFolder.in(folder).read();
    DrivelineMotion car = new DrivelineMotion(Vehicle.CAR, file.driveline(), Slope.level());

    car.advance(900, 0, 0, CoastRequest.IN_GEAR, 60);

    assertThat(file.body()).isEmpty();
    assertThat(car.state().gear()).isEqualTo(3);
    assertThat(car.motion().speed()).isBetween(20.0, 30.0);
  }

  @Test
  void aDescriptionMayUseTheFormsOfToml() {
    String text =
        """
        [engine]
        Idle_RPM=800 # warm
        fuel_map = 'fuel #2.csv'

        [gearbox]
        gear_ratios = [
          3.5,  # first
          2e0,
        ]
        gear_efficiencies = 0.9
        axle_ratio = +4
        wheel_radius = 0.3
        wheel_inertia_mass = 40
        mass = 1_500
        drag_area = 0.62
        """;
    DrivelineFile file =
        DrivelineFolder.in(folder)
            .with("fuel.csv", "not this one")
            .with("fuel #2.csv", DrivelineFolder.fuelTable())
            .with("vehicle.toml", text)
            .read();

    assertThat(file.driveline().gearbox().gears())
        .containsExactly(new Gearbox.Gear(3.5, 0.9), new Gearbox.Gear(2, 0.9));
    assertThat(file.driveline().axle()).isEqualTo(new Axle(4, 0.3, 0, 40));
    assertThat(file.body())
        .containsOnly(
            entry(VehicleParameter.MASS, 1540.0), entry(VehicleParameter.FRONTAL_AREA, 2.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "engine speed [1/min],full load torque [Nm],motoring torque [Nm],PT1 [s]\n"
            + "800,160,-20,0.6\n6000,160,-20,0.2",
        "n [U/min],Mfull [Nm],Mdrag [Nm],<PT1> [s]\n6000,160,-20,0.2\n800,160,-20,0.6",
        "c engine speed,max. torque,drag torque\nc [rpm],[Nm],[Nm]\n800,160,-20\n6000,160,-20",
        "rpm,full_load_nm,drag_nm\n800,160.0,-20\n\"6,000\",160.0,-20",
        "engine speed, torque, friction torque\n800,160,20\n6000,160,20"
      })
  void theFullLoadMayBeSavedInVectosWaysAndOthers(String text) {
    Engine usual = DrivelineFolder.in(folder).read().driveline().engine();

    Driveline read =
        DrivelineFolder.in(folder)
            .with("limits.csv", "not this one")
            .with("engine.vfld", text)
            .with("vehicle.toml", DESCRIPTION + "full_load = \"engine.vfld\"")
            .read()
            .driveline();

    assertThat(read.engine()).isEqualTo(usual);
  }

  @Test
  void shiftLinesBesideTheDescriptionReplaceTheUsualOnesAndChangeTheChecksum() {
    DrivelineFolder files = DrivelineFolder.in(folder);
    long without = files.read().checksum();

    DrivelineFile file = files.with("shift.csv", SHIFT).read();

    ShiftLines lines = file.driveline().gearbox().shiftLines();
    assertThat(lines.down().at(0)).isEqualTo(1100 * RPM);
    assertThat(lines.up().at(200)).isEqualTo(5500 * RPM);
    assertThat(file.checksum()).isNotEqualTo(without);
  }

  static Stream<Arguments> badFiles() {
    String toml = "vehicle.toml";
    return Stream.of(
        arguments(toml, DESCRIPTION + "shift_tim = 1", "line 5: \"shift_tim\" is not a name"),
        arguments(toml, DESCRIPTION + "shift_time", "line 5: \"shift_time\" is not NAME = VALUE"),
        arguments(toml, DESCRIPTION + "shift_time = 0,4", "line 5: shift_time is \"0,4\"; write"),
        arguments(toml, DESCRIPTION + "shift_time = 400", "line 5: shift_time has 400, but must"),
        arguments(toml, DESCRIPTION + "axle_ratio = 3", "line 5: axle_ratio is also set on line 3"),
        arguments(toml, DESCRIPTION + "gear_efficiencies = [1, 1]", "one for each of 3 gears"),
        arguments(toml, DESCRIPTION + "launch_rpm = 700", "line 5: launch_rpm cannot be below"),
        arguments(toml, DESCRIPTION + "launch_rpm = 7000", "must be below the 6000 rpm"),
        arguments(toml, DESCRIPTION + "refire_rpm = 2000", "line 5: refire_rpm cannot be above"),
        arguments(toml, DESCRIPTION + "fuel_map = \"x.csv\"", "line 5: fuel_map names"),
        arguments(toml, DESCRIPTION.replace("2, 1", "1, 2"), "line 2: gear_ratios must fall"),
        arguments(toml, DESCRIPTION.replace("]", ""), "line 2: gear_ratios is \"[3.5"),
        arguments(toml, DESCRIPTION.replace("wheel_radius", "#"), "lacks wheel_radius"),
        arguments(toml, DrivelineFolder.fuelTable(), "is only a table of an engine"),
        arguments("limits.csv", LIMITS + "7000,100,5", "line 4: 5 in column \"drag_nm\" must"),
        arguments("limits.csv", LIMITS + "800,150,-20", "line 4: line 2 gives this engine speed"),
        arguments("shift.csv", SHIFT + "200,3000,2000", "line 4: 2000 in column \"up_rpm\" lies"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("badFiles")
  void aBadFileIsRefusedWithItsNameAndLine(String name, String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(DrivelineFolder.in(folder).with(name, text)::read)
        .withMessageStartingWith(folder.resolve(name) + ": ")
        .withMessageContaining(message);
  }

  @Test
  void aDamagedFileIsRefusedByNameOrGivesAVehicleThatDrives() throws IOException {
    Random random = new Random(5);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      DrivelineFolder files = DrivelineFolder.in(folder).with("shift.csv", SHIFT);
      Path file =
          folder.resolve(
              List.of("vehicle.toml", "fuel.csv", "limits.csv", "shift.csv").get(round % 4));
      Files.write(file, Mutations.ofText(Files.readString(file), random));
      try {
        DrivelineMotion car =
            new DrivelineMotion(Vehicle.CAR, files.read().driveline(), Slope.level());
        car.advance(2000, 0, 0, CoastRequest.IN_GEAR, 10);
        assertThat(car.motion().position() + car.motion().fuelUsed()).isFinite().isNotNegative();
      } catch (IllegalArgumentException e) {
        assertThat(e).as("round %d", round).hasMessageStartingWith(folder.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 380);
  }
}
