package ecodrive.internal.proving.qp;

import ecodrive.internal.controller.solver.StagedQp;
import java.util.ArrayList;
import java.util.List;

/**
 * A staged QP as plain lists, from which both solvers get the same problem. Stage {@code length} is
 * the terminal one, whose variables are the last state and the extras.
 */
public record QpRecipe(List<Step> steps, int extras, List<Cost> costs, List<Row> rows) {
  /** The next state is {@code jacobian z + offset}, and the inputs lie between their bounds. */
  public static final class Step {
    final double[][] jacobian;
    final double[] offset;
    final double[] lower;
    final double[] upper;

    Step(double[][] jacobian, double[] offset, double[] lower, double[] upper) {
      this.jacobian = jacobian;
      this.offset = offset;
      this.lower = lower;
      this.upper = upper;
    }
  }

  /** A linear form in the variables of one stage. */
  public static final class Form {
    final int stage;
    final double[] coefficients;

    public Form(int stage, double... coefficients) {
      this.stage = stage;
      this.coefficients = coefficients;
    }
  }

  /** Costs {@code slope y + ½ curvature y²}, where y is the form's value. */
  public record Cost(Form form, double slope, double curvature) {}

  /** Demands {@code form ≤ bound}. Before the last stage the form has only states. */
  public record Row(Form form, double bound, double compliance) {}

  QpRecipe(int extras) {
    this(new ArrayList<>(), extras, new ArrayList<>(), new ArrayList<>());
  }

  public int length() {
    return steps.size();
  }

  public StagedQp staged() {
    StagedQp qp = new StagedQp(length(), extras);
    qp.reset(length());
    qp.terminal().reset(extras);
    for (int k = 0; k < length(); k++) {
      Step step = steps.get(k);
      for (int state = 0; state < StagedQp.STATES; state++) {
        qp.stage(k).setStep(state, step.jacobian[state], step.offset[state]);
      }
      for (int input = 0; input < StagedQp.INPUTS; input++) {
        qp.stage(k).bound(input, step.lower[input], step.upper[input]);
      }
    }
    for (Cost cost : costs) {
      if (cost.form.stage == length()) {
        qp.terminal().addCost(cost.form.coefficients, cost.slope, cost.curvature);
      } else {
        qp.stage(cost.form.stage).addCost(cost.form.coefficients, cost.slope, cost.curvature);
      }
    }
    for (Row row : rows) {
      double[] a = row.form.coefficients;
      if (row.form.stage == length()) {
        qp.terminal().addRow(a, row.bound, row.compliance);
      } else {
        qp.stage(row.form.stage).addRow(a[0], a[1], a[2], row.bound, row.compliance);
      }
    }
    return qp;
  }
}
