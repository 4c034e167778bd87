package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.ModeSequence;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A way to drive a leg while it is being planned.
 *
 * @param energies the kinetic energy at each node
 * @param modes the powertrain's in each cell, which give way where the force has left them, unless
 *     they are requested
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
record Iterate(double[] energies, PowertrainMode[] modes) {
  /**
   * Ahead of a plan, the vehicle slows at this rate at least, in m/s²: little more than rolling.
   */
  static final double ROLLING_OUT = 0.6;

  /** With the modes that suit the forces best. */
  static Iterate of(Course course, Leg leg, double[] energies) {
    EnergyModel energy = course.energy();
    List<ModeSequence.Step> steps = new ArrayList<>();
    for (int i = 0; i < leg.cells(); i++) {
      double speed = meanSpeed(energies, i);
      double force = leg.force(i, energies, course.vehicle());
      double resistance = course.vehicle().resistance(leg.load(i), speed);
      steps.add(
          new ModeSequence.Step(
              speed,
              force,
              leg.length(i) / Math.max(State.STANDING, speed),
              energy.needsEngine(speed, force, resistance)));
    }
    return new Iterate(energies, ModeSequence.along(energy, steps));
  }

  /**
   * The plan through the iterates of a course's legs.
   *
   * @param top the speed in m/s up to which the vehicle may roll ahead of it
   */
  static Plan plan(
      Course course, List<Iterate> legs, double setSpeed, double top, double acceleration) {
    List<List<Waypoint>> waypoints = new ArrayList<>();
    double time = 0;
    double cost = 0;
    for (int i = legs.size() - 1; i >= 0; i--) {
      List<Waypoint> leg = legs.get(i).waypoints(course, course.legs().get(i), top, cost, time);
      waypoints.add(0, leg);
      double wait =
          i > 0
              ? course.stopAfter(i - 1).dwell() + course.margins().restartTime(course.vehicle())
              : 0;
      time = leg.get(0).timeToGo() + wait;
      cost = leg.get(0).costToGo();
    }
    return Plan.through(waypoints, setSpeed, acceleration);
  }

  private List<Waypoint> waypoints(
      Course course, Leg leg, double top, double costAfter, double timeAfter) {
    int cells = leg.cells();
    Waypoint[] points = new Waypoint[cells + 1];
    double cost = costAfter;
    double time = timeAfter;
    double ceiling = energies[cells];
    for (int i = cells; i >= 0; i--) {
      int cell = Math.min(i, cells - 1);
      if (i < cells) {
        cost += cost(course, leg, i);
        time += leg.length(i) / meanSpeed(i);
        double slowing = Math.max(energies[i] - energies[i + 1], ROLLING_OUT * leg.length(i));
        ceiling = Math.max(energies[i], Math.min(leg.highestUnder(top, i), ceiling + slowing));
      }
      double force = leg.force(cell, energies, course.vehicle());
      points[i] =
          new Waypoint(
              leg.position(i),
              Math.sqrt(2 * energies[i]),
              Math.sqrt(2 * ceiling),
              force,
              mode(course, cell, force),
              cost - (i > 0 && i < cells ? paidAhead(course, i, force) : 0),
              time);
    }
    return Arrays.asList(points);
  }

  /** Where the command is charged for, the traction that is at the wheels has been paid already. */
  private double paidAhead(Course course, int node, double force) {
    EnergyModel energy = course.energy();
    double speed = Math.sqrt(2 * energies[node]);
    double pulling = energy.rate(speed, energy.chargedForce(0, force)) - energy.rate(speed, 0);
    return course.vehicle().estimate().timeConstant() * pulling;
  }

  double meanSpeed(int cell) {
    return meanSpeed(energies, cell);
  }

  private static double meanSpeed(double[] energies, int cell) {
    return (Math.sqrt(2 * energies[cell]) + Math.sqrt(2 * energies[cell + 1])) / 2;
  }

  PowertrainMode mode(Course course, int cell, double force) {
    return course.energy().modeFor(meanSpeed(cell), force, modes[cell]);
  }

  /** A cell's energy and discomfort, in J/kg. */
  double cost(Course course, Leg leg, int cell) {
    EnergyModel energy = course.energy();
    double force = leg.force(cell, energies, course.vehicle());
    double before =
        cell > 0
            ? leg.force(cell - 1, energies, course.vehicle())
            : leg.entryForce(course.vehicle());
    double duration = leg.length(cell) / meanSpeed(cell);
    return duration * energy.rate(mode(course, cell, force), meanSpeed(cell), force)
        + energy.discomfort(force - before, duration)
        + energy.changeCost(modes[Math.max(0, cell - 1)], modes[cell]);
  }
}
