package ecodrive.internal.controller.safety;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Caution;

/**
 * The last two seconds before a standstill, and the standstill itself. The MPC's model is smooth,
 * so it cannot express a vehicle that brakes to rest and stays there.
 */
public final class Docking {
  private static final double LAST_SECONDS = 2;
  private static final double LAST_METRES = 0.35;

  /** In m/s², so that the last centimetres do not take for ever. */
  private static final double LEAST_DECELERATION = 0.2;

  /** A standing vehicle is held with this much to spare, in m/s². */
  private static final double HOLDING_RESERVE = 1;

  private static final double STANDING = 0.08;

  private Docking() {}

  /**
   * Whether a place to stand is this near.
   *
   * @param slack a standing vehicle does not move up by less than this, in m
   */
  public static boolean applies(Vantage vantage, double aim, double slack) {
    State state = vantage.state();
    double time = Math.max(LAST_SECONDS, 2 * vantage.period());
    double range = state.speed() < STANDING ? slack : LAST_METRES + state.speed() * time / 2;
    return aim - state.position() <= range;
  }

  /** The constant command, per mass, that comes to rest at the aim. */
  public static double command(Vantage vantage, double aim) {
    State state = vantage.state();
    if (state.speed() < STANDING) {
      return hold(vantage);
    }
    double load = vantage.load();
    double room = aim - state.position();
    double fullBrake = -vantage.vehicle().maxBrake();
    double gentlest = Math.min(vantage.vehicle().maxTraction(), load - LEAST_DECELERATION);
    if (gentlest <= fullBrake) {
      return fullBrake;
    }
    return SafetyFilter.highest(
        fullBrake,
        gentlest,
        trial ->
            Stopping.distance(
                    state.speed(), state.force() - load, trial - load, vantage.timeConstant())
                <= room);
  }

  /** The command that keeps a standing vehicle where it is. */
  public static double hold(Vantage vantage) {
    double load = vantage.load();
    if (vantage.course().caution().isBlind()) {
      load = Math.min(load, vantage.vehicle().load(-Caution.STEEPEST));
    }
    return Math.max(-vantage.vehicle().maxBrake(), Math.min(0, load - HOLDING_RESERVE));
  }
}
