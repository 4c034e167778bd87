package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.TerminalStage;

/**
 * Be at rest at the stop. The horizon shrinks to end at the time of arrival, which is the paper's
 * constraint to stay at the end state.
 */
record StopTerminal(double stop) implements TerminalSet {
  private static final double WEIGHT = 200;
  private static final double TOLERANCE = 0.5;

  @Override
  public void constrain(TerminalStage terminal, Horizon around) {
    terminal.addCost(State.POSITION, WEIGHT * (around.end().position() - stop), WEIGHT);
    terminal.addCost(State.SPEED, WEIGHT * around.end().speed(), WEIGHT);
  }

  @Override
  public boolean contains(Horizon around, QpSolution solution) {
    State end = around.plus(solution).end();
    return Math.abs(end.position() - stop) < TOLERANCE && Math.abs(end.speed()) < TOLERANCE;
  }
}
