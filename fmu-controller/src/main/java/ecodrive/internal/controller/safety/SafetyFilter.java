package ecodrive.internal.controller.safety;

import ecodrive.internal.controller.model.Lag;
import ecodrive.internal.controller.model.State;
import java.util.function.DoublePredicate;

/**
 * The last word on every command, and independent of the solver: a command passes only if, after
 * it, full braking still meets the speed limit and stops before every obstacle. If none does, the
 * answer is full braking.
 */
public final class SafetyFilter {
  private static final int BISECTIONS = 14;

  /** The speed is followed in this many steps a sample, and for no more steps than this. */
  private static final int SUBSTEPS = 4;

  private static final int MAX_SUBSTEPS = 400;

  /** Kept below a limit, in m/s, for the error of one step of prediction. */
  private static final double SPEED_CLEARANCE = 0.04;

  private final Vantage vantage;
  private final Lag hold;
  private final Lag substep;
  private final double fullBrake;

  public SafetyFilter(Vantage vantage) {
    this.vantage = vantage;
    fullBrake = -vantage.vehicle().maxBrake();
    substep = Lag.over(vantage.period() / SUBSTEPS, vantage.timeConstant());
    hold = Lag.over(vantage.period(), vantage.timeConstant());
  }

  /** The highest command up to the wanted one, per mass, that keeps a limit up to its end. */
  public double keepingBelow(double limit, double end, double wanted) {
    return highest(fullBrake, wanted, trial -> peakSpeed(trial, end) <= limit - SPEED_CLEARANCE);
  }

  /** Likewise for a limit that begins at a position ahead. */
  public double slowingFor(double limit, double position, double wanted) {
    double target = limit - SPEED_CLEARANCE;
    double braking = vantage.assuredBraking(position);
    double room = position - vantage.state().position();
    return highest(
        fullBrake,
        wanted,
        trial ->
            peakSpeed(trial, Double.POSITIVE_INFINITY) <= target
                || distanceDownTo(target, trial, braking) <= room);
  }

  /** Likewise for a position that must not be passed. */
  public double stoppingBefore(double position, double wanted) {
    // Braking harder than a leader could, the gap would be least before both stand.
    double braking = Math.min(Obstacle.LEAD_BRAKING, vantage.assuredBraking(position));
    double room = position - vantage.state().position();
    return highest(fullBrake, wanted, trial -> distanceDownTo(0, trial, braking) <= room);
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

  /** The distance down to a speed if a command is held for one sample and full braking follows. */
  private double distanceDownTo(double target, double command, double braking) {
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
    return held
        + Stopping.distanceDownTo(target, speed, hold.forceAfter(now, commanded), -braking, tau);
  }

  /**
   * The highest speed up to a position if a command is held for one sample and full braking
   * follows.
   */
  private double peakSpeed(double command, double end) {
    State state = vantage.state();
    double position = state.position();
    double speed = state.speed();
    double force = state.force();
    double peak = 0;
    for (int i = 0; i < MAX_SUBSTEPS && position < end; i++) {
      double acting = i < SUBSTEPS ? command : fullBrake;
      double ahead = position + speed * substep.duration();
      double resistance = vantage.resistance() + vantage.loadChange(position, ahead);
      double gain = substep.speedGain(force, acting) - substep.duration() * resistance;
      if (i >= SUBSTEPS && gain <= 0) {
        break;
      }
      speed += ahead > end ? gain * (end - position) / (ahead - position) : gain;
      position = ahead;
      force = substep.forceAfter(force, acting);
      // A speed that is already too high is not held against a command that lowers it.
      peak = gain > 0 || i == SUBSTEPS - 1 ? Math.max(peak, speed) : peak;
    }
    return peak;
  }
}
