package ecodrive.internal.master.plant;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.TextFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StarterMappingTest {
  private final Map<String, Port> ports = new LinkedHashMap<>();

  @Test
  void pedalsAndDeclaredUnitsAreGuessed() {
    declare("throttle", Port.Role.INPUT, "%", "");
    declare("u2", Port.Role.INPUT, "", "Brake pedal");
    declare("road.slope", Port.Role.INPUT, "deg", "");
    declare("engineSpeed", Port.Role.OUTPUT, "rpm", "");
    declare("body.v", Port.Role.OUTPUT, "mph", "");
    declare("fuel", Port.Role.OUTPUT, "kg/h", "");

    assertThat(guesses())
        .containsExactly(
            "brakePedal = u2",
            "grade = road.slope * pi / 180",
            "acceleratorPedal = throttle / 100",
            "speed = body.v * 0.44704",
            "fuelRate = fuel / 3.6");
  }

  @Test
  void aLoneInputTakesTheSignedCommandAndALocalVariableServesAsAnOutput() {
    declare("power", Port.Role.INPUT, "kW", "");
    declare("v", Port.Role.OTHER, "", "a line\nspeed = 0");

    assertThat(guesses()).containsExactly("power = force * max(speed, 1) / 1000", "speed = v");
  }

  /** Every line that is no comment is marked, and together they close the loop. */
  private List<String> guesses() {
    String text = new StarterMapping(ports, TestSignals.all()).text();
    Mapping mapping = new Mapping(ports, TestSignals.all());
    mapping.addFile(new TextFile("starter.map", text));
    assertThat(mapping.wiring().brakes()).isTrue();
    List<String> lines = text.lines().filter(line -> line.matches("[^#].*")).toList();
    assertThat(lines).allMatch(line -> line.contains("# GUESS: "));
    return lines.stream().map(line -> line.split("#", 2)[0].strip()).toList();
  }

  private void declare(String name, Port.Role role, String unit, String description) {
    ports.put(name, new Port(name, role, Port.Type.REAL, "", unit, description));
  }
}
