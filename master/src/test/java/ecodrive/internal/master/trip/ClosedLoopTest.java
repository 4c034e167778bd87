package ecodrive.internal.master.trip;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ClosedLoopTest {
  /** Commands 100 N more than its position in m, and arrives at 3 m. */
  private final Slave controller =
      new Rule(
          List.of("position", "wheelForce", "fuelRate"),
          List.of("tractionForce", "gearRequest"),
          values -> {
            values.put("gearRequest", 3.0);
            values.put("tractionForce", 100 + values.get("position"));
            values.put("arrived", values.get("position") >= 3 ? 1.0 : 0.0);
          });

  /** Moves 1 m a step, and burns 1 g for each N commanded. */
  private final Slave plant =
      new Rule(
          List.of("tractionForce", "gearRequest"),
          List.of("position", "fuelRate", "batteryPower"),
          values -> {
            values.merge("position", 1.0, Double::sum);
            values.merge("fuelUsed", values.get("tractionForce"), Double::sum);
          });

  @Test
  void aSampleHoldsTheCommandThatItsOwnStateCausedAndTheFuelThatFollows() {
    Trace trace = new ClosedLoop(controller, plant, 0.5).drive(100, sample -> {});

    assertThat(trace.arrived()).isTrue();
    assertThat(trace.samples()).extracting(Sample::time).containsExactly(0.0, 0.5, 1.0, 1.5);
    assertThat(trace.samples()).extracting(Sample::position).containsExactly(0.0, 1.0, 2.0, 3.0);
    assertThat(trace.samples())
        .extracting(Sample::tractionForce)
        .containsExactly(100.0, 101.0, 102.0, 103.0);
    assertThat(trace.samples())
        .extracting(Sample::fuelUsed)
        .containsExactly(0.0, 100.0, 201.0, 303.0);
    assertThat(trace.samples().get(1).fuelRate()).isEqualTo(101 / 0.5);
  }

  @Test
  void aTripThatIsGivenUpHasNoSavingAndIsNotOnTime() {
    Trace trace = new ClosedLoop(controller, plant, 0.5).drive(1, sample -> {});
    TripResult result = TripResult.of(trace, "planned", 10, fuel(1000), fuel(900));

    assertThat(trace.last().time()).isEqualTo(1);
    assertThat(result.onTime()).isFalse();
    assertThat(result.savingPercent()).isNaN();
  }

  @Test
  void savingAndConsumptionFollowFromTheFuel() {
    TripResult result =
        new TripResult(
            2,
            "planned",
            350,
            true,
            350,
            5000,
            new SpeedRange(0, 0),
            fuel(149),
            fuel(200),
            fuel(298),
            0);

    assertThat(result.savingPercent()).isEqualTo(25.5);
    assertThat(result.coastingSavingPercent()).isEqualTo(50);
    assertThat(result.litresPer100Km()).isEqualTo(4);
    assertThat(result.onTime()).isTrue();
  }

  @Test
  void anOutputGoesToTheInputOfItsNameAndAnyOtherInputStaysOpen() {
    plant.set("fuelRate", 2);
    plant.set("batteryPower", 3);
    plant.set("wheelForce", 4);
    new ClosedLoop(controller, plant, 0.5).step();

    assertThat(controller.get("fuelRate")).isEqualTo(2);
    assertThat(plant.get("gearRequest")).isEqualTo(3);
    assertThat(controller.get("batteryPower")).as("it has no such input").isZero();
    assertThat(controller.get("wheelForce")).as("the plant has no such output").isZero();
  }

  @Test
  void aBatteryCountsAsFuelInAHybridAndChargingMoreIsASaving() {
    assertThat(new Consumption(50, 2.5e5, 1e-4).savingPercent(fuel(100))).isEqualTo(25);
    assertThat(new Consumption(0, -110, 0).savingPercent(new Consumption(0, -100, 0)))
        .isEqualTo(10);
  }

  private static Consumption fuel(double grams) {
    return new Consumption(grams, 0, 0);
  }

  private record Rule(
      Map<String, Port> ports, Consumer<Map<String, Double>> rule, Map<String, Double> values)
      implements Slave {
    Rule(List<String> inputs, List<String> outputs, Consumer<Map<String, Double>> rule) {
      this(new HashMap<>(), rule, new HashMap<>());
      inputs.forEach(name -> declare(name, Port.Role.INPUT));
      outputs.forEach(name -> declare(name, Port.Role.OUTPUT));
    }

    private void declare(String name, Port.Role role) {
      ports.put(name, new Port(name, role, Port.Type.REAL, "", ""));
    }

    @Override
    public double get(String name) {
      return values.getOrDefault(name, 0.0);
    }

    @Override
    public void set(String name, double value) {
      values.put(name, value);
    }

    @Override
    public void step(double time, double size) {
      rule.accept(values);
    }

    @Override
    public void close() {}
  }
}
