package ecodrive.internal.proving;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Mode;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A seeded vehicle that takes pedals, an acceleration or a set speed, on a road that it drives five
 * times. It has the paper's formula and a power limit, or an engine and a gearbox. The controller
 * is told neither the power nor anything of the pedals or the loop.
 *
 * @param byForce the day on which the same vehicle takes forces
 */
public record RandomActuation(Scenario scenario, Day byForce, long seed) {
  public static final int TRIPS = 5;

  private static final double SHORTEST_ROAD = 1500;

  /** What the vehicle obeys, and the most energy that this may cost as a share. */
  public enum Kind {
    PEDALS(Actuation.PEDALS, 0.04),
    PEDALS_WITHOUT_FORCE(Actuation.PEDALS, 0.08),
    ACCELERATION(Actuation.ACCELERATION, 0.04),
    SPEED(Actuation.SPEED, 0.04);

    private final Actuation actuation;
    private final double tolerance;

    Kind(Actuation actuation, double tolerance) {
      this.actuation = actuation;
      this.tolerance = tolerance;
    }

    public double tolerance() {
      return tolerance;
    }
  }

  /** The case of a seed, on a road of up to a length in m. Even seeds have a gearbox. */
  public static RandomActuation draw(long seed, double longestRoad) {
    SplittableRandom random = new SplittableRandom(seed).split();
    Scenario drawn = RandomScenarios.scenario(random.nextLong(), longestRoad);
    while (drawn.route().length() < SHORTEST_ROAD) {
      drawn = RandomScenarios.scenario(random.nextLong(), longestRoad);
    }
    // It must be able to move off anywhere, behind its gearbox.
    Vehicle told =
        drawn.vehicle().with(VehicleParameter.MAX_FORCE, 1.15 * drawn.vehicle().maxForce());
    Vehicle real =
        told.with(VehicleParameter.MAX_POWER, told.maxForce() * random.nextDouble(9, 25));
    double shortest = EcoDriveController.shortestTripTime(real, drawn.route(), drawn.maxSpeed());
    Scenario scenario =
        drawn.with(told).withDeadline(Math.ceil(shortest * random.nextDouble(1.2, 1.7)));
    Day day = new Day(drawn.route(), real).with(Wiring.FINE);
    return new RandomActuation(
        scenario,
        isGeared(seed)
            ? day.withPlant(Plant.geared(RandomDrivelines.driveline(seed, real)))
                .withMeter(Meter.EXACT)
            : day,
        seed);
  }

  public boolean isGeared() {
    return isGeared(seed);
  }

  private static boolean isGeared(long seed) {
    return seed % 2 == 0;
  }

  /** The last trip by force, from an empty memory. */
  public Outcome driveByForce(Path memory) {
    return drive(Actuation.FORCE, byForce, memory).get(TRIPS - 1);
  }

  /** All trips of a kind, from an empty memory. */
  public List<Outcome> drive(Kind kind, Path memory) {
    Day day = byForce.withLinkage(linkage(kind));
    Sensors noForce = Sensors.TRUE.with((time, read) -> read.withWheelForce(0));
    return drive(
        kind.actuation, kind == Kind.PEDALS_WITHOUT_FORCE ? day.with(noForce) : day, memory);
  }

  private List<Outcome> drive(Actuation actuation, Day day, Path memory) {
    return IntStream.range(0, TRIPS)
        .mapToObj(
            trip ->
                Commute.drive(
                    scenario.controller(Mode.PLANNED, memory).actuation(actuation).build(),
                    day,
                    scenario.maxSpeed()))
        .toList();
  }

  /** The pedals or the loop of this seed. */
  public Linkage.Kind linkage(Kind kind) {
    SplittableRandom random = new SplittableRandom(~seed).split();
    Vehicle vehicle = byForce.vehicle();
    // A loop is tuned to its vehicle, so it is at least twice as slow as the force.
    double lag = vehicle.forceTimeConstant();
    double gain = 1 / random.nextDouble(Math.max(0.6, 2 * lag), 2.5);
    return switch (kind) {
      case PEDALS, PEDALS_WITHOUT_FORCE ->
          new Pedals(
              random.nextDouble(0, 0.1),
              StrictMath.exp(random.nextDouble(-0.6, 0.6)),
              random.nextDouble(1, 2),
              -vehicle.minForce() / vehicle.mass() * random.nextDouble(1, 2.2));
      case ACCELERATION -> VehicleLoop.ofAcceleration(random.nextDouble(0, 0.4) / lag);
      case SPEED ->
          random.nextBoolean()
              ? VehicleLoop.ofSpeed(1 / gain)
              : new VehicleLoop(
                  Actuation.SPEED, gain, gain * gain * random.nextDouble(0, 0.25), false);
    };
  }
}
