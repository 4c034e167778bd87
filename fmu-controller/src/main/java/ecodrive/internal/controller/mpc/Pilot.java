package ecodrive.internal.controller.mpc;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.model.Lag;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.mpc.Mpc.Outcome;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.planning.Profile;
import ecodrive.internal.controller.planning.Trajectory;
import ecodrive.internal.controller.safety.Vantage;
import ecodrive.internal.controller.solver.SolverOptions;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * Chooses each sample's goal, and what to do when it fails: the shifted last plan, then a stored
 * trip, then tracking the pace, and at last a proportional law that needs no solver.
 */
public final class Pilot {
  /** The exact end state takes over when the horizon ends this many steps before the stop. */
  private static final int HANDOVER_STEPS = 2;

  /** The proportional law closes a speed error in this time, in s, plus the loop's lags. */
  private static final double SETTLING_TIME = 1;

  private final int steps;
  private final Mpc mpc;
  private final Reference reference;

  /** When to be at rest at the leg's stop; infinite until that is on the horizon. */
  private double stopTime = Double.POSITIVE_INFINITY;

  /**
   * A sample's result.
   *
   * @param command traction plus brake, per mass
   * @param hindered whether traffic holds the vehicle back, now or on the horizon
   */
  public record Decision(double command, boolean fallback, boolean hindered) {}

  public Pilot(int steps, SolverOptions options) {
    this.steps = steps;
    mpc = new Mpc(steps + HANDOVER_STEPS, options);
    reference = new Reference(steps);
  }

  public Decision decide(Situation situation, Pace pace, SafeSet safeSet) {
    reference.roll(situation, pace);
    boolean learning = safeSet.mode() != Mode.CRUISE;
    boolean hurried = pace.urgent() && !Double.isFinite(stopTime) && safeSet.mode() == Mode.PLANNED;
    boolean fallback = false;
    if (learning && !reference.hindered() && !hurried) {
      Outcome outcome = solveForFuel(situation, safeSet);
      if (outcome == Outcome.SOLVED || (outcome == Outcome.FAILED && mpc.hasPlan(situation))) {
        return decision(situation, mpc.command(situation.time()), outcome != Outcome.SOLVED);
      }
      fallback = true;
    }
    stopTime = Double.POSITIVE_INFINITY;
    boolean thrifty = learning && reference.hindered();
    Goal goal = thrifty ? TrackingGoal.thrifty(reference) : TrackingGoal.tight(reference);
    fallback |= solve(situation, goal) != Outcome.SOLVED;
    double command = mpc.hasPlan(situation) ? mpc.command(situation.time()) : plainLaw(situation);
    return decision(situation, command, fallback);
  }

  /** Something else steers for now, so the plan and its stop time no longer hold. */
  public void standDown() {
    mpc.forget();
    stopTime = Double.POSITIVE_INFINITY;
  }

  private Outcome solveForFuel(Situation situation, SafeSet safeSet) {
    double horizonEnd = situation.time() + steps * situation.step();
    if (!Double.isFinite(stopTime) && reference.stopTime() < horizonEnd - 2 * situation.step()) {
      State end = mpc.guess(situation, reference, steps, situation.step()).end();
      stopTime = situation.leg().end() - end.position() < 1 ? reference.stopTime() : stopTime;
    }
    if (Double.isFinite(stopTime)) {
      return solveForStop(situation);
    }
    double reach = mpc.guess(situation, reference, steps, situation.step()).end().position();
    double timeLeftAtEnd = situation.timeLeft() - steps * situation.step();
    double from = situation.start().position();
    double windowEnd = Math.max(from + safeSet.lookAhead(), Numbers.between(from, reach, 1.1));
    // A quadratic cannot express a stop, so there the stored trip itself is the terminal set.
    if (safeSet.mode() == Mode.POLYNOMIAL && windowEnd < situation.leg().end()) {
      Trajectory best = safeSet.trips().get(0);
      Profile trip = best.leg(situation.legIndex());
      double ownClock = best.duration() - horizonEnd;
      double least = trip.withTimeToGo(Math.min(ownClock, timeLeftAtEnd)).position();
      Goal fits =
          new PolynomialGoal(trip, situation.vantage().course().road(), from, windowEnd, least);
      Outcome outcome = mpc.solve(situation, fits);
      if (outcome != Outcome.MISSED) {
        return outcome;
      }
      // Solved or not, the stored trip stands in for the fits.
      mpc.guess(situation, reference, steps, situation.step());
      return solveForHull(situation, safeSet, reach) == Outcome.SOLVED ? Outcome.FAILED : outcome;
    }
    return solveForHull(situation, safeSet, reach);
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

  private Outcome solve(Situation situation, Goal goal) {
    mpc.guess(situation, reference, steps, situation.step());
    return mpc.solve(situation, goal);
  }

  /** Aims at the reference speed a little ahead. */
  private double plainLaw(Situation situation) {
    Vantage vantage = situation.vantage();
    double wanted = (SETTLING_TIME + vantage.timeConstant()) / situation.step();
    int ahead = (int) Math.min(steps, Math.ceil(wanted));
    double change = reference.horizon.speeds[ahead] - vantage.state().speed();
    return vantage.resistance() + change / (ahead * situation.step());
  }

  /** Makes up for the brake force that the prediction's start left out, when moving off. */
  private Decision decision(Situation situation, double command, boolean fallback) {
    Vantage vantage = situation.vantage();
    double boosted = command;
    if (vantage.state().speed() < 0.1 && command > vantage.load()) {
      Lag lag = Lag.over(situation.step(), vantage.timeConstant());
      double planned = lag.forceAfter(situation.start().force(), command);
      boosted = lag.commandBetween(vantage.state().force(), planned);
    }
    return new Decision(boosted, fallback, reference.hindered());
  }

  public void save(DataOutput out) throws IOException {
    out.writeDouble(stopTime);
    mpc.save(out);
  }

  public void restore(DataInput in) throws IOException {
    stopTime = Numbers.readNumber(in);
    mpc.restore(in);
  }
}
