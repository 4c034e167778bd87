package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.trip.VehicleEstimate;
import java.util.List;

/**
 * One way to drive the whole road: a plan, a constant speed, or a stored trip.
 *
 * @param acceleration the most that it uses to regain its speed, in m/s²
 */
public record Trajectory(List<Profile> legs, double acceleration) {
  /** Moving off is reckoned up to this speed in m/s, and with at least this much in m/s². */
  private static final double TOWN_SPEED = 10;

  private static final double LEAST_PULL = 0.4;

  /**
   * Joins profiles, with the time in s that passes at the end of each. The result regains its speed
   * as briskly as it ever accelerates, and at least with the given acceleration.
   */
  static Trajectory join(List<Profile> legs, double[] waits, double acceleration) {
    double time = 0;
    double cost = 0;
    for (int i = legs.size() - 1; i >= 0; i--) {
      time += waits[i];
      legs.get(i).precede(time, cost);
      time += legs.get(i).duration();
      cost += legs.get(i).cost();
    }
    double own = legs.stream().mapToDouble(Profile::greatestAcceleration).max().orElse(0);
    return new Trajectory(List.copyOf(legs), Math.max(own, acceleration));
  }

  /** The trajectory through these energies at the nodes of each leg. */
  static Trajectory of(Course course, List<double[]> energies, double acceleration) {
    int count = course.legs().size();
    Profile[] profiles = new Profile[count];
    double[] waits = new double[count];
    for (int i = 0; i < count; i++) {
      Leg leg = course.legs().get(i);
      profiles[i] = Profile.of(course, leg, energies.get(i));
      waits[i] = i + 1 < count ? leg.dwell() + restartTime(course) : 0;
    }
    return join(List.of(profiles), waits, acceleration);
  }

  /** What a standstill costs besides its dwell: noticing it, and building the force up again. */
  private static double restartTime(Course course) {
    VehicleEstimate vehicle = course.vehicle().estimate();
    // On an unknown road the brakes hold harder, and the stop may be on a climb.
    double lags = course.caution().isBlind() ? 4 : 1.5;
    double climb = course.caution() == Caution.BLIND ? climbLoss(course.vehicle()) : 0;
    return 1 + lags * vehicle.timeConstant() + vehicle.deadTime() + climb;
  }

  /** The time in s that moving off takes longer on the steepest climb than on the level. */
  private static double climbLoss(VehicleModel vehicle) {
    double level = Math.max(LEAST_PULL, vehicle.maxTraction() - vehicle.load(0));
    double climbing = Math.max(LEAST_PULL, vehicle.maxTraction() - vehicle.load(Caution.STEEPEST));
    return TOWN_SPEED / 2 * (1 / climbing - 1 / level);
  }

  public Profile leg(int index) {
    return legs.get(index);
  }

  /** The time for the whole road, in s. */
  public double duration() {
    return legs.get(0).duration() + legs.get(0).timeAfter();
  }
}
