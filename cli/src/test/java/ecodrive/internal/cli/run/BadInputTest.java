package ecodrive.internal.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --route no-such.csv                        | no-such.csv: no such file
          --set plant:route.file=no-such.csv         | no-such.csv: no such file
          --vehicle no-such.vehicle                  | no-such.vehicle: no such file
          --set vehicle.mas=1                        | did you mean vehicle.mass?
          --set vehicle.mass=-5                      | vehicle.mass is -5
          --set plant:vehicle.mass=-5                | vehicle.mass is -5
          --set controller.horizon=1                 | controller.horizon is 1
          --set controller.sampleTime=0              | controller.sampleTime is 0
          --set route.length=1e15                    | route.length is
          --route a.csv --set route.length=300       | leave out route.length
          --set limits.maxForce=100                  | cannot pull 1325 kg up the climb
          --deadline 100                             | could work is
          --deadline 350,100                         | cannot be met
          --deadline NaN                             | must be a positive number of seconds
          --deadline=-5                              | must be a positive number of seconds
          --deadline 1e9                             | limit of 1000000 steps
          --deadline 350 --set trip.deadline=400     | keep one
          --trips 0                                  | --trips is 0
          --trips many                               | 'many'
          --mode fastest                             | must be planned, sampled
          --band 8                                   | as in 8,5
          --set powertrain.file=no-such.csv          | no-such.csv: no such file
          --compare --mode cruise                    | takes no --mode
          --compare --memory somewhere               | takes no --memory
          --map speed=v                              | need --plant
          --rout x.csv                               | did you mean --route?
          """)
  void badInputIsOneLineAndWritesNothing(String options, String cause) {
    Cli result = run((Object[]) options.split(" "));

    result.assertRefused(cause);
    assertThat(result.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMalformedRouteIsNamedWithItsLine() throws IOException {
    Path road = folder.resolve("road.csv");
    Files.writeString(road, "distance_m,elevation_m\n0,0\nfar,1\n900,2\n");

    run("--route", road).assertRefused("road.csv", "line 3", "far");
  }

  @Test
  void theShortestDeadlineThatARefusalNamesWorksOnceTheRoadIsKnown() throws IOException {
    Path road = Fixtures.shortRoad(folder.resolve("road.csv"));
    String map = "--set=route.useElevation=true";
    String shortest =
        run("--route", road, map, "--deadline", 5).err().replaceAll("(?s).* is (\\d+) s.*", "$1");

    run("--route", road, map, "--deadline", shortest, "--trips", 1).assertDone();

    assertThat(Fixtures.last(folder.resolve("out/trips.csv"), "on_time")).isOne();
  }

  @Test
  void aFileInThePlaceOfAFolderIsRefusedBeforeAnyTrip() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "mine");

    Cli.run("run", "--direct", "--out", file.resolve("out")).assertRefused("is not a folder");
    run("--memory", file).assertRefused(file.toString());
    assertThat(file).hasContent("mine");
  }

  private Cli run(Object... options) {
    Stream<Object> start = Stream.of("run", "--direct", "--out", folder.resolve("out"));
    return Cli.run(Stream.concat(start, Stream.of(options)).toArray());
  }
}
