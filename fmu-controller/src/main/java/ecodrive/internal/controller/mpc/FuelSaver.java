package ecodrive.internal.controller.mpc;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.mpc.Mpc.Outcome;
import ecodrive.internal.controller.planning.Profile;
import ecodrive.internal.controller.planning.Trajectory;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** The learning MPC proper: the least fuel up to a terminal set, or up to the stop in sight. */
final class FuelSaver {
  /** The exact end state takes over when the horizon ends this many steps before the stop. */
  static final int HANDOVER_STEPS = 2;

  /** The fits reach this far beyond the horizon at least, so that they are not extrapolated. */
  private static final double WINDOW_MARGIN = 1.1;

  private final Mpc mpc;
  private final Reference reference;
  private final int steps;

  /** When to be at rest at the leg's stop; infinite until that is on the horizon. */
  private double stopTime = Double.POSITIVE_INFINITY;

  FuelSaver(Mpc mpc, Reference reference, int steps) {
    this.mpc = mpc;
    this.reference = reference;
    this.steps = steps;
  }

  boolean isStopping() {
    return Double.isFinite(stopTime);
  }

  /** Something else has steered, so the time of the stop no longer holds. */
  void interrupt() {
    stopTime = Double.POSITIVE_INFINITY;
  }

  /** Solves the mode's own problem. */
  Outcome solve(Situation situation, SafeSet safeSet) {
    double reach = guessReach(situation);
    if (!isStopping() && situation.leg().end() - reach < 1) {
      stopTime = reference.stopTime();
    }
    if (isStopping()) {
      return solveForStop(situation);
    }
    double from = situation.start().position();
    double to = Math.max(from + safeSet.lookAhead(), Numbers.between(from, reach, WINDOW_MARGIN));
    // A quadratic cannot express a stop, so there the stored trip itself is the terminal set.
    if (safeSet.mode() == Mode.POLYNOMIAL && to < situation.leg().end()) {
      return mpc.solve(situation, fits(situation, safeSet.trajectories().get(0), from, to));
    }
    return solveForHull(situation, safeSet, reach);
  }

  /** Steers for the stored trajectories themselves, in place of fits to them. */
  Outcome solveForHull(Situation situation, SafeSet safeSet) {
    return solveForHull(situation, safeSet, guessReach(situation));
  }

  private Outcome solveForHull(Situation situation, SafeSet safeSet, double reach) {
    double span = steps * situation.step();
    List<Profile> near = safeSet.near(situation.legIndex(), reach, situation.timeLeft() - span);
    if (near.isEmpty()) {
      return Outcome.MISSED;
    }
    HullGoal hull = new HullGoal(near, situation.timeLeft() - span);
    Outcome outcome = mpc.solve(situation, hull);
    if (outcome == Outcome.SOLVED && hull.timeToStop() <= HANDOVER_STEPS * situation.step()) {
      stopTime = situation.time() + span + hull.timeToStop();
    }
    return outcome;
  }

  private Goal fits(Situation situation, Trajectory best, double from, double to) {
    Profile trip = best.leg(situation.legIndex());
    double timeLeft = Math.min(best.duration() - situation.time(), situation.timeLeft());
    double span = steps * situation.step();
    // Time has no price here, so a vehicle that is ahead of the stored trip would park.
    double halfPace = trip.at(from).timeToGo() - span / 2;
    double leastPosition = trip.withTimeToGo(Math.min(timeLeft - span, halfPace)).position();
    RoadLoad road = situation.vantage().course().road();
    return new PolynomialGoal(trip, road, from, to, leastPosition);
  }

  private Outcome solveForStop(Situation situation) {
    double span = stopTime - situation.time();
    if (situation.onLastLeg()) {
      span = Math.min(span, situation.timeLeft());
    }
    long count = Math.min(Math.round(span / situation.step()), steps + HANDOVER_STEPS);
    if (count < 2) {
      return Outcome.MISSED;
    }
    mpc.guess(situation, reference, (int) count, span / count);
    return mpc.solve(situation, new EndStateGoal(situation.leg().end()));
  }

  /** Makes the MPC's guess for the full horizon, and returns where it ends. */
  private double guessReach(Situation situation) {
    return mpc.guess(situation, reference, steps, situation.step()).end().position();
  }

  void save(DataOutput out) throws IOException {
    out.writeDouble(stopTime);
  }

  void restore(DataInput in) throws IOException {
    stopTime = Numbers.readNumber(in);
  }
}
