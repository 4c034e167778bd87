package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.VehicleModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Ways to drive a course that need no optimiser: flat out, and at a constant speed. */
public final class SpeedProfiles {
  /** In m/s². */
  static final double COMFORTABLE_ACCELERATION = 1.5;

  /** Cruising uses this share of the planned braking, which leaves room to round the corner. */
  private static final double CRUISE_BRAKING = 0.85;

  /** At a crawl, starting and stopping take at least this long, in s. */
  private static final double SHORTEST_RAMP = 3;

  private static final double SPEED_RATIO = 1.35;

  private SpeedProfiles() {}

  public static Trajectory fastest(Course course) {
    List<double[]> energies = course.legs().stream().map(leg -> flatOut(course, leg, 1)).toList();
    return Trajectory.of(course, energies, Double.POSITIVE_INFINITY);
  }

  /** Constant speeds from well below what a duration needs, and then the fastest trip. */
  public static Ladder cruising(Course course, double duration) {
    double length = course.legs().get(course.legs().size() - 1).end();
    double top =
        course.legs().stream().flatMapToDouble(leg -> Arrays.stream(leg.envelope)).max().orElse(0);
    double slowest = Math.max(0.1, 0.4 * length / duration);
    List<Trajectory> rungs = new ArrayList<>(List.of(fastest(course)));
    for (double speed = Math.sqrt(2 * top); speed > slowest; speed /= SPEED_RATIO) {
      rungs.add(constantSpeed(course, speed));
    }
    return new Ladder(course, rungs);
  }

  /** The first position, if any, where even the fastest trip comes to a halt on a climb. */
  public static OptionalDouble stall(Course course) {
    VehicleModel vehicle = course.vehicle();
    for (Leg leg : course.legs()) {
      double[] energies = flatOut(course, leg, 1);
      for (int i = 0; i + 1 < leg.cells(); i++) {
        if (leg.energyAfter(i, energies[i], vehicle.maxTraction(), vehicle) <= 0) {
          return OptionalDouble.of(leg.positions[i]);
        }
      }
    }
    return OptionalDouble.empty();
  }

  private static Trajectory constantSpeed(Course course, double speed) {
    double ramp = speed / SHORTEST_RAMP;
    double acceleration = Math.min(COMFORTABLE_ACCELERATION, ramp);
    List<double[]> energies = new ArrayList<>();
    for (Leg leg : course.legs()) {
      double[] ceiling = new double[leg.cells() + 1];
      for (int i = leg.cells() - 1; i >= 0; i--) {
        double planned = course.caution().plannedBraking(course.vehicle(), leg.loads[i]);
        double braking = Math.min(ramp, Math.max(0.05, CRUISE_BRAKING * planned));
        double reach = ceiling[i + 1] + leg.length(i) * braking;
        ceiling[i] = Math.min(Math.min(leg.envelope[i], speed * speed / 2), reach);
      }
      energies.add(accelerate(course.vehicle(), leg, ceiling, 1, acceleration));
    }
    return Trajectory.of(course, energies, acceleration);
  }

  /** The energies of the fastest trip that uses a share of the traction. */
  static double[] flatOut(Course course, Leg leg, double share) {
    return accelerate(course.vehicle(), leg, leg.envelope, share, Double.POSITIVE_INFINITY);
  }

  private static double[] accelerate(
      VehicleModel vehicle, Leg leg, double[] ceiling, double share, double acceleration) {
    double[] energies = new double[ceiling.length];
    for (int i = 0; i < leg.cells(); i++) {
      double next = reachable(vehicle, leg, i, energies[i], share, acceleration);
      energies[i + 1] = Math.min(ceiling[i + 1], next);
    }
    return energies;
  }

  /** The most energy after a cell. A climb that is too steep is taken at a crawl, not never. */
  static double reachable(
      VehicleModel vehicle, Leg leg, int cell, double energy, double share, double acceleration) {
    double traction = share * vehicle.tractionAt(Math.sqrt(2 * energy));
    double pulled = leg.energyAfter(cell, energy, traction, vehicle);
    double crawl = Math.min(Leg.CRAWL, energy + leg.length(cell) / 50);
    return Math.min(Math.max(pulled, crawl), energy + leg.length(cell) * acceleration);
  }
}
