package ecodrive.internal.controller.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class TransitionTest {
  private static final double DELTA = 1e-5;
  private static final Vehicle CAR =
      Vehicle.CAR.with(VehicleParameter.FUEL_B1, 1e-4).with(VehicleParameter.FUEL_B2, 1e-5);
  private static final LongitudinalDynamics MODEL =
      new LongitudinalDynamics(CAR, VehicleEstimate.of(CAR));
  private static final LoadMap ROAD =
      new LoadMap(
          MODEL, 1000, IntStream.range(0, 200).mapToDouble(i -> sine(5 * i + 2.5)).toArray());
  private static final ForceLag LAG = ForceLag.over(0.5, CAR.forceTimeConstant());

  private static double sine(double position) {
    return 0.1 * Math.sin(position / 80);
  }

  private static Transition step(double[] z) {
    return new Transition(MODEL, ROAD, 0, LAG, new State(z[0], z[1], z[2]), z[3] + z[4]);
  }

  @Property(tries = 200, seed = "1")
  void theJacobianMatchesFiniteDifferences(
      @ForAll @DoubleRange(min = 10, max = 900) double position,
      @ForAll @DoubleRange(min = 2, max = 35) double speed,
      @ForAll @DoubleRange(min = -3, max = 2) double force,
      @ForAll @DoubleRange(min = -3, max = 2) double command) {
    double[] z = {position, speed, force, Math.max(0, command), Math.min(0, command)};
    Transition here = step(z);
    for (int i = 0; i < z.length; i++) {
      double[] moved = z.clone();
      moved[i] += DELTA;
      State from = here.next();
      State to = step(moved).next();

      assertThat((to.position() - from.position()) / DELTA)
          .isCloseTo(here.positionBy()[i], within(2e-5));
      assertThat((to.speed() - from.speed()) / DELTA).isCloseTo(here.speedBy()[i], within(2e-5));
      assertThat((to.force() - from.force()) / DELTA).isCloseTo(here.forceBy()[i], within(1e-8));
    }
  }

  @Property(tries = 100, seed = "2")
  void aStepMatchesThePlant(
      @ForAll @DoubleRange(min = 10, max = 900) double position,
      @ForAll @DoubleRange(min = 3, max = 35) double speed,
      @ForAll @DoubleRange(min = -3, max = 2) double force,
      @ForAll @DoubleRange(min = -3, max = 2) double command) {
    Motion plant = new Motion(CAR, new FineSteps());
    plant.restore(new MotionState(position, speed, force * CAR.mass(), 0));
    plant.advance(command * CAR.mass(), command * CAR.mass(), 0.5);

    State predicted = step(new double[] {position, speed, force, command, 0}).next();

    assertThat(predicted.position()).isCloseTo(plant.state().position(), within(0.006));
    assertThat(predicted.speed()).isCloseTo(plant.state().speed(), within(0.002));
    assertThat(predicted.force() * CAR.mass()).isCloseTo(plant.state().wheelForce(), within(1e-6));
  }

  @Property(tries = 100, seed = "3")
  void thePricesAreTheCostsDerivatives(
      @ForAll @DoubleRange(min = 0.5, max = 35) double speed,
      @ForAll @DoubleRange(min = 0, max = 2) double traction) {
    EnergyModel energy = new EnergyModel(MODEL, 2);
    double cost = energy.rate(speed, traction);
    // The central difference is exact but for the cubic term.
    assertThat((energy.rate(speed + DELTA, traction) - cost) / DELTA)
        .isCloseTo(energy.near(energy.modes().get(0), speed, traction).speedPrice(), within(1e-4));
    assertThat((energy.rate(speed, traction + DELTA) - cost) / DELTA)
        .isCloseTo(
            energy.near(energy.modes().get(0), speed, traction).above().price(), within(1e-5));
  }

  private static final class FineSteps implements Slope {
    @Override
    public double sineAt(double position) {
      return sine(nextChangeAfter(position) - 0.125);
    }

    @Override
    public double nextChangeAfter(double position) {
      return Math.floor(4 * position + 1) / 4;
    }
  }
}
