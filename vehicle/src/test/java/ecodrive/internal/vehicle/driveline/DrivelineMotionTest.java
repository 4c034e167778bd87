package ecodrive.internal.vehicle.driveline;

import static ecodrive.internal.vehicle.driveline.Drivelines.CAR;
import static ecodrive.internal.vehicle.powertrain.CoastRequest.ENGINE_STOPPED;
import static ecodrive.internal.vehicle.powertrain.CoastRequest.IN_GEAR;
import static ecodrive.internal.vehicle.powertrain.CoastRequest.NEUTRAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrivelineMotionTest {
  private static DrivelineMotion cruising(Driveline driveline) {
    DrivelineMotion car = new DrivelineMotion(Vehicle.CAR, driveline, Slope.level());
    car.startAt(0, 20);
    return car;
  }

  /** The gears in the order in which they are engaged, under a force in N for a time in s. */
  private static List<Integer> gears(DrivelineMotion car, double force, double duration) {
    List<Integer> gears = new ArrayList<>(List.of(car.state().gear()));
    for (double time = 0; time < duration; time += 0.1) {
      car.advance(force, force, 0, IN_GEAR, 0.1);
      if (car.state().gear() != gears.get(gears.size() - 1)) {
        gears.add(car.state().gear());
      }
    }
    return gears;
  }

  @Test
  void aStartUnderWayIsSteadyAndBurnsTheSteadyRate() {
    DrivelineMotion car = cruising(CAR);
    double force = car.motion().wheelForce();

    car.advance(force, 0, 0, IN_GEAR, 10);

    // The wheels' 25 kg of inertia weigh nothing.
    assertThat(force).isCloseTo(1300 * 9.81 * 0.01 + Vehicle.CAR.dragFactor() * 400, within(1e-9));
    assertThat(car.motion().speed()).isCloseTo(20, within(1e-9));
    assertThat(car.engineSpeed()).isCloseTo(160, within(1e-6));
    assertThat(car.motion().fuelUsed()).isCloseTo(10 * CAR.fuelRate(5, 20, force), within(1e-9));
  }

  @Test
  void itChangesUpThroughTheGearsAndDownAgainToIdleAtRest() {
    DrivelineMotion car = new DrivelineMotion(Vehicle.CAR, CAR, Slope.level());

    assertThat(gears(car, 800, 120)).containsExactly(1, 2, 3, 4, 5);
    assertThat(gears(car, -1200, 60)).containsExactly(5, 4, 3, 2, 1);
    assertThat(car.motion().speed()).isZero();
    assertThat(car.state().acceleration()).isZero();
    assertThat(car.state().fuelRate()).isEqualTo(CAR.engine().idleRate());
  }

  @Test
  void theEnginesInertiaTakesItsShareOfTheForce() {
    DrivelineMotion car = new DrivelineMotion(Vehicle.CAR, CAR, Slope.level());

    car.advance(2000, 0, 1, IN_GEAR, 7);

    double coupled = 0.2 * 40 * 40;
    assertThat(car.motion().wheelForce() + coupled * car.state().acceleration())
        .isCloseTo(2000, within(0.1));
  }

  @Test
  void aChangeOfGearInterruptsTheTorqueAndIsNotBrokenOff() {
    DrivelineMotion car = cruising(Drivelines.car(new Gearbox.Shift(1, 0, 2)));

    car.advance(600, 0, 3, IN_GEAR, 0.5);
    assertThat(car.motion().wheelForce()).isEqualTo(CAR.neutralForce());
    assertThat(car.engineSpeed()).isCloseTo((160 + 300) / 2.0, withinPercentage(1));
    car.advance(600, 0, 5, IN_GEAR, 0.5);
    assertThat(car.state().gear()).isEqualTo(3);
    car.advance(600, 0, 3, IN_GEAR, 0.1);
    assertThat(car.motion().wheelForce()).isGreaterThan(500);
  }

  @Test
  void theGearboxsOwnChangeWaitsForTheDwell() {
    DrivelineMotion car = cruising(CAR);

    car.advance(300, 0, 3, IN_GEAR, 0.5);
    car.advance(300, 0, 0, IN_GEAR, 1.3);
    assertThat(car.state().gear()).isEqualTo(3);
    car.advance(300, 0, 0, IN_GEAR, 0.2);
    assertThat(car.state().gear()).isEqualTo(5);
  }

  @Test
  void theFuelIsCutAfterTheDelayAndFiringAgainCostsExtra() {
    Vehicle prompt = Vehicle.CAR.with(VehicleParameter.FORCE_TIME_CONSTANT, 0.001);
    DrivelineMotion car = new DrivelineMotion(prompt, CAR, Slope.level());
    car.startAt(0, 20);

    car.advance(0, -400, 0, IN_GEAR, 0.95);
    assertThat(car.state().fuelRate()).isPositive();
    car.advance(0, -400, 0, IN_GEAR, 0.1);
    assertThat(car.state().fuelRate()).isZero();

    double before = car.motion().fuelUsed();
    car.advance(275, 0, 0, IN_GEAR, 2);
    double steady = 2 * CAR.fuelRate(5, car.motion().speed(), 275);
    assertThat(car.motion().fuelUsed() - before - steady).isCloseTo(0.2, within(0.002));
  }

  @Test
  void inNeutralItIdlesGivesNoTractionAndStillBrakes() {
    DrivelineMotion car = cruising(CAR);

    car.advance(2000, 0, 3, NEUTRAL, 3);
    assertThat(car.state().gear()).isZero();
    assertThat(car.engineSpeed()).isEqualTo(Drivelines.IDLE);
    assertThat(car.motion().wheelForce()).isEqualTo(CAR.neutralForce());
    assertThat(car.state().fuelRate()).isEqualTo(CAR.engine().idleRate());

    car.advance(0, -1000, 0, NEUTRAL, 6);
    assertThat(car.motion().wheelForce()).isCloseTo(-1000, within(0.1));
  }

  @Test
  void aStoppedEngineCostsTheAuxiliariesAndItsRestart() {
    DrivelineMotion car = cruising(CAR);

    car.advance(0, 0, 0, ENGINE_STOPPED, 10);
    assertThat(car.engineSpeed()).isZero();
    assertThat(car.motion().fuelUsed()).isCloseTo(10 * 400 * 65e-6, within(1e-9));

    double before = car.motion().fuelUsed();
    car.advance(0, 0, 0, NEUTRAL, 2);
    assertThat(car.motion().fuelUsed() - before)
        .isCloseTo(0.6 + 2 * CAR.engine().idleRate(), within(1e-9));
  }

  @Test
  void aGearboxThatInterruptsTheTorqueDoesNotHuntOnAClimb() {
    Vehicle laden =
        Vehicle.CAR.with(VehicleParameter.MASS, 3000).with(VehicleParameter.MAX_FORCE, 5000);
    DrivelineMotion car =
        new DrivelineMotion(
            laden,
            Drivelines.car(new Gearbox.Shift(1.5, 0, 1)),
            Slope.of(position -> 0.12, position -> Double.POSITIVE_INFINITY));

    assertThat(gears(car, 5000, 120)).containsExactly(1);
    assertThat(car.motion().speed()).isGreaterThan(14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.003, 0.0125, 0.1, 1.0 / 3})
  void theCallersStepChangesNoBit(double step) {
    assertThat(manoeuvre(step)).isEqualTo(manoeuvre(3));
  }

  private static MotionState manoeuvre(double step) {
    DrivelineMotion car = new DrivelineMotion(Vehicle.CAR, CAR, Slope.level());
    double[] forces = {3000, 3000, 2000, 900, -400, -400, 0, 0, 1500, -3000};
    for (int phase = 0; phase < forces.length; phase++) {
      for (long left = Math.round(3 / step); left > 0; left--) {
        car.advance(forces[phase], forces[phase], 0, phase == 6 ? ENGINE_STOPPED : IN_GEAR, step);
      }
    }
    return car.motion();
  }

  @Test
  void betweenTicksTheMotionGoesOnEvenly() {
    DrivelineMotion car = cruising(CAR);
    double force = car.motion().wheelForce();

    car.advance(force, 0, 0, IN_GEAR, 0.004);

    assertThat(car.motion().position()).isCloseTo(0.08, within(1e-12));
    assertThat(car.motion().fuelUsed()).isCloseTo(0.004 * car.state().fuelRate(), within(1e-12));
  }
}
