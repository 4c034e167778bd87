package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.RandomActuation.Kind;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Vehicles that take no forces, against the same vehicles driven by force. */
class ActuationTest {
  private static final Sensors NO_FORCE = Sensors.TRUE.with((time, read) -> read.withWheelForce(0));

  /** What the built-in commute takes by force once it is learned, in g. */
  private static final double BY_FORCE = 195;

  private final Scenario hills = Scenario.builtIn();

  @TempDir private Path memory;

  private Outcome drive(Scenario told, Actuation actuation, Day day, int trips) {
    Outcome last = null;
    for (int trip = 1; trip <= trips; trip++) {
      last =
          Commute.drive(
              told.controller(Mode.PLANNED, memory).actuation(actuation).build(),
              day.with(Wiring.FINE),
              told.maxSpeed());
    }
    return Objects.requireNonNull(last);
  }

  static Stream<Arguments> linkages() {
    return Stream.of(
        Arguments.of(Actuation.PEDALS, new Pedals(0.03, 0.6, 1.5, 8)),
        Arguments.of(Actuation.PEDALS, new Pedals(0.08, 1.8, 2, 9)),
        Arguments.of(Actuation.ACCELERATION, VehicleLoop.ofAcceleration(0.5)),
        Arguments.of(Actuation.SPEED, VehicleLoop.ofSpeed(2)),
        Arguments.of(Actuation.SPEED, new VehicleLoop(Actuation.SPEED, 0.8, 0.15, false)));
  }

  @ParameterizedTest
  @MethodSource("linkages")
  void theThirdTripIsOnTimeAndNearToOneByForce(Actuation actuation, Linkage.Kind linkage) {
    Outcome third = drive(hills, actuation, hills.plainDay().withLinkage(linkage), 3);

    assertSafeAndOnTime(hills, third);
    assertThat(third.fuel()).isLessThan(1.04 * BY_FORCE);
    assertThat(third.rows())
        .allMatch(row -> row.command().acceleratorPedal() * row.command().brakePedal() == 0);
  }

  @Test
  void pedalsAreLearnedFromHowTripsDifferWhereNoForceIsMeasured() {
    Day day = hills.plainDay().withLinkage(new Pedals(0.08, 1.8, 2, 9)).with(NO_FORCE);

    Outcome fifth = drive(hills, Actuation.PEDALS, day, 5);

    assertSafeAndOnTime(hills, fifth);
    assertThat(fifth.fuel()).isLessThan(1.02 * BY_FORCE);
  }

  /** Whether the pedal is declared as one, or is mapped from the force. */
  @ParameterizedTest
  @EnumSource(names = {"PEDALS", "FORCE"})
  void aPedalThatScalesTheFullLoadOfAWeakEngineDoesAsWellAsAForce(Actuation actuation) {
    Scenario heavy = hills.with(Vehicle.CAR.with(VehicleParameter.MASS, 1600));
    Day weak = new Day(heavy.route(), heavy.vehicle().with(VehicleParameter.MAX_POWER, 20_000));

    Outcome third = drive(heavy, actuation, weak.withLinkage(new Pedals(0, 1, 1, 2.5)), 3);

    assertSafeAndOnTime(heavy, third);
    assertThat(third.fuel()).isLessThan(1.04 * drive(heavy, Actuation.FORCE, weak, 1).fuel());
  }

  @Test
  void aTruckWithPedalsAndNoForceSensorKeepsMostOfTheSaving() {
    Scenario truck =
        new Scenario(RandomScenarios.road(3, 3000), ExampleVehicles.named("truck"), 260, 23);
    Day byForce = truck.plainDay().withMeter(Meter.EXACT);
    List<Outcome> wired = truck.drive(Mode.PLANNED, memory.resolve("wired"), 2);

    Outcome fourth =
        drive(
            truck,
            Actuation.PEDALS,
            byForce.withLinkage(new Pedals(0.05, 1.4, 1.5, 5)).with(NO_FORCE),
            4);

    assertSafeAndOnTime(truck, fourth);
    assertThat(wired.get(0).fuel() - fourth.fuel())
        .isGreaterThan(0.75 * (wired.get(0).fuel() - wired.get(1).fuel()))
        .isPositive();
  }

  @Test
  void aPedalThatDependsOnTheGearIsLearned() {
    Kind kind = Kind.PEDALS;
    RandomActuation geared = RandomActuation.draw(14, 4000);

    Outcome last = geared.drive(kind, memory.resolve("kind")).get(RandomActuation.TRIPS - 1);

    assertSafeAndOnTime(geared.scenario(), last);
    assertThat(last.fuel()).isLessThan((1 + kind.tolerance()) * geared.driveByForce(memory).fuel());
  }

  @Test
  void aLaterTripKnowsThePedalsFromItsFirstCommand() {
    Scenario level = Scenario.of(Checks.slope(600, 0), 70);
    Day strong =
        new Day(level.route(), level.vehicle().with(VehicleParameter.MAX_FORCE, 15_000))
            .withLinkage(new Pedals(0, 1, 1, 8));

    Command first = drive(level, Actuation.PEDALS, strong, 1).at(0).command();
    Command second = drive(level, Actuation.PEDALS, strong, 1).at(0).command();

    assertThat(first.acceleratorPedal()).isCloseTo(first.tractionForce() / 3000, within(0.01));
    assertThat(second.acceleratorPedal()).isCloseTo(second.tractionForce() / 15_000, within(0.03));
  }

  @Test
  void whatWasLearnedOfALoopIsNotUsedForForces() {
    drive(hills, Actuation.SPEED, hills.plainDay().withLinkage(VehicleLoop.ofSpeed(2)), 1);

    Outcome byForce = drive(hills, Actuation.FORCE, hills.plainDay(), 1);

    assertSafeAndOnTime(hills, byForce);
    assertThat(byForce.arrival()).isGreaterThan(hills.deadline() - 2);
    assertThat(byForce.fuel()).isLessThan(1.01 * BY_FORCE);
  }

  @ParameterizedTest
  @MethodSource("linkages")
  void aRedLightAndADriverWhoBrakesAreMetAsByForce(Actuation actuation, Linkage.Kind linkage) {
    Scenario level = Scenario.of(Checks.slope(1200, 0), 190);
    Traffic red =
        (time, position, speed) ->
            time < 120 && position < 700
                ? Traffic.View.stopLine(700 - position)
                : Traffic.View.FREE;
    Day day =
        level
            .plainDay()
            .withLinkage(linkage)
            .with(red)
            .withDriver(Driver.applying(-2000, 20, 23, true));

    Outcome trip = drive(level, actuation, day, 1);

    Checks.assertSafe(level, trip);
    assertThat(trip.at(119.9).state().position()).isBetween(690.0, 700.0);
  }

  @Test
  void anAccelerationLoopHoldsOnASteepClimbAtARedLightAndAtTheEnd() {
    double sine = 0.16;

    Outcome trip = climbWithARedLight(sine, Actuation.ACCELERATION, VehicleLoop.ofAcceleration(0));

    assertThat(trip.rollBack()).isLessThan(0.15);
    // The loop adds the climb to this, and what is left for the brakes has to bear the climb too.
    assertThat(trip.last().command().targetAcceleration()).isLessThan(-2 * Vehicle.GRAVITY * sine);
  }

  @Test
  void withNoCrediblePositionAnAccelerationLoopIsAskedToHoldOnAnyClimb() {
    Scenario flat = Scenario.of(Checks.slope(2000, 0), 200);
    var controller =
        flat.controller(Mode.PLANNED, memory).actuation(Actuation.ACCELERATION).build();
    Command last = null;
    for (int time = 0; time < 60; time++) {
      last = controller.step(time, new Measurement(3.0 * time, 3.6 * 3, 0));
    }

    assertThat(last.brakeForce()).isNegative();
    assertThat(last.targetAcceleration())
        .isLessThan(1.5 * last.brakeForce() / flat.vehicle().mass());
  }

  @Test
  void aSpeedLoopThatDoesNotKnowTheGradeMovesOffOnASteepClimb() {
    Linkage.Kind holding =
        vehicle -> {
          Linkage loop = new VehicleLoop(Actuation.SPEED, 0.7, 0, false).of(vehicle);
          return (command, plant, resistance, duration) ->
              command.targetSpeed() == 0 && plant.state().speed() < 0.1
                  ? vehicle.minForce()
                  : loop.force(command, plant, resistance, duration);
        };

    assertThat(climbWithARedLight(0.14, Actuation.SPEED, holding).arrival()).isLessThan(70);
  }

  private Outcome climbWithARedLight(double sine, Actuation actuation, Linkage.Kind linkage) {
    Scenario climb = Scenario.of(Checks.slope(200, sine), 65);
    Traffic red =
        (time, position, speed) -> {
          // A vehicle that rolls away never counts as stranded.
          assertThat(time).as("time on the way").isLessThan(100);
          return time < 35 && position < 100
              ? Traffic.View.stopLine(100 - position)
              : Traffic.View.FREE;
        };
    Day day = climb.plainDay().withLinkage(linkage).withPlant(Plant.freeRolling()).with(red);
    Outcome trip = drive(climb, actuation, day, 1);
    Checks.assertSafe(climb, trip);
    return trip;
  }

  @Test
  void aSimulatorThatTakesTheSetSpeedInOneStepGetsTheWantedAcceleration() {
    EcoDriveController controller =
        Scenario.of(Checks.slope(600, 0), 60)
            .controller(Mode.PLANNED, memory)
            .actuation(Actuation.SPEED)
            .build();
    double position = 0;
    double speed = 0;
    Command command;
    int step = 0;
    do {
      command = controller.step(0.1 * step, new Measurement(position, speed, 0));
      if (step > 1 && command.targetSpeed() > 0) {
        assertThat((command.targetSpeed() - speed) / 0.1)
            .isCloseTo(command.targetAcceleration(), within(1e-6));
      }
      speed = command.targetSpeed();
      position += 0.1 * speed;
    } while (!command.arrived() && ++step <= 600);

    assertThat(command.arrived()).isTrue();
    assertThat(position).isBetween(599.0, 600.0);
  }
}
