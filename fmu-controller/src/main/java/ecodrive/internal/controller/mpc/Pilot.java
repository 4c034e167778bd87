package ecodrive.internal.controller.mpc;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.model.Lag;
import ecodrive.internal.controller.mpc.Mpc.Outcome;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.safety.Vantage;
import ecodrive.internal.controller.solver.SolverOptions;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Saves fuel where the road is free and there is time, and tracks the pace elsewhere. When a solve
 * fails it falls back on the shifted last plan, a stored trip, tracking, and at last a proportional
 * law that needs no solver.
 */
public final class Pilot {
  /** The proportional law closes a speed error in this time, in s, plus the force lag. */
  private static final double SETTLING_TIME = 0.5;

  private static final double STANDING = 0.1;

  private final int steps;
  private final Mpc mpc;
  private final Reference reference;
  private final FuelSaver fuelSaver;

  /**
   * A sample's result.
   *
   * @param command traction plus brake, per mass
   * @param hindered whether traffic holds the vehicle back, now or on the horizon
   */
  public record Decision(double command, boolean fallback, boolean hindered) {}

  public Pilot(int steps, SolverOptions options) {
    this.steps = steps;
    mpc = new Mpc(steps + FuelSaver.HANDOVER_STEPS, options);
    reference = new Reference(steps);
    fuelSaver = new FuelSaver(mpc, reference, steps);
  }

  public Decision decide(Situation situation, Pace pace, SafeSet safeSet) {
    reference.roll(situation, safeSet.storedPace(situation).orElse(pace));
    boolean learning = safeSet.mode() != Mode.CRUISE;
    boolean hurried = safeSet.mode() == Mode.PLANNED && pace.urgent() && !fuelSaver.isStopping();
    boolean saving = learning && !reference.hindered() && !hurried;
    if (saving) {
      Outcome outcome = fuelSaver.solve(situation, safeSet);
      if (outcome == Outcome.SOLVED || hasFallback(situation, safeSet, outcome)) {
        return decision(situation, mpc.command(situation.time()), outcome != Outcome.SOLVED);
      }
    }
    fuelSaver.interrupt();
    boolean thrifty = learning && reference.hindered();
    Goal goal = thrifty ? TrackingGoal.thrifty(reference) : TrackingGoal.tight(reference);
    mpc.guess(situation, reference, steps, situation.step());
    boolean failed = mpc.solve(situation, goal) != Outcome.SOLVED;
    double command = mpc.hasPlan(situation) ? mpc.command(situation.time()) : plainLaw(situation);
    return decision(situation, command, saving || failed);
  }

  /** Something else steers for now, so the last plan no longer holds. */
  public void standDown() {
    mpc.forget();
    fuelSaver.interrupt();
  }

  /** Whether the last plan, or one that ends on the stored trip, can stand in for a solve. */
  private boolean hasFallback(Situation situation, SafeSet safeSet, Outcome outcome) {
    if (outcome == Outcome.FAILED) {
      return mpc.hasPlan(situation);
    }
    return safeSet.mode() == Mode.POLYNOMIAL
        && !fuelSaver.isStopping()
        && fuelSaver.solveForHull(situation, safeSet) == Outcome.SOLVED;
  }

  /** Aims at the reference speed a little ahead. */
  private double plainLaw(Situation situation) {
    Vantage vantage = situation.vantage();
    double wanted = (SETTLING_TIME + vantage.timeConstant()) / situation.step();
    int ahead = (int) Math.min(steps, Math.ceil(wanted));
    double change = reference.horizon.speeds[ahead] - vantage.state().speed();
    return vantage.resistance() + change / (ahead * situation.step());
  }

  /** When moving off, makes up for the brake force that the prediction's start left out. */
  private Decision decision(Situation situation, double command, boolean fallback) {
    Vantage vantage = situation.vantage();
    double boosted = command;
    if (vantage.state().speed() < STANDING && command > vantage.load()) {
      Lag lag = Lag.over(situation.step(), vantage.timeConstant());
      double planned = lag.forceAfter(situation.start().force(), command);
      boosted = lag.commandBetween(vantage.state().force(), planned);
    }
    return new Decision(boosted, fallback, reference.hindered());
  }

  public void save(DataOutput out) throws IOException {
    fuelSaver.save(out);
    mpc.save(out);
  }

  public void restore(DataInput in) throws IOException {
    fuelSaver.restore(in);
    mpc.restore(in);
  }
}
