package ecodrive.internal.controller.solver;

/**
 * The slacks t and multipliers m of all inequalities, and their part of a Newton step.
 *
 * <p>A row with compliance e is {@code a'z + t - e m = b} with {@code t m = gap}. With its residual
 * r and its complementarity error c, eliminating dt leaves {@code dm = (m (a'dz + r) - c) / (t + e
 * m)}. So the row adds {@code weight a a'} to the Hessian and {@code pull a} to the gradient.
 */
final class Inequalities {
  private static final double SMALLEST_START_SLACK = 0.3;
  private static final double START_GAP = 1;

  /** On entry to {@link #start}, a'z - b; afterwards the residual r. */
  final double[] residual;

  final double[] compliance;
  final double[] multiplier;
  final double[] weight;
  final double[] pull;

  /** a'dz for the latest step. */
  final double[] change;

  private final double[] slack;
  private final double[] inverse;
  private final double[] error;
  private final double[] slackStep;
  private final double[] multiplierStep;
  private int count;

  Inequalities(int capacity) {
    residual = new double[capacity];
    compliance = new double[capacity];
    multiplier = new double[capacity];
    weight = new double[capacity];
    pull = new double[capacity];
    change = new double[capacity];
    slack = new double[capacity];
    inverse = new double[capacity];
    error = new double[capacity];
    slackStep = new double[capacity];
    multiplierStep = new double[capacity];
  }

  void start(int rows) {
    count = rows;
    for (int i = 0; i < count; i++) {
      slack[i] = Math.max(Math.abs(residual[i]), SMALLEST_START_SLACK);
      multiplier[i] = START_GAP / slack[i];
    }
    completeResiduals();
  }

  /** Turns a'z - b into the residual. */
  void completeResiduals() {
    for (int i = 0; i < count; i++) {
      residual[i] += slack[i] - compliance[i] * multiplier[i];
    }
  }

  /** Sets the weights, and the pulls of a step that aims at a zero gap. */
  void preparePredictor() {
    for (int i = 0; i < count; i++) {
      inverse[i] = 1 / (slack[i] + compliance[i] * multiplier[i]);
      weight[i] = multiplier[i] * inverse[i];
      error[i] = slack[i] * multiplier[i];
      pull[i] = multiplier[i] + weight[i] * (residual[i] - slack[i]);
    }
  }

  /** Sets the pulls of a step that aims at this gap, with a share of the predictor's error. */
  void prepareCorrector(double targetGap, double share) {
    for (int i = 0; i < count; i++) {
      error[i] += share * slackStep[i] * multiplierStep[i] - targetGap;
      pull[i] = multiplier[i] + weight[i] * residual[i] - inverse[i] * error[i];
    }
  }

  /** Completes the step from {@link #change}; returns how far it can go, at most {@code limit}. */
  double longestStep(double limit) {
    double length = limit;
    for (int i = 0; i < count; i++) {
      double moved = change[i] + residual[i];
      double forMultiplier = weight[i] * moved - inverse[i] * error[i];
      double forSlack = compliance[i] * forMultiplier - moved;
      multiplierStep[i] = forMultiplier;
      slackStep[i] = forSlack;
      if (slack[i] + length * forSlack < 0) {
        length = -slack[i] / forSlack;
      }
      if (multiplier[i] + length * forMultiplier < 0) {
        length = -multiplier[i] / forMultiplier;
      }
    }
    return length;
  }

  /** The mean gap that a step of this length would leave. */
  double gapAfter(double length) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += (slack[i] + length * slackStep[i]) * (multiplier[i] + length * multiplierStep[i]);
    }
    return sum / count;
  }

  /** Takes the step, and returns the mean gap. */
  double advance(double length) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      slack[i] += length * slackStep[i];
      multiplier[i] += length * multiplierStep[i];
      residual[i] *= 1 - length;
      sum += slack[i] * multiplier[i];
    }
    return sum / count;
  }

  double startGap() {
    return START_GAP;
  }

  double largestResidual() {
    return largest(residual);
  }

  double largestMultiplier() {
    return largest(multiplier);
  }

  private double largest(double[] values) {
    double largest = 0;
    for (int i = 0; i < count; i++) {
      largest = Math.max(largest, Math.abs(values[i]));
    }
    return largest;
  }
}
