package ecodrive.internal.proving.qp;

import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.proving.qp.QpRecipe.Cost;
import ecodrive.internal.proving.qp.QpRecipe.Form;
import ecodrive.internal.proving.qp.QpRecipe.Row;
import ecodrive.internal.proving.qp.QpRecipe.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * A recipe with its states eliminated, as ojAlgo takes it. The variables are the inputs, the
 * extras, and a slack for each soft row. It shares no code with the Riccati solver.
 */
public final class CondensedQp {
  private static final int MAX_ITERATIONS = 2000;

  private final QpRecipe recipe;
  private final int size;

  /** For each stage and each of its variables: the coefficients, then the constant. */
  private final List<double[][]> variables = new ArrayList<>();

  private final double[][] hessian;
  private final double[] gradient;

  /** Each is the coefficients, then the constant, of a form that must not be positive. */
  private final List<double[]> rows = new ArrayList<>();

  private final List<double[]> softForms = new ArrayList<>();

  public CondensedQp(QpRecipe recipe) {
    this.recipe = recipe;
    int firstSlack = 2 * recipe.length() + recipe.extras();
    size = firstSlack + (int) recipe.rows().stream().filter(row -> row.compliance() > 0).count();
    hessian = new double[size][size];
    gradient = new double[size];
    eliminateStates();
    for (Cost cost : recipe.costs()) {
      double[] form = expand(cost.form());
      for (int i = 0; i < size; i++) {
        gradient[i] += (cost.slope() + cost.curvature() * form[size]) * form[i];
        for (int j = 0; j < size; j++) {
          hessian[i][j] += cost.curvature() * form[i] * form[j];
        }
      }
    }
    for (Row row : recipe.rows()) {
      double[] form = expand(row.form());
      form[size] -= row.bound();
      if (row.compliance() > 0) {
        int slack = firstSlack + softForms.size();
        softForms.add(form.clone());
        form[slack] = -1;
        hessian[slack][slack] = 1 / row.compliance();
      }
      rows.add(form);
    }
  }

  private void eliminateStates() {
    double[][] state = new double[3][size + 1];
    for (int k = 0; k < recipe.length(); k++) {
      Step step = recipe.steps().get(k);
      variables.add(withUnits(state, 2 * k, 2));
      for (int input = 0; input < 2; input++) {
        rows.add(unit(2 * k + input, 1, -step.upper[input]));
        rows.add(unit(2 * k + input, -1, step.lower[input]));
      }
      state = new double[3][];
      for (int i = 0; i < 3; i++) {
        state[i] = expand(new Form(k, step.jacobian[i]));
        state[i][size] += step.offset[i];
      }
    }
    variables.add(withUnits(state, 2 * recipe.length(), recipe.extras()));
  }

  private double[][] withUnits(double[][] state, int first, int count) {
    double[][] all = Arrays.copyOf(state, 3 + count);
    for (int i = 0; i < count; i++) {
      all[3 + i] = unit(first + i, 1, 0);
    }
    return all;
  }

  private double[] unit(int index, double coefficient, double constant) {
    double[] form = new double[size + 1];
    form[index] = coefficient;
    form[size] = constant;
    return form;
  }

  private double[] expand(Form form) {
    double[] expanded = new double[size + 1];
    for (int i = 0; i < form.coefficients.length; i++) {
      for (int j = 0; j <= size; j++) {
        expanded[j] += form.coefficients[i] * variables.get(form.stage)[i][j];
      }
    }
    return expanded;
  }

  /** The problem in ojAlgo's own types, so that timing a solve leaves their making out. */
  public ConvexSolver.Builder forOjAlgo() {
    double[][] left = rows.stream().map(row -> Arrays.copyOf(row, size)).toArray(double[][]::new);
    double[] right = rows.stream().mapToDouble(row -> -row[size]).toArray();
    return ConvexSolver.newBuilder()
        .objective(dense(hessian), column(Arrays.stream(gradient).map(g -> -g).toArray()))
        .inequalities(dense(left), column(right));
  }

  /** Solves with ojAlgo's defaults, and a bound on its iterations. */
  public static Optimisation.Result solve(ConvexSolver.Builder problem) {
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = MAX_ITERATIONS;
    return problem.build(options).solve();
  }

  private static R064Store dense(double[][] matrix) {
    return R064Store.FACTORY.copy(RawStore.wrap(matrix));
  }

  private static R064Store column(double[] values) {
    return R064Store.FACTORY.column(values);
  }

  /** The Riccati solver's answer in these variables. */
  public double[] point(QpSolution solution) {
    double[] point = new double[size];
    int next = 0;
    for (int k = 0; k < recipe.length(); k++) {
      point[next++] = solution.input(k, 0);
      point[next++] = solution.input(k, 1);
    }
    for (int i = 0; i < recipe.extras(); i++) {
      point[next++] = solution.extra(i);
    }
    for (double[] form : softForms) {
      point[next++] = Math.max(0, dot(point, form) + form[size]);
    }
    return point;
  }

  public double cost(double[] point) {
    double cost = 0;
    for (int i = 0; i < size; i++) {
      cost += point[i] * (gradient[i] + dot(point, hessian[i]) / 2);
    }
    return cost;
  }

  /** The most by which a point breaks a constraint. */
  public double violation(double[] point) {
    return rows.stream().mapToDouble(row -> dot(point, row) + row[size]).max().orElse(0);
  }

  /** Over the length of the first vector. */
  static double dot(double[] shorter, double[] longer) {
    double sum = 0;
    for (int i = 0; i < shorter.length; i++) {
      sum += shorter[i] * longer[i];
    }
    return sum;
  }
}
