package ecodrive.internal.master.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.TextFile;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {
  private final Map<String, Port> ports = new LinkedHashMap<>();
  private final Mapping mapping = new Mapping(ports);

  MappingTest() {
    declare("torque", Port.Role.INPUT, "N.m");
    declare("brake", Port.Role.INPUT, "N");
    declare("v_kmh", Port.Role.OUTPUT, "km/h");
    declare("car.x[1]", Port.Role.OUTPUT, "");
    declare("Out-1", Port.Role.OUTPUT, "");
    declare("m", Port.Role.PARAMETER, "kg");
    ports.put("gear", new Port("gear", Port.Role.OUTPUT, Port.Type.INTEGER, "", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v_kmh/3.6                | 36 | 10
          - brake                  | 5  | -5
          brake * -1               | 5  | -5
          car.x[1] * 1e3 - 200     | 2  | 1800
          car.x[1]+.5              | 2  | 2.5
          car.x[1] * 1e-3          | 2  | 0.002
          -torque * 2400 / 0.3 + 1 | 1  | -7999
          Out-1                    | 7  | 7
          Out-1 * 2                | 7  | 14
          """)
  void aLineIsAnEquationThatHoldsBothWays(String expression, double theirs, double ours) {
    Link link = Link.parse(expression, ports);

    assertThat(link.toOurs(theirs)).isCloseTo(ours, within(1e-9));
    assertThat(link.toTheirs(ours)).isCloseTo(theirs, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed                      | not OURS = THEIRS
          speed =                    | after the = comes a variable
          sped = v_kmh / 3.6         | did you mean speed?
          v_kmh = speed * 3.6        | on the left goes
          speed = v_kph / 3.6        | did you mean v_kmh?
          speed = 0.2778 * v_kmh     | with the name first
          speed = v_kmh / 3,6        | a decimal point
          speed = v_kmh / 0          | finite and not zero
          speed = v_kmh * 0          | finite and not zero
          speed = v_kmh              | is in km/h, but speed is in m/s
          speed = brake * 1          | must be an output to give speed, but is an input
          speed = gear               | must be a Real
          tractionForce = Out-1      | must be an input to take tractionForce, but is an output
          slope = m * 1              | but is a parameter
          vehicle.mass = Out-1       | must be a parameter
          route.file = m             | must be a String
          """)
  void aBadLineSaysWhatIsWrong(String line, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mapping.addOption(line))
        .withMessageContaining(cause);
  }

  @Test
  void aFileNamesTheLineThatMapsANameAgain() {
    TextFile file = new TextFile("car.map", "# mine\nspeed = v_kmh / 3.6\n\nspeed = Out-1\n");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> mapping.addFile(file))
        .withMessageStartingWith("car.map: line 4: this name is mapped twice");
  }

  @Test
  void equalNamesNeedNoLineButMustHaveOurUnits() {
    declare("tractionForce", Port.Role.INPUT, "N");
    declare("brakeForce", Port.Role.INPUT, "");
    declare("speed", Port.Role.OUTPUT, "m/s");
    assertThat(wiring().inputs()).containsOnlyKeys(Signal.TRACTION_FORCE, Signal.BRAKE_FORCE);

    declare("speed", Port.Role.OUTPUT, "mph");
    assertThatIllegalArgumentException().isThrownBy(this::wiring).withMessageContaining("in mph");
  }

  @Test
  void anOpenLoopIsRefusedWithTheNamesToChooseFrom() {
    mapping.addOption("tractionForce = torque / 0.3");

    assertThatIllegalArgumentException()
        .isThrownBy(this::wiring)
        .withMessageContainingAll("--map brakeForce=NAME", "its inputs are torque, brake");
  }

  @Test
  void oneInputTakesOneSignal() {
    mapping.addOption("tractionForce = torque / 0.3");
    mapping.addOption("brakeForce = torque / 0.3");

    assertThatIllegalArgumentException()
        .isThrownBy(this::wiring)
        .withMessageContaining("map force alone");
  }

  private Wiring wiring() {
    return Wiring.of(mapping.links(), ports);
  }

  private void declare(String name, Port.Role role, String unit) {
    ports.put(name, new Port(name, role, Port.Type.REAL, "", unit));
  }
}
