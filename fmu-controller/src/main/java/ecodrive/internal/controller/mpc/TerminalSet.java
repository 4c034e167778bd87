package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.TerminalStage;

/**
 * Where the MPC's horizon must end, and what is still to pay from there. This is all that tells one
 * mode from another. The QP's variables are deviations from the guess, and costs are in J/kg.
 */
interface TerminalSet {
  /** The set is soft, with these weights per m², (m/s)² and (m/s²)² of distance from it. */
  double POSITION_WEIGHT = 200;

  double SPEED_WEIGHT = 600;
  double FORCE_WEIGHT = 50;

  /** A prediction that ends further than this from the set, in m and m/s, has missed it. */
  double POSITION_TOLERANCE = 2;

  double SPEED_TOLERANCE = 0.7;

  void constrain(TerminalStage terminal, Horizon around);

  /** Whether the solution of the QP around a guess ends in the set. */
  default boolean contains(Horizon around, QpSolution solution) {
    return true;
  }

  /** Whether the stages cost energy. If not, they cost what {@link #addStageCost} adds. */
  default boolean isEconomic() {
    return true;
  }

  default void addStageCost(Stage stage, int k, Horizon around) {}

  /**
   * Whether the horizon keeps so near to the guess that it takes the powertrain's modes from it.
   */
  default boolean keepsModes() {
    return false;
  }

  /** The road to predict with. */
  default RoadLoad road(RoadLoad learned) {
    return learned;
  }
}
