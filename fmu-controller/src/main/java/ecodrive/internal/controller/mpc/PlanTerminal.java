package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.solver.TerminalStage;

/**
 * End where the {@link Guess} ends. On a free road that is a state of the whole-trip plan, from
 * which its cost and time to go are known. In traffic it is as far as traffic lets the plan get.
 */
record PlanTerminal(State target) implements TerminalSet {
  /**
   * Per m². Any stiffer, and it would fight a speed limit that binds; the schedule keeps the time.
   */
  private static final double PROGRESS_WEIGHT = 5;

  private static final double END_SPEED_WEIGHT = 200;

  @Override
  public void constrain(TerminalStage terminal, Horizon around) {
    State end = around.end();
    terminal.addCost(
        State.POSITION, PROGRESS_WEIGHT * (end.position() - target.position()), PROGRESS_WEIGHT);
    terminal.addCost(
        State.SPEED, END_SPEED_WEIGHT * (end.speed() - target.speed()), END_SPEED_WEIGHT);
    terminal.addCost(State.FORCE, FORCE_WEIGHT * (end.force() - target.force()), FORCE_WEIGHT);
  }

  @Override
  public boolean keepsModes() {
    return true;
  }
}
