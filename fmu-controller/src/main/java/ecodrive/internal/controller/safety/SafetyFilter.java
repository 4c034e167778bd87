package ecodrive.internal.controller.safety;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Obstacle;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.estimation.Prediction;
import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.StoppingDistance;
import java.util.List;

/**
 * The last word on every command, and independent of the solver: a command passes only if, after
 * it, full braking still meets every speed limit and stops before every stop and obstacle.
 * Otherwise it is lowered until it does, at most to full braking. A limit that has been passed
 * already is no threat, and the speed may only not rise. Forces are per mass.
 */
public final class SafetyFilter {
  /** The speed is followed in this many steps a sample, and for no more steps than this. */
  private static final int SUBSTEPS = 4;

  private static final int MAX_SUBSTEPS = 400;

  /** A smaller force is the solver's distance from a bound, and not a command. */
  private static final double LEAST_COMMAND = 2e-4;

  /** Above a limit, the speed may rise by this much while the MPC takes the force back, in m/s. */
  private static final double ALLOWANCE_ABOVE_LIMIT = 0.3;

  /**
   * The gap to a leader that brakes less hard than the vehicle is followed in steps of this, in s.
   */
  private static final double GAP_STEP = 0.1;

  private final Preview preview;
  private final ForceLag hold;
  private final ForceLag substep;
  private final ForceLag gapStep;
  private final double fullBrake;
  private final double speedClearance;

  /** For a command that is held for a time in s. */
  public SafetyFilter(Preview preview, double duration) {
    this.preview = preview;
    Prediction from = preview.from();
    fullBrake = -preview.vehicle().maxBrake();
    speedClearance = preview.course().margins().speedClearance();
    substep = ForceLag.over(duration / SUBSTEPS, from.timeConstant());
    hold = ForceLag.over(duration, from.timeConstant());
    gapStep = ForceLag.over(GAP_STEP, from.timeConstant());
  }

  /**
   * The wanted command, lowered as far as safety needs.
   *
   * @param leastForLimits the lowest command that a speed limit may call for
   */
  public double apply(double wanted, double leastForLimits) {
    double traction = preview.vehicle().declaredTraction(preview.state().speed());
    double possible = Double.isNaN(wanted) ? fullBrake : clamp(wanted, fullBrake, traction);
    double command = Math.max(withinLimits(possible), Math.min(possible, leastForLimits));
    Leg leg = preview.leg();
    if (!leg.finish().isAtSpeed()) {
      double stop = leg.stop() - Margins.STOP_CLEARANCE * Margins.stopScale(leg.finish());
      command = Numbers.highest(fullBrake, command, trial -> stopsBefore(stop, trial));
    }
    for (Obstacle obstacle : preview.obstacles()) {
      double least =
          obstacle.track().hasProbablyLeft()
              ? clamp(preview.gentlestBraking(hold.duration()), fullBrake, command)
              : fullBrake;
      command = Numbers.highest(least, command, trial -> staysBehind(obstacle, trial));
    }
    return Math.abs(command) < LEAST_COMMAND ? 0 : command;
  }

  private double withinLimits(double wanted) {
    State state = preview.state();
    List<Zone> zones = preview.course().rules().zonesBetween(state.position(), reach());
    // A limit that does not end within reach, or only with the road, simply holds.
    double end = zones.size() > 1 ? zones.get(0).to() : Double.POSITIVE_INFINITY;
    double present = state.speed() + ALLOWANCE_ABOVE_LIMIT;
    double limit = zones.get(0).limit();
    double command = keepingBelow(state.speed() > limit ? present : limit, end, wanted);
    command =
        keepingBelow(Math.max(preview.liveLimit(), present), Double.POSITIVE_INFINITY, command);
    for (Zone zone : zones.subList(1, zones.size())) {
      command = slowingFor(zone.limit(), zone.from(), command);
    }
    return command;
  }

  /** A position beyond which no limit can call for braking yet: twice the stopping distance. */
  private double reach() {
    State state = preview.state();
    double stopping =
        2 * preview.from().reaction() + state.speed() / preview.assuredBraking(state.position());
    return state.position() + (state.speed() + 1) * stopping;
  }

  /** The highest command up to the wanted one that keeps a limit up to its end. */
  private double keepingBelow(double limit, double end, double wanted) {
    return Numbers.highest(
        fullBrake, wanted, trial -> peakSpeed(trial, end) <= limit - speedClearance);
  }

  /** Likewise for a limit that begins at a position ahead. */
  private double slowingFor(double limit, double position, double wanted) {
    double target = limit - speedClearance;
    double braking = preview.assuredBraking(position);
    double room = position - preview.state().position();
    return Numbers.highest(
        fullBrake,
        wanted,
        trial ->
            peakAfter(room, trial) <= target || distanceDownTo(target, trial, braking) <= room);
  }

  /** The highest speed beyond a distance, where it may still be falling under the held command. */
  private double peakAfter(double distance, double command) {
    State state = preview.state();
    double time = Math.min(hold.duration(), distance / Math.max(state.speed(), State.STANDING));
    ForceLag lag = ForceLag.over(Math.max(time, 1e-3), preview.from().timeConstant());
    double gain = lag.speedGain(state.force(), command) - lag.duration() * preview.resistance();
    return Math.max(peakSpeed(command, Double.POSITIVE_INFINITY), state.speed() + gain);
  }

  private boolean stopsBefore(double position, double command) {
    double braking = preview.assuredBraking(Math.min(position, reach()));
    return distanceDownTo(0, command, braking) <= position - preview.state().position();
  }

  /** Whether the vehicle stays behind an obstacle that brakes to rest from now on. */
  private boolean staysBehind(Obstacle obstacle, double command) {
    double leadBraking = obstacle.assumedBraking();
    double leadSpeed = obstacle.track().speed();
    double resting = obstacle.position() + leadSpeed * leadSpeed / (2 * leadBraking);
    if (!stopsBefore(resting, command)) {
      return false;
    }
    // Braking harder than the leader, the vehicle is nearest to it before both stand.
    double braking = preview.assuredBraking(Math.min(resting, reach()));
    double time = preview.from().deadTime();
    double position = preview.state().position();
    double speed = preview.state().speed();
    double acceleration = preview.mostAcceleration(preview.state().force());
    for (int i = 0; i < MAX_SUBSTEPS && braking > leadBraking; i++) {
      ForceLag lag = i < SUBSTEPS ? substep : gapStep;
      double acting = i < SUBSTEPS ? preview.mostAcceleration(command) : -braking;
      position += speed * lag.duration() + lag.distanceGain(acceleration, acting);
      speed += lag.speedGain(acceleration, acting);
      acceleration = lag.forceAfter(acceleration, acting);
      time += lag.duration();
      double ahead = leadSpeed - leadBraking * time;
      if (ahead <= 0 || (i >= SUBSTEPS && speed < ahead && acceleration < -leadBraking)) {
        break;
      }
      if (speed > ahead && position > obstacle.position() + time * (leadSpeed + ahead) / 2) {
        return false;
      }
    }
    return true;
  }

  /** The distance down to a speed if a command is held for one sample and full braking follows. */
  private double distanceDownTo(double target, double command, double braking) {
    State state = preview.state();
    double tau = preview.from().timeConstant();
    double commanded = preview.mostAcceleration(command);
    // Brakes that hold a standing vehicle do not push it back, so they must not count in full.
    double now = Math.max(preview.mostAcceleration(state.force()), -state.speed() / hold.once());
    double speed = state.speed() + hold.speedGain(now, commanded);
    if (speed <= 0) {
      return commanded < 0 ? StoppingDistance.toRest(state.speed(), now, commanded, tau) : 0;
    }
    double held = state.speed() * hold.duration() + hold.distanceGain(now, commanded);
    return held
        + StoppingDistance.downTo(target, speed, hold.forceAfter(now, commanded), -braking, tau);
  }

  /**
   * The highest speed up to a position if a command is held for one sample and full braking
   * follows.
   */
  private double peakSpeed(double command, double end) {
    State state = preview.state();
    double position = state.position();
    double speed = state.speed();
    double force = state.force();
    RoadLoad road = preview.course().road();
    double besidesRoad = preview.resistance() - road.at(position);
    double peak = 0;
    for (int i = 0; i < MAX_SUBSTEPS && position < end; i++) {
      double acting = i < SUBSTEPS ? command : fullBrake;
      double ahead = position + speed * substep.duration();
      double resistance = besidesRoad + road.mean(position, ahead);
      double gain = substep.speedGain(force, acting) - substep.duration() * resistance;
      if (i >= SUBSTEPS && substep.forceAfter(force, acting) <= resistance) {
        return Math.max(peak, speed + gainUntilBraking(force, resistance));
      }
      speed += ahead > end ? gain * (end - position) / (ahead - position) : gain;
      position = ahead;
      force = substep.forceAfter(force, acting);
      // A speed that is already too high is not held against a command that lowers it.
      peak = gain > 0 || i == SUBSTEPS - 1 ? Math.max(peak, speed) : peak;
    }
    return peak;
  }

  /** The speed that is still gained while full braking takes a force down to the resistance. */
  private double gainUntilBraking(double force, double resistance) {
    if (force <= resistance) {
      return 0;
    }
    double tau = preview.from().timeConstant();
    double time = tau * StrictMath.log((force - fullBrake) / (resistance - fullBrake));
    return tau * (force - resistance) - time * (resistance - fullBrake);
  }
}
