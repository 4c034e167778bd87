package ecodrive.internal.proving;

import ecodrive.controller.EcoDriveController;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * A seeded car with real brakes on a hilly road, in {@link RandomTraffic}, with a driver who takes
 * over.
 */
public final class RandomDrive {
  private static final double LENGTH = 2500;
  private static final double STEP = Wiring.FINE.step();

  /** In s: the time to react to a threat, and the time to collision below which there is one. */
  private static final double REACTION = 0.3;

  private static final double THREAT = 4;

  /** Braking is judged over two seconds, and takes one more to let go. */
  private static final double AFTER_THREAT = 3;

  /** What a cruise control must not do. */
  public enum Fault {
    /** A collision that full braking would have avoided. */
    COLLISION,
    /** More than 0.15 m. */
    ROLL_BACK,
    /** Beyond the {@link AccLimits} with no threat. */
    HARSH,
    NOT_ARRIVED
  }

  private final Outcome trip;
  private final List<RandomTraffic.Truth> truths;

  /** Drives the day of a seed. Its road is known for even ones. */
  public RandomDrive(long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    double steepness = random.nextDouble();
    Route road =
        new Route(
            RandomScenarios.road(seed, LENGTH).points().stream()
                .map(point -> new Route.Point(point.distance(), steepness * point.elevation()))
                .toList());
    Vehicle car =
        Vehicle.CAR
            .with(VehicleParameter.MIN_FORCE, -Vehicle.CAR.mass() * random.nextDouble(7, 9))
            .with(VehicleParameter.FORCE_TIME_CONSTANT, random.nextDouble(0.25, 0.6));
    double limit = random.nextDouble(17, 33);
    double from = random.nextDouble(20, 100);
    Driver pedal =
        Driver.applying(
            car.mass() * random.nextDouble(-1.5, 1.5),
            from,
            from + random.nextDouble(1, 6),
            random.nextBoolean());
    // Nobody lets a car roll back on purpose.
    Driver driver = (time, state) -> pedal.at(time, state).filter(takeover -> state.speed() > 4);
    RandomTraffic traffic = new RandomTraffic(random.nextLong());
    Day day =
        new Day(road, car)
            .with(Wiring.FINE)
            .withPlant(Plant.freeRolling())
            .with(traffic)
            .withDriver(driver);
    EcoDriveController controller =
        EcoDriveController.builder()
            .route(road)
            .useElevation(seed % 2 == 0)
            .vehicle(car)
            .maxSpeed(limit)
            .deadline(LENGTH / limit * random.nextDouble(1.1, 1.8) + 30)
            .timeHeadway(random.nextDouble(1.2, 2))
            .warnings(warning -> {})
            .build();
    trip = Commute.drive(controller, day, limit);
    truths = traffic.truths();
  }

  public Outcome trip() {
    return trip;
  }

  /** Each with the time in s at which it first happened. */
  public Map<Fault, Double> faults() {
    Map<Fault, Double> faults = new EnumMap<>(Fault.class);
    double lastThreat = Double.NEGATIVE_INFINITY;
    double lastDriven = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < trip.rows().size(); i++) {
      Outcome.Row row = trip.rows().get(i);
      lastDriven =
          trip.day().driver().at(row.time(), row.state()).isPresent()
              ? row.time() + STEP
              : lastDriven;
      lastThreat =
          gap(i) < THREAT * (row.state().speed() - truths.get(i).speed()) ? row.time() : lastThreat;
      if (gap(i) < 0
          && gap(i - 1) >= 0
          && wasAvoidable(Math.max(truths.get(i).since(), lastDriven), i)) {
        faults.putIfAbsent(Fault.COLLISION, row.time());
      }
      if (row.time() > Math.max(lastThreat, lastDriven) + AFTER_THREAT
          && !AccLimits.hold(trip, row.time())) {
        faults.putIfAbsent(Fault.HARSH, row.time());
      }
    }
    if (trip.rollBack() > 0.15) {
      faults.put(Fault.ROLL_BACK, 0.0);
    }
    if (!trip.last().command().arrived()) {
      faults.put(Fault.NOT_ARRIVED, trip.last().time());
    }
    return faults;
  }

  private double gap(int row) {
    return truths.get(row).rear() - trip.rows().get(row).state().position();
  }

  /**
   * Whether full braking, from a reaction time after a threat on, is clear of a later collision.
   */
  private boolean wasAvoidable(double threat, int collision) {
    int first = (int) Math.round((threat + REACTION) / STEP);
    if (first >= collision) {
      return false;
    }
    Route road = trip.day().route();
    Motion braked = new Motion(trip.day().vehicle(), Slope.of(road::sineAt, road::nextPointAfter));
    braked.restore(trip.rows().get(first).state());
    for (int i = first + 1;
        i < truths.size() && (i <= collision || braked.state().speed() > 0);
        i++) {
      braked.advance(0, trip.day().vehicle().minForce(), STEP);
      double rear =
          i <= collision
              ? truths.get(i).rear()
              : truths.get(collision).rear()
                  + (i - collision) * STEP * truths.get(collision).speed();
      if (braked.state().position() > rear) {
        return false;
      }
    }
    return true;
  }
}
