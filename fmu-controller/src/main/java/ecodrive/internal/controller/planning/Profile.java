package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import java.util.Arrays;

/** One way to drive a leg: states at nodes, with a constant acceleration between them. */
public final class Profile {
  private final double[] positions;
  private final double[] speeds;

  /** At each node, and as a mean from each node to the next. */
  private final double[] forces;

  private final double[] meanForces;

  /** Since the start of the leg. */
  private final double[] times;

  private final double[] costs;

  /** What follows the stop at the end of the leg. */
  private final double timeAfter;

  private final double costAfter;

  /** How far ahead of a position it is read. */
  private final double shift;

  /** Positions and times must increase, and no two neighbours may both stand still. */
  Profile(
      double[] positions,
      double[] speeds,
      double[] forces,
      double[] meanForces,
      double[] times,
      double[] costs) {
    this.positions = positions;
    this.speeds = speeds;
    this.forces = forces;
    this.meanForces = meanForces;
    this.times = times;
    this.costs = costs;
    timeAfter = 0;
    costAfter = 0;
    shift = 0;
  }

  /** A leg's profile, followed by a time and a cost. */
  Profile(Profile leg, double timeAfter, double costAfter) {
    this(leg, timeAfter, costAfter, 0);
  }

  private Profile(Profile leg, double timeAfter, double costAfter, double shift) {
    this.shift = shift;
    positions = leg.positions;
    speeds = leg.speeds;
    forces = leg.forces;
    meanForces = leg.meanForces;
    times = leg.times;
    costs = leg.costs;
    this.timeAfter = timeAfter;
    this.costAfter = costAfter;
  }

  /** The profile through these energies at a leg's nodes. */
  static Profile of(LongitudinalDynamics vehicle, EnergyModel energy, Leg leg, double[] energies) {
    int nodes = energies.length;
    double[] positions = new double[nodes];
    Arrays.setAll(positions, leg::position);
    double[] speeds = new double[nodes];
    double[] forces = new double[nodes];
    double[] meanForces = new double[leg.cells()];
    double[] times = new double[nodes];
    double[] costs = new double[nodes];
    speeds[0] = Math.sqrt(2 * energies[0]);
    double before = leg.entryForce(vehicle);
    for (int i = 0; i < leg.cells(); i++) {
      speeds[i + 1] = Math.sqrt(2 * energies[i + 1]);
      double speed = (speeds[i] + speeds[i + 1]) / 2;
      double duration = leg.length(i) / speed;
      double force = leg.force(i, energies, vehicle);
      times[i + 1] = times[i] + duration;
      costs[i + 1] = costs[i] + energy.stageCost(speed, force, force - before, duration);
      forces[i] = (before + force) / 2;
      forces[i + 1] = force;
      meanForces[i] = force;
      before = force;
    }
    // Where the command is charged for, the traction that is at the wheels has been paid already.
    for (int i = 1; i < leg.cells() && energy.followsCommand(); i++) {
      double pulling = energy.rate(speeds[i], forces[i]) - energy.rate(speeds[i], 0);
      costs[i] += vehicle.estimate().timeConstant() * pulling;
    }
    return new Profile(positions, speeds, forces, meanForces, times, costs);
  }

  /** The same profile, as it is read today. */
  Profile shifted(PlanShift by) {
    return new Profile(this, timeAfter + by.delay(), costAfter, shift + by.distance());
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

  /** The mean force per mass between the two nodes around a position. */
  double forceAt(double position) {
    return meanForces[Numbers.intervalOf(positions, position + shift)];
  }

  /** The time in s from a position to the stop at the end of this leg. */
  public double timeToStop(double position) {
    return at(position).timeToGo() - timeAfter;
  }

  /** Where this profile is at a position, which is held within the leg. */
  public Waypoint at(double position) {
    double place = position + shift;
    int i = Numbers.intervalOf(positions, place);
    double covered = clamp((place - positions[i]) / (positions[i + 1] - positions[i]), 0, 1);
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
        between(positions[i], positions[i + 1], covered) - shift,
        speed,
        between(forces[i], forces[i + 1], elapsed),
        cost() + costAfter - between(costs[i], costs[i + 1], elapsed),
        duration() + timeAfter - between(times[i], times[i + 1], elapsed));
  }
}
