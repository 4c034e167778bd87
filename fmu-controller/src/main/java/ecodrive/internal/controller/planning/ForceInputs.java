package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.EnergyModel.ConvexModel;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.StagedQp;

/**
 * A QP stage's two inputs: the parts of a force above and below the knee of a convex energy model.
 * With the paper's fuel formula they are the traction and the brake force.
 */
public final class ForceInputs {
  private static final int ABOVE = 0;
  private static final int BELOW = 1;

  /** The solver needs room between an input's bounds; in m/s². */
  private static final double LEAST_ROOM = 1e-4;

  private ForceInputs() {}

  /** Adds the energy that a change from a force costs, with a weight in s. */
  public static void addCost(Stage stage, ConvexModel model, double weight) {
    stage.addCost(
        StagedQp.STATES + ABOVE,
        weight * model.above().price(),
        weight * model.above().curvature());
    stage.addCost(
        StagedQp.STATES + BELOW,
        weight * model.below().price(),
        weight * model.below().curvature());
  }

  /** Keeps the changed force within a range. */
  public static void bound(
      Stage stage, ConvexModel model, double force, double least, double most) {
    double knee = model.knee();
    double above = Math.max(0, force - knee);
    double below = Math.min(0, force - knee);
    double leastAbove = Math.max(0, least - knee);
    double mostBelow = Math.min(0, most - knee);
    stage.bound(ABOVE, leastAbove - above, Math.max(leastAbove + LEAST_ROOM, most - knee) - above);
    stage.bound(BELOW, Math.min(mostBelow - LEAST_ROOM, least - knee) - below, mostBelow - below);
  }
}
