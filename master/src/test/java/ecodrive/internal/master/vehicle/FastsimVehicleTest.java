package ecodrive.internal.master.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.testing.Mutations;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FastsimVehicleTest {
  /** Made up, with round numbers. */
  private static final String YAML =
      """
      veh_pt_type: BEV
      drag_coef: 0.3
      frontal_area_m2: 2
      veh_override_kg: 1000
      veh_cg_m: 0.5
      wheel_base_m: 2
      drive_axle_weight_frac: 0.6
      wheel_coef_of_fric: 0.8
      wheel_rr_coef: 0.01
      wheel_inertia_kg_m2: 1
      wheel_radius_m: 0.5
      num_wheels: 4
      mc_max_kw: 50
      mc_pwr_out_perc: [0, 1]
      mc_eff_map: [0.8, 0.8]
      ess_max_kw: 100
      ess_round_trip_eff: 0.81
      max_regen: 0.5
      aux_kw: 1
      trans_eff: 0.9
      """;

  private static final String CSV =
      YAML.replaceAll("(?m)^(\\w+): (.*)$", ",$1,\"$2\",a remark")
          .replace("mc_max_kw", "maxMotorKw");

  @TempDir Path folder;

  private static Vehicle read(Path file) {
    VehicleSettings settings = new VehicleSettings();
    VehicleFile.read(file).forEach(settings::set);
    return settings.vehicle();
  }

  private Vehicle read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("car"), text));
  }

  @Test
  void aBatteryCarHasEachLossInBothDirections() throws IOException {
    Vehicle car = read(YAML);
    EnergyMap map = car.energyMap().orElseThrow();

    assertThat(car.mass()).isEqualTo(1016);
    assertThat(car.maxForce()).isCloseTo(0.8 * 0.6 * 9810 / 1.2, within(0.01));
    assertThat(map.maxForce(20)).isEqualTo(45_000 / 20);
    assertThat(map.rate(20, 900)).isCloseTo((18_000 / 0.9 / 0.8 + 1000) / 0.9, within(0.1));
    assertThat(map.rate(20, -1000)).isCloseTo((1000 - 10_000 * 0.9 * 0.8) * 0.9, within(0.1));
  }

  @Test
  void everyLayoutGivesTheSameVehicle() throws IOException {
    String names = YAML.replaceAll(":.*\\n", ";");
    String values = YAML.replaceAll(".*: (.*)\\n", "$1;");
    assertThat(List.of(read(CSV), read(CSV.replace(",", ", ")), read(names + "\n" + values)))
        .containsOnly(read(YAML));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(names + "\n" + values + "\n" + values))
        .withMessageContaining("holds 2 FASTSim vehicles");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BEV         | PHEV      | is a hybrid (PHEV), whose energy depends on its battery's charge
          veh_pt_type | pt_type   | FASTSim 3
          aux_kw      | aux       | no value for aux_kw
          0.81        | 81        | ess_round_trip_eff has "81"
          [0.8, 0.8]  | [0.8]     | mc_eff_map needs one efficiency
          [0.8, 0.8]  | [0.8, 0.8 | is not YAML
          1000        | 1         | describes no vehicle
          """)
  void whatCannotBeConvertedIsRefusedWithTheReason(String good, String bad, String cause) {
    String light = YAML.replace("inertia_kg_m2: 1", "inertia_kg_m2: 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(light.replace(good, bad)))
        .withMessageContaining(cause);
  }

  @Test
  void aDamagedFileIsConvertedOrRefusedInOneLine() throws IOException {
    Random random = new Random(4);
    Path file = folder.resolve("damaged");
    for (int round = 0; round < 150; round++) {
      Files.write(file, Mutations.ofText(round % 2 == 0 ? YAML : CSV, random));
      try {
        assertThat(VehicleFile.read(file)).containsKey("powertrain.file");
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).startsWith(file + ": ").hasLineCount(1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "yaml"})
  void thePublishedCorollaBurnsWhatFastsimSays(String format) {
    Vehicle car =
        read(
            Prerequisites.referenceFile(
                "powertrains/as-published/2016_TOYOTA_Corolla_4cyl_2WD." + format));
    EnergyMap ours = car.energyMap().orElseThrow();
    EnergyMap theirs = EnergyMaps.read(Prerequisites.referenceFile("powertrains/corolla.csv"));

    assertThat(car.mass()).isCloseTo(1582, within(0.5));
    // FASTSim reads its efficiency curve in steps, and we read it as a line.
    for (EnergyMap.Point point : theirs.points()) {
      assertThat(ours.rate(point.speed(), point.force()))
          .isCloseTo(point.rate(), withinPercentage(7));
      assertThat(ours.maxForce(point.speed()))
          .isCloseTo(theirs.maxForce(point.speed()), within(60.0));
    }
  }
}
