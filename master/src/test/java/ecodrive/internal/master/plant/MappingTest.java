package ecodrive.internal.master.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.TextFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {
  private final Map<String, Port> ports = new LinkedHashMap<>();
  private final Mapping mapping = new Mapping(ports, TestSignals.all());

  MappingTest() {
    declare("torque", Port.Role.INPUT, "N.m");
    declare("brake", Port.Role.INPUT, "N");
    declare("v_kmh", Port.Role.OUTPUT, "km/h");
    declare("car.x[1]", Port.Role.OUTPUT, "");
    declare("Out-1", Port.Role.OUTPUT, "");
    declare("flow", Port.Role.OUTPUT, "kg/s");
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
          3 - 2 * (1 + 8 / brake)  | 4  | -3
          """)
  void aLineIsAnEquationThatHoldsBothWays(String expression, double theirs, double ours) {
    ports.replaceAll((name, port) -> new Port(name, Port.Role.PARAMETER, port.type(), "", ""));
    Equation.Parameter equation =
        (Equation.Parameter) new EquationReader(ports, Map.of()).read("vehicle.mass=" + expression);

    assertThat(equation.toOurs().evaluate(variable -> theirs)).isCloseTo(ours, within(1e-9));
    assertThat(equation.toTheirs().evaluate(variable -> ours)).isCloseTo(theirs, within(1e-9));
  }

  /** Each of the plant's variables is 2 here, and each of our signals 12. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tractionForce = torque / m                   | torque     | 24
          tractionForce = torque / max(Out-1, 3)       | torque     | 36
          torque = force * 0.3 / 4                     | torque     | 0.9
          torque = tractionForce * speed / Out-1       | torque     | 72
          torque = if(gearRequest > 0, 5, -5)          | torque     | 5
          torque = 7                                   | torque     | 7
          brakePedal = brakePedal / 100                | brakePedal | 1200
          brakePedal = -brakeForce / 6                 | brakePedal | -2
          plant:brakePedal = brakePedal * plant:speed  | brakePedal | 24
          brakeForce = -brakePedal * 4                 | brakePedal | -3
          """)
  void anInputIsSolvedForOrStandsOnTheLeft(String line, String input, double value) {
    declare("brakePedal", Port.Role.INPUT, "");
    declare("speed", Port.Role.OUTPUT, "");

    Equation.Feed feed = (Equation.Feed) new EquationReader(ports, TestSignals.all()).read(line);

    assertThat(feed.input().name()).isEqualTo(input);
    assertThat(feed.value().evaluate(variable -> variable.ofPlant() ? 2 : 12))
        .isCloseTo(value, within(1e-9));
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
          speed = (v_kmh / 3.6       | no expression: closing brace not found
          speed = v_kmh Out-1        | no expression
          speed = m + v_kmh^-1       | takes brackets
          speed = log(v_kmh)         | no operator or function "log"
          speed = Out-1 + v_kmh      | as in speed = v_kmh / 3.6
          fuelRate = flow            | as in fuelRate = flow * 1000
          torque = force             | is in N.m, but force is in N
          torque = frce / 2          | did you mean force?
          torque = fuelRate * 2      | ecodrive has no command
          force = (torque + brake)/2 | give each its own line
          force = abs(brake)         | cannot be solved
          force = 5                  | needs an input
          vehicle.mass = m * m       | takes one parameter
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
    assertThat(wiring().feeds()).containsOnlyKeys("tractionForce", "brakeForce");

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

  @Test
  void pedalsConnectByNameOnlyWhereNoForceDoes() {
    List.of("acceleratorPedal", "brakePedal").forEach(name -> declare(name, Port.Role.INPUT, ""));
    declare("speed", Port.Role.OUTPUT, "");
    assertThat(wiring().actuation()).isEqualTo(Actuation.PEDALS);
    assertThat(wiring().commands()).containsOnly("acceleratorPedal", "brakePedal");

    declare("force", Port.Role.INPUT, "");
    assertThat(wiring().actuation()).isEqualTo(Actuation.FORCE);
    assertThat(wiring().commands()).containsOnly("force");
  }

  @Test
  void aSetSpeedAloneClosesTheLoop() {
    mapping.addOption("speed = v_kmh / 3.6");
    mapping.addOption("torque = targetSpeed * 3.6");

    assertThat(wiring().actuation()).isEqualTo(Actuation.SPEED);
  }

  @Test
  void anyInputOfTheControllerMayBeFedOrLeftOpen() {
    List.of("speed", "wheelForce", "speedLimit")
        .forEach(name -> declare(name, Port.Role.OUTPUT, ""));
    mapping.addOption("force = brake");
    assertThat(wiring().readings()).containsOnlyKeys("speed", "wheelForce", "gear");

    List.of("wheelForce = none", "gear = none", "leadGap = Out-1 - 4").forEach(mapping::addOption);
    assertThat(wiring().readings()).containsOnlyKeys("speed", "leadGap");
  }

  private Wiring wiring() {
    return mapping.wiring();
  }

  private void declare(String name, Port.Role role, String unit) {
    ports.put(name, new Port(name, role, Port.Type.REAL, "", unit));
  }
}
