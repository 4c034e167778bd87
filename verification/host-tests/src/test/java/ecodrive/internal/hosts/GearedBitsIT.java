package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.hosts.Transcript.Noted;
import ecodrive.internal.plant.PlantModel;
import ecodrive.internal.testing.Mutations;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** As {@link SameBitsIT}, for a plant with a driveline and for the readers of its files. */
class GearedBitsIT {
  private static final int FUZZ_ROUNDS = Command.SOAK ? 1000 : 10;
  private static final Path CAR =
      Prerequisites.projectRoot().resolve("examples/vehicles/geared-car");
  private static final String GRID =
      "Nm \\ rpm (g/kWh);1000;3000;5000\n20;560;590,5;700\n80;290;275;310\n140;;255;280\n";
  private static final String SCATTERED =
      "c n,M,FC\nc [U/min],[Nm],[g/h]\n702,1,370\n1490,88,3750\n2510,31,3200\n4020,150,16100\n";

  @ParameterizedTest
  @EnumSource
  void everyModeOfDrivingAndEveryFormOfMapWholeOrDamaged(Host host) throws IOException {
    Transcript transcript = new Transcript();
    transcript.file("limits.csv", Files.readAllBytes(CAR.resolve("limits.csv")));
    transcript.file("shift.csv", Files.readAllBytes(CAR.resolve("shift.csv")));
    String description = Files.readString(CAR.resolve("vehicle.toml")) + "mass = 1370\n";
    Random random = new Random(8);
    Set<Boolean> outcomes = new HashSet<>();
    int count = 0;
    for (String map : List.of(Files.readString(CAR.resolve("fuel.csv")), GRID, SCATTERED)) {
      for (int round = 0; round <= FUZZ_ROUNDS; round++) {
        boolean damagesMap = round % 2 == 1;
        boolean damagesDescription = round > 0 && !damagesMap;
        String mapFile = transcript.file(count + ".vmap", bytes(map, damagesMap, random));
        String text = "fuel_map = '" + mapFile + "'\n" + description;
        String file = transcript.file(count++ + ".toml", bytes(text, damagesDescription, random));
        boolean read = drive(transcript, file, round == 0 ? 80 : 2);
        assertThat(read || round > 0).as("the whole files are read").isTrue();
        outcomes.add(read);
      }
    }
    assertThat(outcomes).hasSize(2);
    transcript.replayOn(host.command("replay"));
  }

  private static byte[] bytes(String text, boolean damaged, Random random) {
    return damaged ? Mutations.ofText(text, random) : text.getBytes(StandardCharsets.UTF_8);
  }

  private static boolean drive(Transcript transcript, String file, int steps) {
    try (Noted plant = transcript.instantiate(PlantModel::new)) {
      if (!plant.set("driveline.file", file).initialize()) {
        return false;
      }
      for (int step = 0; step < steps; step++) {
        int phase = step / 10;
        plant.set("tractionForce", phase == 4 ? 0 : 2800).set("brakeForce", phase == 4 ? -400 : 0);
        plant.setInteger("gearRequest", phase == 3 ? 5 : 0);
        plant.setInteger("coastRequest", phase == 5 ? 1 + step % 10 / 5 : 0);
        assertThat(plant.step(0.777)).isTrue();
        if (step % 10 == 1) {
          plant.restore(plant.save("plant"));
        }
      }
      return true;
    }
  }
}
