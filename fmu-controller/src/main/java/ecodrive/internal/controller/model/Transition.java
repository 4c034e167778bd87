package ecodrive.internal.controller.model;

/**
 * One step of the prediction model and its derivatives. Overwritten by each {@link #evaluate}.
 *
 * <p>The lag is exact, and the resistance is its mean over the distance covered, so that the step
 * keeps the energy balance on any road. The model is smooth: it does not stop at zero speed.
 */
public final class Transition {
  /** Below this distance in m, the load's slope is taken over this distance instead. */
  private static final double SHORTEST_SPAN = 0.05;

  private static final double NUDGE = 1e-4;

  /** The derivatives by position, speed, force, traction and brake. */
  private final double[] positionBy = new double[5];

  private final double[] speedBy = new double[5];
  private final double[] forceBy = new double[5];
  private double position;
  private double speed;
  private double force;

  /**
   * Predicts one step.
   *
   * @param drag deceleration over speed squared, in 1/m
   * @param bias resistance that the road load leaves out, in m/s²
   */
  public void evaluate(
      State from, double command, Lag lag, RoadLoad road, double drag, double bias) {
    double dt = lag.duration();
    double halfSquare = dt * dt / 2;
    double start = from.position();
    double loadHere = road.at(start);
    double free = from.speed() * dt + lag.distanceGain(from.force(), command);
    double reach = free - halfSquare * (loadHere + bias + drag * from.speed() * from.speed());
    double span = Math.max(reach, SHORTEST_SPAN);
    double meanLoad = road.mean(start, start + span);
    double meanSpeed = reach / dt;
    double resistance = meanLoad + bias + drag * meanSpeed * meanSpeed;
    position = start + free - halfSquare * resistance;
    speed = from.speed() + lag.speedGain(from.force(), command) - dt * resistance;
    force = lag.forceAfter(from.force(), command);

    double loadThere = road.at(start + span);
    double byReach = 2 * drag * meanSpeed / dt;
    if (reach > SHORTEST_SPAN) {
      byReach += (loadThere - meanLoad) / span;
    }
    double slopeHere = (road.at(start + NUDGE) - loadHere) / NUDGE;
    double byPosition = (loadThere - loadHere) / span - byReach * halfSquare * slopeHere;
    double bySpeed = byReach * (dt - 2 * halfSquare * drag * from.speed());
    double byForce = byReach * lag.twice();
    double byCommand = byReach * (halfSquare - lag.twice());
    fill(
        positionBy,
        1 - halfSquare * byPosition,
        dt - halfSquare * bySpeed,
        lag.twice() - halfSquare * byForce,
        halfSquare - lag.twice() - halfSquare * byCommand);
    fill(
        speedBy,
        -dt * byPosition,
        1 - dt * bySpeed,
        lag.once() - dt * byForce,
        dt - lag.once() - dt * byCommand);
    fill(forceBy, 0, 0, lag.decay(), 1 - lag.decay());
  }

  private static void fill(
      double[] row, double byPosition, double bySpeed, double byForce, double byCommand) {
    row[0] = byPosition;
    row[1] = bySpeed;
    row[2] = byForce;
    row[3] = byCommand;
    row[4] = byCommand;
  }

  public State next() {
    return new State(position, speed, force);
  }

  /** The next state of a real vehicle, which stops instead of rolling back. */
  public State nextForwardsOf(State from) {
    return new State(Math.max(position, from.position()), Math.max(speed, 0), force);
  }

  public double[] positionBy() {
    return positionBy;
  }

  public double[] speedBy() {
    return speedBy;
  }

  public double[] forceBy() {
    return forceBy;
  }
}
