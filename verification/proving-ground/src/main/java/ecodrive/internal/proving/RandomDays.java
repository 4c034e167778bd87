package ecodrive.internal.proving;

import ecodrive.controller.EcoDriveController;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A seeded real vehicle on a scenario's road: its drivetrain and sensors stay, and each day has its
 * own load, wind and odometer.
 */
public record RandomDays(Scenario scenario, Drivetrain drivetrain, Sensors sensors, long seed) {
  private static final double MASS_RANGE = 0.1;
  private static final double WIND_RANGE = 6;
  private static final double SCALE_RANGE = 0.01;
  private static final double OFFSET_RANGE = 20;

  /** A deadline leaves this share of time to spare on the heaviest day, and this many s. */
  private static final double LEAST_SLACK = 0.08;

  private static final double LEAST_SLACK_TIME = 6;

  /**
   * A random scenario with random faults. The declared vehicle and the deadline are eased as far as
   * the worst day needs to be possible at all.
   */
  public static RandomDays draw(long seed, double longestRoad) {
    Scenario drawn = RandomScenarios.scenario(seed, longestRoad);
    Vehicle declared =
        drawn.vehicle().with(VehicleParameter.MAX_FORCE, 1.15 * drawn.vehicle().maxForce());
    SplittableRandom random = new SplittableRandom(seed).split();
    double mass = declared.mass();
    Drivetrain drivetrain =
        new Drivetrain(
            declared.maxForce() * random.nextDouble(10, 30),
            random.nextBoolean() ? Drivetrain.PETROL_CAR.shiftSpeeds() : List.of(),
            random.nextDouble(0.2, 0.6),
            random.nextBoolean() ? Math.min(0.45 * mass, 0.2 * declared.maxForce()) : 0,
            0.1 * random.nextInt(5),
            mass * random.nextDouble(0.15),
            mass * random.nextDouble(0.3));
    Sensors sensors =
        Sensors.TRUE
            .withSpeedStep(random.nextBoolean() ? Sensors.BUS_SPEED_STEP : 0)
            .withFixes(random.nextInt(4) == 0 ? 1 : 0, 0);
    sensors = sensors.withFixes(sensors.fixPeriod(), sensors.fixPeriod() * random.nextDouble(1.5));
    Vehicle heaviest =
        Fleet.altered(declared, 1 + MASS_RANGE, 1, 1)
            .with(VehicleParameter.MAX_POWER, drivetrain.maxPower());
    double shortest =
        EcoDriveController.shortestTripTime(heaviest, drawn.route(), drawn.maxSpeed());
    double deadline =
        Math.max(drawn.deadline(), Math.ceil((1 + LEAST_SLACK) * shortest + LEAST_SLACK_TIME));
    return new RandomDays(drawn.with(declared).withDeadline(deadline), drivetrain, sensors, seed);
  }

  /** The day of a trip, counted from 1. */
  public Day day(int trip) {
    SplittableRandom random = new SplittableRandom(1000 * seed + trip);
    Vehicle loaded = Fleet.altered(scenario.vehicle(), 1 + within(MASS_RANGE, random), 1, 1);
    Sensors today =
        sensors.withOdometer(1 + within(SCALE_RANGE, random), within(OFFSET_RANGE, random));
    return new Day(scenario.route(), loaded)
        .withHeadwind(within(WIND_RANGE, random))
        .with(new Wiring(Wiring.IDEAL.step(), 0, 0, 0, random.nextLong()))
        .with(drivetrain)
        .with(today.with(badSample(random)));
  }

  /** One sample of the trip has no speed, a position far ahead, or an infinite force. */
  private Sensors.Fault badSample(SplittableRandom random) {
    double when = Math.ceil(random.nextDouble(scenario.deadline()));
    int kind = random.nextInt(3);
    return (time, signals) -> {
      if (time != when) {
        return signals;
      }
      return switch (kind) {
        case 0 -> signals.withSpeed(0);
        case 1 -> signals.withPosition(signals.position() + 45);
        default -> signals.withWheelForce(Double.POSITIVE_INFINITY);
      };
    };
  }

  private static double within(double range, SplittableRandom random) {
    return random.nextDouble(-range, range);
  }
}
