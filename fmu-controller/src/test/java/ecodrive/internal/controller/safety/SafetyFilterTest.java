package ecodrive.internal.controller.safety;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.actuation.Demand;
import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.Coupling;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.Prediction;
import ecodrive.internal.controller.estimation.StateEstimator;
import ecodrive.internal.controller.identification.LearnedRoad;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.tracking.Track;
import ecodrive.internal.controller.tracking.Tracker;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The filter alone, between a hostile stream of commands and the plant. */
class SafetyFilterTest {
  private static final double STEP = 0.5;
  private static final int SUBSTEPS = 5;

  /** A vehicle on a road that ends in a stop, with a signal and a leader on the way. */
  private record World(
      Route road, Vehicle vehicle, boolean roadKnown, double stopLine, Leader leader) {}

  /** It brakes as hard as is allowed for, at a time. */
  private record Leader(double start, double speed, double brakesAt) {
    double speedAt(double time) {
      return Math.max(0, speed - Margins.LEAD_BRAKING * Math.max(0, time - brakesAt));
    }

    double positionAt(double time) {
      double braked = (speed * speed - speedAt(time) * speedAt(time)) / (2 * Margins.LEAD_BRAKING);
      return start + speed * Math.min(time, brakesAt) + braked;
    }
  }

  @Property(tries = 400, seed = "1")
  void fromAnyStateThatFullBrakingCanSaveNoCommandBreaksAConstraint(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    World world = world(random);
    double force = random.nextDouble(world.vehicle().minForce(), world.vehicle().maxForce());
    MotionState start = new MotionState(random.nextDouble(300), random.nextDouble(25), force, 0);
    while (broken(world, 0, start).isPresent()
        || drive(world, start, time -> Double.NEGATIVE_INFINITY, false).isPresent()) {
      start = new MotionState(start.position() * 0.9, start.speed() * 0.9, force * 0.9, 0);
    }
    // The speed keeps the clearance that the filter itself leaves.
    start =
        new MotionState(
            start.position(),
            Math.max(0, start.speed() - Margins.SPEED_CLEARANCE),
            start.wheelForce(),
            0);
    double flicker = random.nextBoolean() ? 0 : 0.4;
    DoubleUnaryOperator hostile =
        time ->
            random.nextDouble() >= flicker
                ? 1e9
                : random.nextInt(9) == 0 ? Double.NaN : random.nextDouble(-6, 6);

    assertThat(drive(world, start, hostile, true)).as("from %s", start).isEmpty();
  }

  /** The map is known, so nothing but the reserve allows for the load before it has been felt. */
  @ParameterizedTest
  @ValueSource(doubles = {1.1, 1.19})
  void theBrakingThatIsCountedOnIsThereWithAnOverload(double overload) {
    LongitudinalDynamics declared =
        new LongitudinalDynamics(Vehicle.CAR, VehicleEstimate.of(Vehicle.CAR));
    Course course =
        Course.of(
            declared,
            new EnergyModel(declared, 2),
            LoadMap.level(declared),
            RoadRules.of(
                new Route(List.of(new Route.Point(0, 0), new Route.Point(300, 0))), 30, 2.5),
            Margins.KNOWN_ROAD,
            Comfort.DEFAULT,
            STEP);
    Motion plant =
        new Motion(
            Vehicle.CAR.with(VehicleParameter.MASS, overload * Vehicle.CAR.mass()), Slope.level());
    plant.startAt(0, 28);
    for (int i = 0; i < 60 && plant.state().speed() > 0; i++) {
      MotionState now = plant.state();
      Prediction from =
          new Prediction(
              new State(now.position(), now.speed(), now.wheelForce() / declared.mass()),
              0,
              0,
              0,
              0.5,
              0,
              STEP);
      double none = Double.POSITIVE_INFINITY;
      Preview preview = new Preview(course, 0, from, 0, none, none, List.of(), List.of());
      double force =
          declared.mass() * new SafetyFilter(preview, STEP).apply(0, Double.NEGATIVE_INFINITY);
      plant.advance(0, force, STEP);
    }

    assertThat(plant.state().position()).isBetween(295.0, 300.0);
  }

  @Test
  void withoutTheFilterTheSameCommandsDoBreakThem() {
    World world = world(new SplittableRandom(1));

    assertThat(drive(world, MotionState.AT_START, time -> 1e9, false)).isPresent();
  }

  private static World world(SplittableRandom random) {
    double sine = random.nextDouble(-0.12, 0.12);
    List<Route.Point> points = new ArrayList<>();
    for (double at = 0; at < 600; at += random.nextDouble(5, 300)) {
      points.add(new Route.Point(at, at * sine, random.nextDouble(4, 25), 0));
    }
    points.add(new Route.Point(620, 620 * sine));
    Vehicle vehicle =
        Vehicle.CAR
            .with(VehicleParameter.FORCE_TIME_CONSTANT, random.nextDouble(0.1, 1.5))
            .with(VehicleParameter.MIN_FORCE, -Vehicle.CAR.mass() * random.nextDouble(2, 8));
    Leader leader =
        new Leader(random.nextDouble(10, 900), random.nextDouble(25), random.nextDouble(40));
    return new World(
        new Route(points), vehicle, random.nextBoolean(), random.nextDouble(10, 1200), leader);
  }

  /** The first constraint that is broken, under commands per mass by time. */
  private static Optional<String> drive(
      World world, MotionState start, DoubleUnaryOperator commands, boolean filtered) {
    LongitudinalDynamics vehicle =
        new LongitudinalDynamics(world.vehicle(), VehicleEstimate.of(world.vehicle()));
    RoadLoad truth = new LoadMap(vehicle, world.road().length(), LearnedRoad.sinesOf(world.road()));
    Course course =
        Course.of(
            vehicle,
            new EnergyModel(vehicle, 2),
            world.roadKnown() ? truth : LoadMap.level(vehicle),
            RoadRules.of(world.road(), 25, 2.5),
            world.roadKnown() ? Margins.KNOWN_ROAD : Margins.UNKNOWN_ROAD,
            Comfort.DEFAULT,
            STEP);
    StateEstimator estimator =
        new StateEstimator(vehicle, Optional.of(truth).filter(known -> world.roadKnown()));
    Motion plant =
        new Motion(world.vehicle(), Slope.of(world.road()::sineAt, world.road()::nextPointAfter));
    plant.restore(start);
    Estimate estimate = estimator.initial();
    Tracker tracker = Tracker.EMPTY;
    double obeyedLine = Double.POSITIVE_INFINITY;
    for (double time = 0; time < 90; time += STEP) {
      double force = commands.applyAsDouble(time);
      if (filtered) {
        Measurement measured = measure(world, time, plant.state());
        estimate = estimator.update(estimate, time, STEP, measured, Coupling.FIRM, true);
        tracker = tracker.update(time, STEP, measured, false).map(Track::established);
        LongitudinalDynamics today = estimator.today(estimate);
        Preview preview =
            Preview.of(
                    course.with(today, estimator.road(estimate)),
                    TripProgress.AT_START,
                    estimate,
                    estimator.predict(estimate, STEP),
                    Measurement.NONE)
                .withTraffic(
                    estimate,
                    tracker.confirmed(),
                    measured,
                    obeyedLine,
                    List.of(),
                    Settings.DEFAULT);
        obeyedLine = preview.stopLine();
        // An unknown grade is felt only from the second sample on.
        force =
            new SafetyFilter(preview, STEP)
                .apply(time > 0 || world.roadKnown() ? force : -1e9, Double.NEGATIVE_INFINITY);
        force =
            new Demand(force, force, 0).command(today, preview.state().speed()) / vehicle.mass();
        estimate = estimate.commanded(force);
      }
      for (int part = 1; part <= SUBSTEPS; part++) {
        plant.advance(force * vehicle.mass(), force * vehicle.mass(), STEP / SUBSTEPS);
        Optional<String> broken = broken(world, time + part * STEP / SUBSTEPS, plant.state());
        if (broken.isPresent()) {
          return broken;
        }
      }
    }
    return Optional.empty();
  }

  private static Measurement measure(World world, double time, MotionState state) {
    return new Measurement(
        state.position(),
        state.speed(),
        state.wheelForce(),
        world.leader().positionAt(time) - state.position(),
        world.leader().speedAt(time),
        world.stopLine() - state.position(),
        Measurement.NONE);
  }

  private static Optional<String> broken(World world, double time, MotionState state) {
    Measurement measured = measure(world, time, state);
    return Map.of(
            "the stop",
            state.position() > world.road().length(),
            "a limit",
            state.speed() > world.road().speedLimitAt(state.position()),
            "the signal",
            measured.stopLineDistance() < 0,
            "the gap",
            measured.leadGap() < Settings.DEFAULT.minGap())
        .entrySet()
        .stream()
        .filter(Map.Entry::getValue)
        .map(rule -> rule.getKey() + " at " + time + " s in " + state)
        .findAny();
  }
}
