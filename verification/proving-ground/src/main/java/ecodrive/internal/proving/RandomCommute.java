package ecodrive.internal.proving;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Mode;
import ecodrive.internal.vehicle.driveline.Driveline;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Eight days of a seeded vehicle that is hard to learn: an engine with a gearbox, a traction gain
 * of 0.6 to 1.5, a driver who takes over unannounced, and one bad day.
 *
 * @param badDay counted from 1
 */
public record RandomCommute(
    Scenario scenario, Driveline driveline, double gain, int badDay, long seed) {
  public static final int TRIPS = 8;

  private static final int FIRST_LEARNED_TRIP = 3;
  private static final double SHORTEST_ROAD = 1500;

  /** A vehicle below this speed in m/s for this time in s, with nothing in its way, has stalled. */
  private static final double CRAWL = 1;

  private static final double LONGEST_CRAWL = 12;

  /** A promise that a commute has broken. */
  public enum Fault {
    /** It stood or crawled on a free road. */
    STALLED,
    /** From trip 3, it was late where {@code cruise} with no memory was not. */
    LATE,
    /** From trip 3, it used over 2 % more than {@code coasting}. */
    ABOVE_COASTING,
    /** The second trip after the bad day used over 3 % more than the usual. */
    SPOILED
  }

  /** The faults, and the last trip's saving against {@code coasting} as a share. */
  public record Verdict(Set<Fault> faults, double saving) {}

  /** The commute of a seed, on a road of up to a length in m. */
  public static RandomCommute draw(long seed, double longestRoad) {
    SplittableRandom random = new SplittableRandom(seed).split();
    Scenario drawn = RandomScenarios.scenario(random.nextLong(), longestRoad);
    while (drawn.route().length() < SHORTEST_ROAD) {
      drawn = RandomScenarios.scenario(random.nextLong(), longestRoad);
    }
    double gain = random.nextDouble(0.6, 1.5);
    // It must be able to move off anywhere, behind its gain and its gearbox.
    Vehicle vehicle =
        drawn
            .vehicle()
            .with(
                VehicleParameter.MAX_FORCE, 1.15 * drawn.vehicle().maxForce() / Math.min(1, gain));
    double shortest =
        EcoDriveController.shortestTripTime(drawn.vehicle(), drawn.route(), drawn.maxSpeed());
    Scenario scenario =
        drawn.with(vehicle).withDeadline(Math.ceil(shortest * random.nextDouble(1.15, 1.8)));
    return new RandomCommute(
        scenario, RandomDrivelines.driveline(seed, vehicle), gain, random.nextInt(2, 6), seed);
  }

  private Day usualDay() {
    return scenario
        .plainDay()
        .with(Wiring.FINE)
        .withPlant(Plant.geared(driveline))
        .withGain(gain)
        .withMeter(Meter.EXACT);
  }

  /** The driver takes over on the first day, and on one more before the last two. */
  private boolean isDisturbed(int trip) {
    return trip == 1 || trip == badDay || trip == 2 + Math.floorMod(seed, 5);
  }

  /** The day of a trip, counted from 1. */
  public Day day(int trip) {
    SplittableRandom random = new SplittableRandom(1000 * seed + trip);
    double from = scenario.deadline() * random.nextDouble(0, 0.6);
    double mass = scenario.vehicle().mass();
    if (trip != badDay) {
      Driver driver =
          Driver.applying(
              mass * random.nextDouble(-1.2, 1.2), from, from + random.nextDouble(1, 8), false);
      return usualDay().withDriver(isDisturbed(trip) ? driver : Driver.NONE);
    }
    double line = scenario.route().length() * random.nextDouble(0.2, 0.8);
    Traffic closed =
        (time, position, speed) ->
            time < scenario.deadline() + 60 && position < line
                ? Traffic.View.stopLine(line - position)
                : Traffic.View.FREE;
    Sensors.Fault jump =
        (time, read) -> read.withPosition(read.position() + (time < from ? 0 : 150));
    return switch (random.nextInt(5)) {
      case 0 -> usualDay().with(closed);
      case 1 -> usualDay().with(Sensors.TRUE.with(jump));
      case 2 -> usualDay().withDriver(Driver.applying(-mass, from, from + 40, false));
      case 3 -> usualDay().withHeadwind(14);
      default ->
          usualDay()
              .with(Sensors.TRUE.with((time, read) -> read.withWheelForce(read.wheelForce() / 2)));
    };
  }

  /** Drives the days into an empty memory. */
  public Verdict judge(Path memory) {
    Set<Fault> faults = EnumSet.noneOf(Fault.class);
    boolean cruiseIsOnTime = isOnTime(unstored(Mode.CRUISE, memory, usualDay()));
    double saving = 0;
    for (int trip = 1; trip <= TRIPS; trip++) {
      boolean judged = trip >= FIRST_LEARNED_TRIP && !isDisturbed(trip);
      double coasting = judged ? unstored(Mode.COASTING, memory, usualDay()).fuel() : 0;
      Outcome driven = scenario.drive(Mode.PLANNED, memory, day(trip));
      saving = judged ? 1 - driven.fuel() / coasting : 0;
      boolean spoiled =
          trip == badDay + 2
              && judged
              && driven.fuel() > 1.03 * usualFuel(memory.resolve("usual"), trip - 1);
      note(faults, Fault.STALLED, stalls(driven));
      note(faults, Fault.LATE, judged && cruiseIsOnTime && !isOnTime(driven));
      note(faults, Fault.ABOVE_COASTING, saving < -0.02);
      note(faults, Fault.SPOILED, spoiled);
    }
    return new Verdict(faults, saving);
  }

  /** Of the last of so many trips with no bad day among them. */
  private double usualFuel(Path memory, int trips) {
    for (int trip = 1; trip < trips; trip++) {
      scenario.drive(Mode.PLANNED, memory, usualDay());
    }
    return unstored(Mode.PLANNED, memory, usualDay()).fuel();
  }

  private static void note(Set<Fault> faults, Fault fault, boolean found) {
    if (found) {
      faults.add(fault);
    }
  }

  private Outcome unstored(Mode mode, Path memory, Day day) {
    return Commute.drive(
        scenario.controller(mode, memory).learn(false).build(), day, scenario.maxSpeed());
  }

  private boolean isOnTime(Outcome trip) {
    return trip.arrival() <= scenario.deadline();
  }

  /** A vehicle that is asked for all it has is no stall of the controller's. */
  private boolean stalls(Outcome trip) {
    double lastExcuse = 0;
    for (Outcome.Row row : trip.rows()) {
      Sensors.Signals truth = new Sensors.Signals(row.state().position(), 0, 0);
      double position = trip.day().sensors().fault().distort(row.time(), truth).position();
      double left =
          scenario.route().stops().stream()
              .mapToDouble(stop -> Math.abs(stop.distance() - position))
              .min()
              .orElse(1e6);
      boolean excused =
          row.state().speed() > CRAWL
              || !row.view().equals(Traffic.View.FREE)
              || trip.day().driver().at(row.time(), row.state()).isPresent()
              || Math.min(left, scenario.route().length() - position) < 2
              || row.command().tractionForce() >= 0.99 * scenario.vehicle().maxForce();
      lastExcuse = excused ? row.time() : lastExcuse;
      if (row.time() - lastExcuse > LONGEST_CRAWL) {
        return true;
      }
    }
    return false;
  }
}
