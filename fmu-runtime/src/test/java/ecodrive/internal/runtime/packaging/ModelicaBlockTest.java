package ecodrive.internal.runtime.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.runtime.Variables;
import org.junit.jupiter.api.Test;

class ModelicaBlockTest {
  private final Variables variables = new Variables("Car", "A car");

  @Test
  void aNewInputGetsASwitchOfItsOwnAndItsStartValueWhileThatIsOff() {
    variables.realInput(0, "speed", "m/s", 0, -9, 9, "Speed");
    variables.realInput(1, "wind.speed", "m/s", 7, -9, 9, "The \"true\" wind <here>");

    assertThat(ModelicaBlock.of(variables))
        .contains(
            "RealInput speed(unit=\"m/s\")\n",
            "parameter Boolean useWind = false",
            "RealInput wind_speed(unit=\"m/s\") if useWind",
            "if not useWind then\n    wind_speed_internal = 7;",
            "wind_speed_internal};",
            "\"The \\\"true\\\" wind <here>\"",
            "<td>The &quot;true&quot; wind &lt;here&gt;</td>")
        .doesNotContain("${");
  }

  @Test
  void theInputsAndOutputsOfAGearboxShareOneSwitch() {
    variables.integerInput(0, "gear", 0, 0, 9, "Gear");
    variables.integerOutput(1, "gearRequest", 0, 9, "Request");

    assertThat(ModelicaBlock.of(variables))
        .containsOnlyOnce("parameter Boolean useGears")
        .contains(
            "IntegerInput gear if useGears",
            "IntegerOutput gearRequest = integer(outputs[1] + 0.5) if useGears");
  }
}
