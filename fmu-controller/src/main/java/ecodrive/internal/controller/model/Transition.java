package ecodrive.internal.controller.model;

/**
 * One step of the prediction model and its derivatives.
 *
 * <p>The lag is exact, and the resistance is its mean over the distance covered, so that the step
 * keeps the energy balance on any road. The model is smooth: it does not stop at zero speed.
 */
public final class Transition {
  /** Below this distance in m, the load's slope is taken over this distance instead. */
  private static final double SHORTEST_SPAN = 0.05;

  private static final double NUDGE = 1e-4;

  private final State from;
  private final State next;

  /** The derivatives by position, speed, force, traction and brake. */
  private final double[] positionBy;

  private final double[] speedBy;
  private final double[] forceBy;

  /**
   * Predicts one step under a held command.
   *
   * @param bias resistance that the road load leaves out, in m/s²
   */
  public Transition(
      LongitudinalDynamics vehicle,
      RoadLoad road,
      double bias,
      ForceLag lag,
      State from,
      double command) {
    this.from = from;
    double drag = vehicle.drag();
    double dt = lag.duration();
    double halfSquare = dt * dt / 2;
    double start = from.position();
    double loadHere = road.at(start);
    double free = from.speed() * dt + lag.distanceGain(from.force(), command);
    double reach = free - halfSquare * vehicle.resistance(loadHere + bias, from.speed());
    double span = Math.max(reach, SHORTEST_SPAN);
    double meanLoad = road.mean(start, start + span);
    double meanSpeed = reach / dt;
    double resistance = vehicle.resistance(meanLoad + bias, meanSpeed);
    next =
        new State(
            start + free - halfSquare * resistance,
            from.speed() + lag.speedGain(from.force(), command) - dt * resistance,
            lag.forceAfter(from.force(), command));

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
    positionBy =
        row(
            1 - halfSquare * byPosition,
            dt - halfSquare * bySpeed,
            lag.twice() - halfSquare * byForce,
            halfSquare - lag.twice() - halfSquare * byCommand);
    speedBy =
        row(
            -dt * byPosition,
            1 - dt * bySpeed,
            lag.once() - dt * byForce,
            dt - lag.once() - dt * byCommand);
    forceBy = row(0, 0, lag.decay(), 1 - lag.decay());
  }

  private static double[] row(double byPosition, double bySpeed, double byForce, double byCommand) {
    return new double[] {byPosition, bySpeed, byForce, byCommand, byCommand};
  }

  public State next() {
    return next;
  }

  /** The next state of a real vehicle, which stops instead of rolling back. */
  public State nextForwards() {
    return new State(
        Math.max(next.position(), from.position()), Math.max(next.speed(), 0), next.force());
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
