package ecodrive.internal.controller.safety;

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
 */
public record FinalApproach(Preview preview, double aim) {
  private static final double LAST_SECONDS = 2;
  private static final double LAST_METRES = 0.35;

  /** In m/s², so that the last centimetres do not take for ever. */
  private static final double LEAST_DECELERATION = 0.2;

  /** A standing vehicle moves up to an obstacle only by more than this. */
  private static final double QUEUE_SLACK = 1.5;

  /** It moves up to a stop by no less than this, until it is this much nearer than it must be. */
  private static final double LEAST_MOVE = 0.1;

  public static FinalApproach of(Preview preview) {
    double aim = preview.leg().aim();
    for (Obstacle obstacle : preview.obstacles()) {
      aim = obstacle.stands() ? Math.min(aim, obstacle.aimAt(0)) : aim;
    }
    return new FinalApproach(preview, aim);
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
    return gentlest <= fullBrake ? fullBrake : Numbers.highest(fullBrake, gentlest, stopsInTime);
  }
}
