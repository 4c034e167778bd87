package ecodrive.internal.controller.fmu;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenInputsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "leadGap, stopLineDistance, speedLimit",
        "leadGap, speedLimit",
        "leadGap, stopLineDistance",
        "stopLineDistance, speedLimit"
      })
  void inputsThatAreZeroTogetherAreAFreeRoadAndAreNamedOnce(String names) {
    Rig rig = grounded(names.split(", "));

    assertThat(rig.drive(20)).isEqualTo(grounded().drive(20));
    assertThat(rig.warnings).singleElement().asString().endsWith(names);
  }

  @ParameterizedTest
  @ValueSource(strings = {"leadGap", "stopLineDistance", "speedLimit"})
  void oneAloneIsObeyedAndNamed(String name) {
    Rig rig = grounded(name);
    rig.drive(10);

    assertThat(rig.real("position")).isZero();
    assertThat(rig.warnings).filteredOn(line -> line.startsWith(name + " is 0")).hasSize(1);
  }

  @Test
  void anInputThatHasLeftZeroIsObeyedWhenItIsZeroAgain() {
    Rig rig = grounded("leadGap", "stopLineDistance", "speedLimit");
    rig.drive(10);
    Rig.Saved open = rig.save();
    List<Double> free = rig.drive(10);

    rig.restore(open).set("speedLimit", 20).drive(1);
    rig.set("speedLimit", 0).drive(20);

    assertThat(rig.real("speed")).isZero();
    assertThat(rig.restore(open).drive(10)).isEqualTo(free);
    assertThat(new Rig(directory).restore(open).drive(10)).isEqualTo(free);
  }

  private Rig grounded(String... inputs) {
    Rig rig = new Rig(directory).start();
    for (String input : inputs) {
      rig.set(input, 0);
    }
    return rig;
  }
}
