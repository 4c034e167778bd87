package ecodrive.internal.route;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Mutations;
import ecodrive.internal.testing.RouteSamples;
import ecodrive.route.Route;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("ecodrive.fuzzRounds", 250);

  static List<String> samples() {
    return RouteSamples.all();
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void aDamagedFileGivesARoadOrOneLineThatNamesIt(String sample) {
    Random random = new Random(6);
    int roads = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = Mutations.ofText(sample, random);
      String shown = new String(bytes, StandardCharsets.ISO_8859_1);
      Route route;
      try {
        route = Roads.read(bytes).route();
      } catch (RuntimeException e) {
        assertThat(e).as(shown).isInstanceOf(IllegalArgumentException.class);
        assertThat(e.getMessage()).as(shown).startsWith("road: ").hasLineCount(1);
        continue;
      }
      assertThat(Roads.steepest(route)).as(shown).isLessThan(0.3501);
      roads++;
    }
    assertThat(roads).as("files that still read").isStrictlyBetween(0, ROUNDS);
  }
}
