package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a stored trip into a plan, with its cost to go: the paper's J. */
public final class RecordedPlan {
  /** Samples nearer than this to a stop, in m, give way to the exact stop. */
  private static final double NEAR_STOP = 0.4;

  private RecordedPlan() {}

  /** Empty if the trip did not drive every leg of this course. */
  public static Optional<Plan> of(Course course, List<Sample> samples, double setSpeed) {
    List<Waypoint> nodes = waypoints(course, samples);
    List<List<Waypoint>> legs = new ArrayList<>();
    int next = 0;
    for (Leg leg : course.legs()) {
      List<Waypoint> moving = new ArrayList<>();
      double reached = leg.start() + NEAR_STOP;
      for (; next < nodes.size() && nodes.get(next).position() < leg.end() - NEAR_STOP; next++) {
        if (nodes.get(next).position() > reached && nodes.get(next).speed() > State.STANDING) {
          moving.add(nodes.get(next));
          reached = nodes.get(next).position();
        }
      }
      if (moving.isEmpty()) {
        return Optional.empty();
      }
      moving.add(0, edge(moving.get(0), leg.start(), leg.entry()));
      moving.add(edge(moving.get(moving.size() - 1), leg.end(), leg.envelope(leg.cells())));
      legs.add(moving);
    }
    List<Waypoint> lastLeg = legs.get(legs.size() - 1);
    Waypoint end = lastLeg.get(lastLeg.size() - 1);
    legs.forEach(
        leg ->
            leg.replaceAll(
                at -> moved(at, at.position(), at.speed(), -end.costToGo(), -end.timeToGo())));
    return Optional.of(Plan.through(legs, setSpeed, SpeedProfiles.COMFORTABLE_ACCELERATION));
  }

  /** With the cost and the time counted back from the start, so both are negative. */
  private static List<Waypoint> waypoints(Course course, List<Sample> samples) {
    List<Waypoint> nodes = new ArrayList<>();
    double cost = 0;
    for (int i = 0; i < samples.size(); i++) {
      Sample at = samples.get(i);
      Sample next = samples.get(Math.min(i + 1, samples.size() - 1));
      cost += i > 0 ? samples.get(i - 1).costUntil(at, course.energy(), course.vehicle()) : 0;
      double force = (at.wheelForce() + next.wheelForce()) / 2 / course.vehicle().mass();
      PowertrainMode mode = course.energy().modeFor(at.speed(), force);
      nodes.add(
          new Waypoint(at.position(), at.speed(), at.speed(), force, mode, -cost, -at.time()));
    }
    return nodes;
  }

  /** A leg's end with its kinetic energy, a constant acceleration away from a moving node. */
  private static Waypoint edge(Waypoint moving, double position, double energy) {
    double speed = Math.sqrt(2 * energy);
    double time = 2 * (moving.position() - position) / (moving.speed() + speed);
    return moved(moving, position, speed, 0, time);
  }

  private static Waypoint moved(
      Waypoint at, double position, double speed, double moreCost, double moreTime) {
    return new Waypoint(
        position,
        speed,
        speed,
        at.force(),
        at.mode(),
        at.costToGo() + moreCost,
        at.timeToGo() + moreTime);
  }
}
