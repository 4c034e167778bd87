package ecodrive.internal.controller.safety;

import ecodrive.internal.controller.model.Lag;
import ecodrive.internal.controller.model.State;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * The last word on every command, and independent of the solver: a command passes only if, after
 * it, full braking still meets the speed limit and stops before every obstacle.
 */
public final class SafetyFilter {
  private static final int BISECTIONS = 14;

  private final Vantage vantage;
  private final Lag hold;

  public SafetyFilter(Vantage vantage) {
    this.vantage = vantage;
    hold = Lag.over(vantage.period(), vantage.timeConstant());
  }

  /**
   * The highest safe command up to the wanted one, per mass; full braking if none is safe.
   *
   * @param stop the route's next stop, in m
   */
  public double limit(double wanted, double speedLimit, double stop, List<Obstacle> obstacles) {
    double fullBrake = -vantage.vehicle().maxBrake();
    double command = highest(fullBrake, wanted, trial -> peakSpeed(trial) <= speedLimit);
    command = stoppingBefore(stop, command);
    for (Obstacle obstacle : obstacles) {
      command = stoppingBefore(obstacle.lastRestingPlace(), command);
    }
    return command;
  }

  /** The highest value of a range that passes a test which all lower values pass too. */
  static double highest(double lowest, double highest, DoublePredicate passes) {
    if (passes.test(highest)) {
      return highest;
    }
    double low = lowest;
    double high = highest;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (passes.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double stoppingBefore(double position, double wanted) {
    // Braking harder than a leader could, the gap would be least before both stand.
    double braking = Math.min(Obstacle.LEAD_BRAKING, vantage.assuredBraking(position));
    double room = position - vantage.state().position();
    return highest(
        -vantage.vehicle().maxBrake(), wanted, trial -> stoppingDistance(trial, braking) <= room);
  }

  /** The distance to rest if a command is held for one sample and full braking follows. */
  private double stoppingDistance(double command, double braking) {
    State state = vantage.state();
    double tau = vantage.timeConstant();
    double commanded = vantage.mostAcceleration(command);
    // Brakes that hold a standing vehicle do not push it back, so they must not count in full.
    double now = Math.max(vantage.mostAcceleration(state.force()), -state.speed() / hold.once());
    double speed = state.speed() + hold.speedGain(now, commanded);
    if (speed <= 0) {
      return commanded < 0 ? Stopping.distance(state.speed(), now, commanded, tau) : 0;
    }
    double held = state.speed() * hold.duration() + hold.distanceGain(now, commanded);
    return held + Stopping.distance(speed, hold.forceAfter(now, commanded), -braking, tau);
  }

  /** The highest speed if a command is held for one sample and full braking follows. */
  private double peakSpeed(double command) {
    double now = vantage.state().force() - vantage.resistance();
    double commanded = command - vantage.resistance();
    double speed = vantage.state().speed() + hold.speedGain(now, commanded);
    double rising = Math.max(0, hold.forceAfter(now, commanded));
    double braking = Math.max(0.05, vantage.vehicle().maxBrake() + vantage.load());
    return speed + rising * rising * vantage.timeConstant() / (2 * braking + rising);
  }
}
