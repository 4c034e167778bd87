package ecodrive.internal.master.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private final Models models = new Models(true);
  private final Settings defaults = Settings.of(models.openController(), models.openPlant());

  @Test
  void aNameGoesToEachSideThatHasIt() {
    Settings settings =
        defaults.withAssignment("vehicle.mass=1600").withAssignment("limits.maxSpeed = 20");

    assertThat(settings.controller().values())
        .containsOnly(entry("vehicle.mass", "1600"), entry("limits.maxSpeed", "20"));
    assertThat(settings.plant().values()).containsOnly(entry("vehicle.mass", "1600"));
  }

  @Test
  void aPrefixSetsOneSideAloneAndTheLastValueWins() {
    Settings settings =
        defaults
            .withAssignment("vehicle.mass=1600")
            .withAssignment("plant:vehicle.mass=1900")
            .withAssignment("controller:vehicle.frontalArea=3");

    assertThat(settings.controller().vehicle().mass()).isEqualTo(1600);
    assertThat(settings.plant().vehicle().mass()).isEqualTo(1900);
    assertThat(settings.controller().vehicle().frontalArea()).isEqualTo(3);
    assertThat(settings.plant().vehicle().frontalArea()).isEqualTo(2.12);
  }

  @Test
  void aTextMayHoldAnEqualsSignOrNothing() {
    Settings settings =
        defaults.withAssignment("route.id=a=b:c").withAssignment("memory.directory=");

    assertThat(settings.controller().text("route.id")).isEqualTo("a=b:c");
    assertThat(settings.controller().text("memory.directory")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vehicle.mas=1            | did you mean vehicle.mass?
          mass=1                   | did you mean vehicle.mass?
          Vehicle.Mass=1           | did you mean vehicle.mass?
          deadline=300             | did you mean trip.deadline?
          zzzzzz=1                 | docs/variables.md
          plant:trip.deadline=300  | it belongs to the controller
          car:vehicle.mass=1       | the prefixes are controller: and plant:
          speed=3                  | the run itself sets or computes
          vehicle.mass             | is not NAME=VALUE
          vehicle.mass=heavy       | must be a number such as 1.5, in kg
          vehicle.mass=1,5         | must be a number
          vehicle.mass=NaN         | must be a number
          vehicle.mass=1500d       | must be a number
          controller.horizon=2.5   | must be a whole number
          controller.horizon=1e12  | must be a whole number
          memory.learn=maybe       | must be true or false
          """)
  void aBadAssignmentSaysWhatToDo(String assignment, String advice) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> defaults.withAssignment(assignment))
        .withMessageContaining(advice);
  }
}
