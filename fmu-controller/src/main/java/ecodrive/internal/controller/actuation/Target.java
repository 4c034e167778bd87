package ecodrive.internal.controller.actuation;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.estimation.CommandModel;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.SpeedLoopEstimate;
import ecodrive.internal.controller.model.SpeedLoop;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.supervisor.FinalApproach;

/**
 * What a vehicle with a loop of its own is asked for. Units are SI, and forces are per mass.
 *
 * <p>The set speed is the integral of the wanted acceleration. Any speed loop that settles on its
 * set speed then gives that acceleration after a lag, whatever its gains, where a set speed taken
 * anew from the measured one would act through the unknown gain. From the second trip on, it also
 * runs ahead by most of what the {@link SpeedLoop} is known to stay behind.
 *
 * @param time of the sample, after the start
 * @param speed the integral at that time
 * @param ahead what is added to the integral
 * @param found what this trip has shown of the loop
 */
public record Target(
    double time, double speed, double acceleration, double ahead, SpeedLoopEstimate found) {
  /** A loop whose droop is not yet known needs about this much error to climb or to brake. */
  private static final double MOST_DROOP = 3;

  /** Up to this share of the traction, neither the power nor a change of gear holds a loop up. */
  private static final double GENTLE = 0.3;

  /** Beyond this share, the brakes may be at their limit. */
  private static final double NEAR_LIMIT = 0.9;

  /** It aims this much shorter, in m, since a set speed of zero leaves nothing to correct with. */
  private static final double STOP_RESERVE = 0.3;

  /** Asked for less acceleration, a loop may fail to move off on a climb. */
  private static final double MOVING_OFF = 0.5;

  /** Before a trip. */
  public static Target initial(SpeedLoop known) {
    return new Target(0, 0, 0, 0, SpeedLoopEstimate.of(known));
  }

  /** For a vehicle that is to stand, under a force that holds it. */
  public Target standing(double now, double force) {
    return new Target(now, 0, Math.min(0, force), 0, found);
  }

  /** For a wanted force, if the vehicle has not been following the set speed. */
  public Target anew(double force, Preview preview, Estimate estimate) {
    return from(estimate.time(), estimate.speedReading(), force, preview, found);
  }

  /** The same if it has, since an earlier estimate. */
  public Target next(double force, Preview preview, Estimate before, Estimate estimate) {
    double now = estimate.time();
    double measured = estimate.speedReading();
    double lag = preview.from().timeConstant() + preview.from().deadTime();
    double lagging = lag * (preview.state().force() - preview.resistance());
    // What a vehicle at its limit has failed to follow must not delay the brakes.
    double highest = measured + Math.max(0, lagging) + (force > 0 ? MOST_DROOP : 0);
    double lowest = measured + Math.min(0, lagging) - MOST_DROOP;
    double integral = speed + rampOver(now - time, known(preview)) * (now - time);
    return from(
        now, clamp(integral, lowest, highest), force, preview, learned(preview, before, estimate));
  }

  private static Target from(
      double now, double integral, double force, Preview preview, SpeedLoopEstimate found) {
    double wanted = accelerationFor(force, preview);
    SpeedLoop loop = known(preview);
    return new Target(
        now, integral, wanted, loop.lead() * wanted + loop.allowance(preview.resistance()), found);
  }

  /** At rest, only moving off can put right a resistance that seems to take all the traction. */
  private static double accelerationFor(double force, Preview preview) {
    double speed = preview.state().speed();
    double left = force - preview.resistance();
    boolean floored = force > CommandModel.FLOORED * preview.vehicle().traction(speed);
    boolean stuck = floored && speed < State.UNDER_WAY && left < MOVING_OFF;
    return stuck ? force - preview.vehicle().load(0) : left;
  }

  private static SpeedLoop known(Preview preview) {
    return preview.vehicle().estimate().controls().loop();
  }

  private SpeedLoopEstimate learned(Preview preview, Estimate before, Estimate estimate) {
    State from = before.state();
    State to = estimate.state();
    double asked = acceleration + preview.resistance();
    boolean free =
        Math.max(asked, from.force()) < GENTLE * preview.vehicle().traction(to.speed())
            && asked > -NEAR_LIMIT * preview.vehicle().maxBrake();
    if (!free || Math.min(from.speed(), to.speed()) < State.UNDER_WAY) {
      return found;
    }
    double elapsed = estimate.time() - time;
    return found.update(
        speedAt(time + elapsed / 2) - (from.speed() + to.speed()) / 2,
        (to.speed() - from.speed()) / elapsed,
        preview.resistance(),
        preview.vehicle().estimate().forceMeasured() ? (to.force() - from.force()) / elapsed : 0,
        elapsed);
  }

  /**
   * The most force with which a speed loop still comes to rest in time. It only fades towards a set
   * speed of zero, and so runs on for its whole lag.
   */
  public double mostToRest(Preview preview, State state) {
    double aim = FinalApproach.of(preview).aim();
    if (Double.isInfinite(aim)) {
      return Double.POSITIVE_INFINITY;
    }
    double lag = found.loop().lag();
    double runOn =
        found.runOn(state.speed(), state.force() - preview.resistance(), preview.resistance());
    double reserve = STOP_RESERVE * Margins.stopScale(preview.leg().finish());
    double room = Math.max(0, aim - reserve - state.position() - runOn);
    double braking = preview.assuredBraking(aim);
    double late = braking * preview.from().period() / 2;
    double approach = Math.sqrt(square(late) + 2 * braking * room) - late;
    return preview.resistance()
        + (approach - state.speed()) / Math.max(lag, preview.from().period());
  }

  /** The set speed at a later time. */
  public double speedAt(double later) {
    return Math.max(0, speed + ahead + acceleration * (later - time));
  }

  /** What is left of the acceleration over a time, since no set speed is negative. */
  public double rampOver(double duration, SpeedLoop loop) {
    double below = speed + ahead + acceleration * duration;
    return Math.min(
        Math.max(0, acceleration), acceleration - Math.min(0, below) / (duration + loop.lead()));
  }
}
