package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.TerminalStage;

/**
 * Follows the reference speed: the paper's first trip, and the fallback of every other mode.
 *
 * @param weight per (m/s)² and second
 */
record TrackingGoal(Reference reference, double weight, double fuelWeight) implements Goal {
  private static final double STOP_WEIGHT = 4;

  /** Holds the speed, whatever it costs. The trace of fuel keeps traction and brake apart. */
  static TrackingGoal tight(Reference reference) {
    return new TrackingGoal(reference, 20, 0.003);
  }

  /** Lets the speed float where that saves braking and fuel. */
  static TrackingGoal thrifty(Reference reference) {
    return new TrackingGoal(reference, 3, 1);
  }

  @Override
  public void addCost(Stage stage, int k, Horizon guess) {
    Horizon wanted = reference.horizon;
    double speedWeight = weight * guess.step;
    stage.addCost(State.SPEED, speedWeight * (guess.speeds[k] - wanted.speeds[k]), speedWeight);
    if (Double.isFinite(reference.stopTime())) {
      double stopWeight = STOP_WEIGHT * guess.step;
      double error = guess.positions[k] - wanted.positions[k];
      stage.addCost(State.POSITION, stopWeight * error, stopWeight);
    }
  }

  @Override
  public void constrain(TerminalStage terminal, Horizon guess) {
    double error = guess.end().speed() - reference.horizon.speeds[guess.steps];
    terminal.addCost(State.SPEED, 10 * weight * error, 10 * weight);
  }

  @Override
  public boolean isMet(Horizon solved, QpSolution solution) {
    return true;
  }

  /** Far outside this range the speed would be tracked too loosely or too nervously. */
  @Override
  public double comfortWeight(double chosen) {
    return Numbers.clamp(chosen, 0.5, 8);
  }
}
