package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One way to drive the road: an optimum, a constant speed, a stored trip, or a blend of two with
 * the same nodes. It is the one form in which such a way gets from the planner to the MPC. Between
 * its nodes the acceleration, the force and the powertrain's mode are constant. Units are SI.
 */
public final class Plan {
  /** A share of the nodes. */
  private static final double MOST_APART = 0.05;

  private final Nodes slower;
  private final Nodes faster;

  /** Of the faster one in the time per metre. */
  private final double share;

  /** The nodes that are read: those of one leg, or all. */
  private final int first;

  private final int last;
  private final PlanShift shift;

  /** A whole trip's nodes, with the force and the mode of the cell after each. */
  private static final class Nodes {
    final double[] positions;
    final double[] speeds;
    final double[] ceilings;
    final double[] forces;
    final PowertrainMode[] modes;
    final double[] costsToGo;
    final double[] timesToGo;

    /** The first node of each leg, and last the number of nodes. */
    final int[] legStarts;

    final double setSpeed;
    final double acceleration;

    Nodes(List<List<Waypoint>> legs, double setSpeed, double leastAcceleration) {
      List<Waypoint> all = new ArrayList<>();
      legStarts = new int[legs.size() + 1];
      for (int i = 0; i < legs.size(); i++) {
        all.addAll(legs.get(i));
        legStarts[i + 1] = all.size();
      }
      positions = column(all, Waypoint::position);
      speeds = column(all, Waypoint::speed);
      ceilings = column(all, Waypoint::ceiling);
      forces = column(all, Waypoint::force);
      costsToGo = column(all, Waypoint::costToGo);
      timesToGo = column(all, Waypoint::timeToGo);
      modes = new PowertrainMode[all.size()];
      Arrays.setAll(modes, i -> all.get(i).mode());
      double greatest = leastAcceleration;
      for (int i = 1; i < speeds.length; i++) {
        if (speeds[i] > speeds[i - 1]) {
          greatest =
              Math.max(greatest, (speeds[i] - speeds[i - 1]) / (timesToGo[i - 1] - timesToGo[i]));
        }
      }
      this.setSpeed = setSpeed;
      acceleration = greatest;
    }

    private static double[] column(List<Waypoint> all, ToDoubleFunction<Waypoint> value) {
      double[] column = new double[all.size()];
      Arrays.setAll(column, i -> value.applyAsDouble(all.get(i)));
      return column;
    }
  }

  private Plan(Nodes slower, Nodes faster, double share, int first, int last, PlanShift shift) {
    this.slower = slower;
    this.faster = faster;
    this.share = share;
    this.first = first;
    this.last = last;
    this.shift = shift;
  }

  /**
   * The plan through the waypoints of each leg, of which no two neighbours may both stand still.
   *
   * @param setSpeed the speed that it holds, or else the middle of its comfort band
   * @param acceleration with which its speed is regained, unless it is brisker itself
   */
  static Plan through(List<List<Waypoint>> legs, double setSpeed, double acceleration) {
    Nodes nodes = new Nodes(legs, setSpeed, acceleration);
    return new Plan(nodes, nodes, 1, 0, nodes.positions.length - 1, PlanShift.NONE);
  }

  /** A share of the way to a faster plan on the same course. */
  Plan towards(Plan other, double otherShare) {
    return new Plan(slower, other.faster, otherShare, first, last, shift);
  }

  /** Whether it is out of gear nearly wherever another is. If not, a blend would never roll. */
  boolean rollsLike(Plan other) {
    int apart = 0;
    for (int i = first; i <= last; i++) {
      apart += slower.modes[i].isInGear() == other.slower.modes[i].isInGear() ? 0 : 1;
    }
    return apart <= MOST_APART * (last - first);
  }

  /** One leg alone, to which all positions and times are then held. */
  public Plan leg(int index) {
    return new Plan(
        slower, faster, share, slower.legStarts[index], slower.legStarts[index + 1] - 1, shift);
  }

  /** The two that it is a blend of. */
  public List<Plan> members() {
    return List.of(
        new Plan(slower, slower, 1, first, last, shift),
        new Plan(faster, faster, 1, first, last, shift));
  }

  /** The same plan, as it is read today. */
  Plan shifted(PlanShift by) {
    return new Plan(slower, faster, share, first, last, by);
  }

  /** The speed that a cruise control would be set to. */
  public double setSpeed() {
    return blendedSpeed(slower.setSpeed, faster.setSpeed);
  }

  /** The most acceleration for regaining its speed. */
  public double acceleration() {
    return faster.acceleration;
  }

  /** The time from its first node to the end of the road. */
  public double duration() {
    return timeToGo(first);
  }

  /** The time from a position to its last node. */
  public double timeToEnd(double position) {
    return at(position).timeToGo() - timeToGo(last);
  }

  /** The speed at a node, counted from its first. */
  double speedAtNode(int node) {
    return speed(first + node);
  }

  public Waypoint at(double position) {
    double[] positions = slower.positions;
    double place = position + shift.distance();
    int i = Numbers.intervalOf(node -> positions[node], first, last, place);
    double covered = clamp((place - positions[i]) / (positions[i + 1] - positions[i]), 0, 1);
    double from = speed(i);
    double to = speed(i + 1);
    double speed = Math.sqrt(between(from * from, to * to, covered));
    return waypoint(i, covered == 0 ? 0 : covered * (from + to) / (from + speed));
  }

  public Waypoint withTimeToGo(double time) {
    int i = Numbers.intervalOf(node -> -timeToGo(node), first, last, -time);
    return waypoint(i, clamp((timeToGo(i) - time) / (timeToGo(i) - timeToGo(i + 1)), 0, 1));
  }

  /** Where it is a time after passing a position. */
  public Waypoint after(double position, double time) {
    return withTimeToGo(at(position).timeToGo() - time);
  }

  /** After a share of a cell's time. A blend of pulling and gliding would be neither. */
  private Waypoint waypoint(int i, double elapsed) {
    Nodes nearer = share < 0.5 ? slower : faster;
    double from = speed(i);
    double to = speed(i + 1);
    double speed = between(from, to, elapsed);
    double covered = elapsed * (from + speed) / Math.max(1e-9, from + to);
    return new Waypoint(
        between(slower.positions[i], slower.positions[i + 1], covered) - shift.distance(),
        speed,
        between(ceiling(i), ceiling(i + 1), elapsed),
        nearer.forces[i],
        nearer.modes[i],
        between(costToGo(i), costToGo(i + 1), elapsed),
        between(timeToGo(i), timeToGo(i + 1), elapsed));
  }

  private double speed(int node) {
    return blendedSpeed(slower.speeds[node], faster.speeds[node]);
  }

  private double ceiling(int node) {
    return blendedSpeed(slower.ceilings[node], faster.ceilings[node]);
  }

  private double costToGo(int node) {
    return between(slower.costsToGo[node], faster.costsToGo[node], share);
  }

  private double timeToGo(int node) {
    return between(slower.timesToGo[node], faster.timesToGo[node], share) + shift.delay();
  }

  private double blendedSpeed(double slow, double fast) {
    double divisor = between(fast, slow, share);
    return divisor > 0 ? slow * fast / divisor : 0;
  }
}
