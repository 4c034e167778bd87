package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.VehicleModel;

/** One way to drive a leg: states at nodes, with a constant acceleration between them. */
public final class Profile {
  private final double[] positions;
  private final double[] speeds;
  private final double[] forces;

  /** Since the start of the leg. */
  private final double[] times;

  private final double[] costs;
  private double timeAfter;
  private double costAfter;

  /** Positions and times must increase, and no two neighbours may both stand still. */
  Profile(double[] positions, double[] speeds, double[] forces, double[] times, double[] costs) {
    this.positions = positions;
    this.speeds = speeds;
    this.forces = forces;
    this.times = times;
    this.costs = costs;
  }

  /** The profile through these energies at a leg's nodes. */
  static Profile of(Course course, Leg leg, double[] energies) {
    VehicleModel vehicle = course.vehicle();
    int nodes = energies.length;
    double[] speeds = new double[nodes];
    double[] forces = new double[nodes];
    double[] times = new double[nodes];
    double[] costs = new double[nodes];
    double before = leg.loads[0];
    for (int i = 0; i < leg.cells(); i++) {
      speeds[i + 1] = Math.sqrt(2 * energies[i + 1]);
      double speed = (speeds[i] + speeds[i + 1]) / 2;
      double duration = leg.length(i) / speed;
      double force = leg.force(i, energies, vehicle);
      double discomfort = course.comfortWeight() * Numbers.square(force - before) / duration;
      times[i + 1] = times[i] + duration;
      costs[i + 1] = costs[i] + duration * vehicle.costRate(speed, Math.max(0, force)) + discomfort;
      forces[i] = (before + force) / 2;
      forces[i + 1] = force;
      before = force;
    }
    // Behind a lag, the traction that is at the wheels has been paid for already.
    double lag = vehicle.estimate().timeConstant();
    for (int i = 1; i < leg.cells(); i++) {
      costs[i] += lag * Math.max(0, forces[i]) * vehicle.tractionPrice(speeds[i]);
    }
    return new Profile(leg.positions, speeds, forces, times, costs);
  }

  /** Says what follows the stop at the end of this leg. */
  void precede(double time, double cost) {
    timeAfter = time;
    costAfter = cost;
  }

  double duration() {
    return times[times.length - 1];
  }

  double cost() {
    return costs[costs.length - 1];
  }

  double greatestAcceleration() {
    double greatest = 0;
    for (int i = 1; i < speeds.length; i++) {
      greatest = Math.max(greatest, (speeds[i] - speeds[i - 1]) / (times[i] - times[i - 1]));
    }
    return greatest;
  }

  double speedAtNode(int node) {
    return speeds[node];
  }

  /** The time to go, in s, on reaching the stop at the end of this leg. */
  public double timeAfter() {
    return timeAfter;
  }

  /** Where this profile is at a position, which is held within the leg. */
  public Waypoint at(double position) {
    int i = Numbers.intervalOf(positions, position);
    double covered = clamp((position - positions[i]) / (positions[i + 1] - positions[i]), 0, 1);
    double from = speeds[i];
    double to = speeds[i + 1];
    double speed = Math.sqrt(between(from * from, to * to, covered));
    return waypoint(i, covered == 0 ? 0 : covered * (from + to) / (from + speed));
  }

  /** Where this profile is with a time to go, which is held within the leg. */
  public Waypoint withTimeToGo(double timeToGo) {
    double time = duration() + timeAfter - timeToGo;
    int i = Numbers.intervalOf(times, time);
    return waypoint(i, clamp((time - times[i]) / (times[i + 1] - times[i]), 0, 1));
  }

  private Waypoint waypoint(int i, double elapsed) {
    double speed = between(speeds[i], speeds[i + 1], elapsed);
    double covered = elapsed * (speeds[i] + speed) / (speeds[i] + speeds[i + 1]);
    return new Waypoint(
        between(positions[i], positions[i + 1], covered),
        speed,
        between(forces[i], forces[i + 1], elapsed),
        cost() + costAfter - between(costs[i], costs[i + 1], elapsed),
        duration() + timeAfter - between(times[i], times[i + 1], elapsed));
  }
}
