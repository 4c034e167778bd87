package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.TerminalStage;

/** Follows a reference speed, whatever it costs: the baselines, and every other mode's fallback. */
record SpeedTracking(Horizon reference, boolean stops) implements TerminalSet {
  /** Per (m/s)² and second. */
  private static final double WEIGHT = 20;

  /** Per m² and second, once the stop is on the horizon. */
  private static final double STOP_WEIGHT = 4;

  @Override
  public boolean isEconomic() {
    return false;
  }

  @Override
  public void addStageCost(Stage stage, int k, Horizon around) {
    State wanted = reference.state(k);
    double speedWeight = WEIGHT * around.step();
    stage.addCost(
        State.SPEED, speedWeight * (around.state(k).speed() - wanted.speed()), speedWeight);
    if (stops) {
      double stopWeight = STOP_WEIGHT * around.step();
      stage.addCost(
          State.POSITION,
          stopWeight * (around.state(k).position() - wanted.position()),
          stopWeight);
    }
  }

  @Override
  public void constrain(TerminalStage terminal, Horizon around) {
    double error = around.end().speed() - reference.state(around.steps()).speed();
    terminal.addCost(State.SPEED, 10 * WEIGHT * error, 10 * WEIGHT);
    if (stops) {
      double beyond = around.end().position() - reference.state(around.steps()).position();
      terminal.addCost(State.POSITION, 10 * STOP_WEIGHT * beyond, 10 * STOP_WEIGHT);
    }
  }
}
