package ecodrive.internal.controller.control;

import ecodrive.internal.controller.mpc.Pilot.Decision;
import ecodrive.internal.controller.mpc.Situation;
import ecodrive.internal.controller.planning.Course;
import ecodrive.internal.controller.safety.Docking;
import ecodrive.internal.controller.safety.Obstacle;
import ecodrive.internal.controller.safety.Vantage;
import java.util.Optional;

/** Takes over from the MPC where the vehicle is about to stand, or has to go on standing. */
final class Standstill {
  /** A standing vehicle moves up to an obstacle only by more than this, in m. */
  private static final double QUEUE_SLACK = 1.5;

  /** It moves up to a stop until it is this much nearer, in m, than counts as reached. */
  private static final double STOP_RESERVE = 0.1;

  private static final double LEAST_SLACK = 0.1;

  /** A lower speed limit, in m/s, means stand. */
  private static final double LEAST_LIMIT = 0.3;

  private Standstill() {}

  /** Empty while the MPC is to steer. */
  static Optional<Decision> decide(Situation situation, boolean dwelling) {
    Vantage vantage = situation.vantage();
    boolean barred = Math.max(situation.liveLimit(), vantage.state().speed()) < LEAST_LIMIT;
    if (dwelling || barred) {
      return Optional.of(new Decision(Docking.hold(vantage), false, !dwelling));
    }
    double stop = situation.leg().end();
    double aim = stop;
    for (Obstacle obstacle : situation.obstacles()) {
      aim = obstacle.stands() ? Math.min(aim, obstacle.aimAt(0)) : aim;
    }
    double reached = stop + Course.STOP_SHORT - Progress.REACHED + STOP_RESERVE;
    double slack = aim > reached ? Math.max(LEAST_SLACK, aim - reached) : QUEUE_SLACK;
    if (!Docking.applies(vantage, aim, slack)) {
      return Optional.empty();
    }
    return Optional.of(new Decision(Docking.command(vantage, aim), false, aim <= reached));
  }
}
