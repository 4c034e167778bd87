package ecodrive.internal.controller.supervisor;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Obstacle;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.StoppingDistance;
import java.util.function.DoublePredicate;

/**
 * The last two seconds before a standstill. The MPC's model is smooth, so it cannot express a
 * vehicle that brakes to rest and stays there. Distances are in m.
 *
 * @param aim where to stand: at the leg's stop, or behind an obstacle that stands before it
 * @param reason what decides that place
 */
public record FinalApproach(Preview preview, double aim, ActiveConstraint reason) {
  private static final double LAST_SECONDS = 2;
  private static final double LAST_METRES = 0.35;

  /** In m/s², so that the last centimetres do not take for ever. */
  private static final double LEAST_DECELERATION = 0.2;

  /** If it would roll back at more than this, in m/s², the brakes go on just before it stands. */
  private static final double LEAST_PULL_BACK = 0.35;

  /** But no more than this time before, in s, or a slow master would stop it short each time. */
  private static final double EARLIEST_HOLD = 0.5;

  /** A standing vehicle moves up to an obstacle only by more than this. */
  private static final double QUEUE_SLACK = 1.5;

  /** It moves up to a stop by no less than this, until it is this much nearer than it must be. */
  private static final double LEAST_MOVE = 0.1;

  public static FinalApproach of(Preview preview) {
    double aim = preview.leg().aim();
    ActiveConstraint reason = ActiveConstraint.STOP;
    for (Obstacle obstacle : preview.obstacles()) {
      // A leader that is only just moving must have made room before it is followed.
      boolean stays =
          obstacle.stands()
              || (preview.state().stands() && obstacle.speedAt(0) < 2 * State.UNDER_WAY);
      // Before a known green the brakes are let off, and the safety filter keeps the line.
      boolean clears = obstacle.clearsAfter() < preview.from().reaction();
      if (stays && !clears && obstacle.aimAt(0) < aim) {
        aim = obstacle.aimAt(0);
        reason = obstacle.kind();
      }
    }
    return new FinalApproach(preview, aim, reason);
  }

  /** Whether the place to stand is this near. */
  public boolean hasBegun() {
    State state = preview.state();
    double time = Math.max(LAST_SECONDS, 2 * preview.from().period());
    double slack = isShortOfStop() ? QUEUE_SLACK : Math.max(leastMove(), aim - nearEnough());
    return aim - state.position()
        <= (state.stands() ? slack : LAST_METRES + state.speed() * time / 2);
  }

  /** Whether traffic keeps the vehicle from reaching the leg's stop. */
  public boolean isShortOfStop() {
    return aim <= nearEnough();
  }

  private double nearEnough() {
    return preview.leg().stop() - Margins.reachOf(preview.leg().finish()) + leastMove();
  }

  private double leastMove() {
    return LEAST_MOVE * Margins.stopScale(preview.leg().finish());
  }

  /** The constant command, per mass, that comes to rest at the aim. */
  public double command() {
    State state = preview.state();
    double load = preview.load();
    double fullBrake = -preview.vehicle().maxBrake();
    double gentlest = Math.min(preview.vehicle().declaredTraction(0), load - LEAST_DECELERATION);
    double lag = preview.from().timeConstant();
    DoublePredicate stopsInTime =
        trial ->
            StoppingDistance.toRest(state.speed(), state.force() - load, trial - load, lag)
                <= aim - state.position();
    double command =
        gentlest <= fullBrake ? fullBrake : Numbers.highest(fullBrake, gentlest, stopsInTime);
    // On a climb it would roll back before the next sample has seen it stand.
    double holding = Math.min(Math.abs(command), Math.abs(state.force()));
    double backwards = load - 2 * preview.vehicle().load(0) - holding;
    boolean restsSoon =
        state.speed() < (load - state.force()) * Math.min(preview.from().period(), EARLIEST_HOLD);
    return backwards > LEAST_PULL_BACK && restsSoon ? holdingCommand() : command;
  }

  /** The command that keeps the vehicle standing. */
  public double holdingCommand() {
    return preview.course().margins().holdingForce(preview.vehicle(), preview.load());
  }
}
