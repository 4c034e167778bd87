package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.TerminalStage;

/**
 * Follows the reference speed, whatever it costs: the baselines, and every other mode's fallback.
 */
record SpeedTracking(Reference reference) implements TerminalSet {
  /** Per (m/s)² and second. */
  private static final double WEIGHT = 20;

  /** Per m² and second, once the stop is on the horizon. */
  private static final double STOP_WEIGHT = 4;

  @Override
  public boolean isEconomic() {
    return false;
  }

  @Override
  public void addStageCost(Stage stage, int k, Horizon guess) {
    State wanted = reference.horizon().state(k);
    double speedWeight = WEIGHT * guess.step();
    stage.addCost(
        State.SPEED, speedWeight * (guess.state(k).speed() - wanted.speed()), speedWeight);
    if (Double.isFinite(reference.stopTime())) {
      double stopWeight = STOP_WEIGHT * guess.step();
      stage.addCost(
          State.POSITION, stopWeight * (guess.state(k).position() - wanted.position()), stopWeight);
    }
  }

  @Override
  public void constrain(TerminalStage terminal, Horizon guess) {
    double error = guess.end().speed() - reference.horizon().state(guess.steps()).speed();
    terminal.addCost(State.SPEED, 10 * WEIGHT * error, 10 * WEIGHT);
    if (Double.isFinite(reference.stopTime())) {
      double beyond = guess.end().position() - reference.horizon().state(guess.steps()).position();
      terminal.addCost(State.POSITION, 10 * STOP_WEIGHT * beyond, 10 * STOP_WEIGHT);
    }
  }
}
