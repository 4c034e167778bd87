package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.TerminalStage;

/**
 * What the one MPC steers for: a terminal set and cost. The QP's variables are deviations from the
 * guess, and costs are in J/kg.
 */
interface Goal {
  /** The weights of the soft terminal set: per m², (m/s)² and (m/s²)² of distance from it. */
  double POSITION_WEIGHT = 200;

  double SPEED_WEIGHT = 600;
  double FORCE_WEIGHT = 50;

  /** A prediction that ends further than this from the set, in m and m/s, has missed it. */
  double POSITION_TOLERANCE = 2;

  double SPEED_TOLERANCE = 0.7;

  void constrain(TerminalStage terminal, Horizon guess);

  /** Whether a solved prediction ends in the terminal set. */
  boolean isMet(Horizon solved, QpSolution solution);

  /** Adds what a stage costs besides fuel and discomfort. */
  default void addCost(Stage stage, int k, Horizon guess) {}

  /** The weight of the fuel in the stage cost. */
  default double fuelWeight() {
    return 1;
  }

  default double comfortWeight(double chosen) {
    return chosen;
  }

  /** The road to predict with. */
  default RoadLoad road(RoadLoad learned) {
    return learned;
  }
}
