package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.trip.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a stored trip into a trajectory, with its cost to go: the paper's J. */
public final class RecordedTrajectory {
  /** Samples nearer than this to a stop, in m, give way to the exact stop. */
  private static final double NEAR_STOP = 0.4;

  /** A node, with the time and the cost since the start of the trip. */
  private record Node(double position, double speed, double force, double time, double cost) {}

  private RecordedTrajectory() {}

  /** Empty if the trip did not drive every leg of this course. */
  public static Optional<Trajectory> of(Course course, List<Sample> samples, double setSpeed) {
    List<Node> nodes = withCosts(course.energy(), course.vehicle().mass(), samples);
    List<Profile> profiles = new ArrayList<>();
    double[] waits = new double[course.legs().size()];
    double arrival = 0;
    int next = 0;
    for (Leg leg : course.legs()) {
      List<Node> moving = new ArrayList<>();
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
      if (!profiles.isEmpty()) {
        waits[profiles.size() - 1] = Math.max(0, moving.get(0).time() - arrival);
      }
      arrival = moving.get(moving.size() - 1).time();
      profiles.add(profile(moving));
    }
    return Optional.of(
        Trajectory.join(profiles, waits, SpeedProfiles.COMFORTABLE_ACCELERATION, setSpeed));
  }

  private static List<Node> withCosts(EnergyModel energy, double mass, List<Sample> samples) {
    List<Node> nodes = new ArrayList<>();
    double cost = 0;
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      cost += i > 0 ? samples.get(i - 1).costUntil(sample, energy, mass) : 0;
      nodes.add(
          new Node(
              sample.position(), sample.speed(), sample.wheelForce() / mass, sample.time(), cost));
    }
    return nodes;
  }

  /** A leg's end with its kinetic energy, a constant acceleration away from a moving node. */
  private static Node edge(Node moving, double position, double energy) {
    double speed = Math.sqrt(2 * energy);
    double time = moving.time() + 2 * (position - moving.position()) / (moving.speed() + speed);
    return new Node(position, speed, moving.force(), time, moving.cost());
  }

  private static Profile profile(List<Node> nodes) {
    Node first = nodes.get(0);
    return new Profile(
        nodes.stream().mapToDouble(Node::position).toArray(),
        nodes.stream().mapToDouble(Node::speed).toArray(),
        nodes.stream().mapToDouble(Node::force).toArray(),
        IntStream.range(1, nodes.size())
            .mapToDouble(i -> (nodes.get(i - 1).force() + nodes.get(i).force()) / 2)
            .toArray(),
        nodes.stream().mapToDouble(node -> node.time() - first.time()).toArray(),
        nodes.stream().mapToDouble(node -> node.cost() - first.cost()).toArray());
  }
}
