package ecodrive.internal.cli.sumo;

import static ecodrive.internal.cli.sumo.Results.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.cli.ReleasedColumns;
import ecodrive.internal.testing.SumoNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FleetIT {
  private static final String TRAFFIC =
      """
      <vType id="lorry" vClass="truck"/> <vType id="small" length="3.5"/>
      <vType id="electric" emissionClass="Energy/unknown"/>
      <trip id="lorry" type="lorry" depart="0" from="in" to="out"/>
      <flow id="cars" from="in" to="out" begin="10" period="20" number="10"/>
      <trip id="small" type="small" depart="220" from="in" to="out"/>
      <trip id="electric" type="electric" depart="240" from="in" to="out"/>
      """;

  private static SumoNetwork road;

  @TempDir Path folder;

  @BeforeAll
  static void buildRoad(@TempDir Path parent) throws Exception {
    road = SumoNetwork.straight(parent, "priority", 14);
  }

  private Cli sumo(String routes, String options, String... more) throws IOException {
    List<Object> words = new ArrayList<>(List.of("sumo", road.configuration(routes, "", options)));
    words.addAll(List.of("--out", folder.resolve("out"), "--memory", folder.resolve("memory")));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  private List<String> storedTrips() throws IOException {
    Path memory = folder.resolve("memory");
    try (Stream<Path> files = Files.walk(memory)) {
      return files
          .filter(file -> file.endsWith("summary.csv"))
          .map(file -> memory.relativize(file).getName(0).toString())
          .toList();
    }
  }

  @Test
  void aShareOfTheCarsIsDrivenAndTheOthersAreReportedApart() throws IOException {
    Cli result = sumo(TRAFFIC, "<end value='215'/>", "--share=0.4", "--trips=1").assertDone();

    Results results = new Results(folder.resolve("out"));
    assertThat(Set.copyOf(column(folder.resolve("out/sumo-trips.csv"), "vehicle")))
        .containsOnly("cars.0", "cars.2", "cars.5", "cars.7");
    assertThat(results.trips("controller", "collisions")).containsOnly(0.0);
    assertThat(results.trips("controller", "arrival_s")).hasSize(4);
    ReleasedColumns.assertIn(folder.resolve("out"), "sumo-others.csv");
    assertThat(results.of("controller", "sumo-others.csv", "vehicles").get(0)).isBetween(6.0, 7.0);
    assertThat(results.of("sumo", "sumo-others.csv", "mean_time_s").get(0)).isBetween(40.0, 60.0);
    assertThat(results.of("sumo", "sumo-others.csv", "mean_fuel_g").get(0)).isBetween(20.0, 150.0);
    assertThat(result.out()).contains("4 cars", "The other vehicles took", "All together took");
  }

  @Test
  void carsOnOneRouteShareAMemoryUnlessTheirPowertrainsDiffer() throws IOException {
    String[] options = {
      "--vehicle-id=cars.1", "--vehicle-id=small", "--vehicle-id=electric", "--trips=1"
    };

    Cli result = sumo(TRAFFIC, "", options).assertDone();

    List<String> roads = storedTrips();
    assertThat(roads).hasSize(3);
    assertThat(Set.copyOf(roads)).hasSize(2);
    assertThat(result.out()).contains("fuel (g)", "battery (Wh)");
  }

  @Test
  void aShareOfNoCarsIsRefused() throws IOException {
    String lorry =
        """
        <vType id="lorry" vClass="truck"/>
        <trip id="a" type="lorry" depart="0" from="in" to="out"/>
        """;

    sumo(lorry, "", "--share=1").assertRefused("--share finds no car");
  }

  @Test
  void theOtherCarsAreMeasuredByTheSameModelAsTheEquippedOnes() throws IOException {
    String alike =
"""
<vType id="steady" sigma="0" speedDev="0"/>
<flow id="cars" type="steady" from="in" to="out" period="20" number="4"/>
""";

    sumo(alike, "", "--share=0.3", "--trips=1").assertDone();

    Results results = new Results(folder.resolve("out"));
    assertThat(results.of("sumo", "sumo-others.csv", "mean_fuel_g").get(0))
        .isCloseTo(results.trips("sumo", "phemlight_fuel_g").get(0), within(1.0));
  }

  @Test
  void anotherCarWithABatteryDeviceIsElectricAsAnEquippedOneIs() throws IOException {
    String alike =
"""
<vType id="ev" sigma="0" speedDev="0"><param key="has.battery.device" value="true"/></vType>
<flow id="cars" type="ev" from="in" to="out" period="20" number="4"/>
""";

    sumo(alike, "", "--share=0.3", "--trips=1").assertDone();

    Results results = new Results(folder.resolve("out"));
    assertThat(results.of("sumo", "sumo-others.csv", "mean_fuel_g")).containsOnly(0.0);
    assertThat(results.of("sumo", "sumo-others.csv", "mean_battery_wh").get(0))
        .isCloseTo(results.trips("sumo", "battery_wh").get(0), within(3.0));
  }
}
