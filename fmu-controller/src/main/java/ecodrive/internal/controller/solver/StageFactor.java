package ecodrive.internal.controller.solver;

/**
 * One stage's part of the Riccati recursion, written out for three states and two inputs.
 *
 * <p>With the next stage's value function ½ x'Px + p'x and Q = H + [A B]'P[A B], the best input is
 * u = Kx + k, where K = -Quu⁻¹ Qux. A symmetric P is passed as (00, 01, 02, 11, 12, 22).
 */
final class StageFactor {
  private double gain00;
  private double gain01;
  private double gain02;
  private double gain10;
  private double gain11;
  private double gain12;
  private double inverse00;
  private double inverse01;
  private double inverse11;
  private double feed0;
  private double feed1;

  /** Hz + g at the iterate. */
  private final double[] gradient = new double[Stage.SIZE];

  /** Turns the next stage's P into this stage's. Its inequalities begin at {@code first}. */
  void factor(Stage stage, double[] weight, int first, double[] p) {
    double[] h = stage.hessian;
    double[] j = stage.jacobian;
    // Column c of P [A B] is (top c, mid c, low c).
    double top0 = p[0] * j[0] + p[1] * j[5] + p[2] * j[10];
    double mid0 = p[1] * j[0] + p[3] * j[5] + p[4] * j[10];
    double low0 = p[2] * j[0] + p[4] * j[5] + p[5] * j[10];
    double top1 = p[0] * j[1] + p[1] * j[6] + p[2] * j[11];
    double mid1 = p[1] * j[1] + p[3] * j[6] + p[4] * j[11];
    double low1 = p[2] * j[1] + p[4] * j[6] + p[5] * j[11];
    double top2 = p[0] * j[2] + p[1] * j[7] + p[2] * j[12];
    double mid2 = p[1] * j[2] + p[3] * j[7] + p[4] * j[12];
    double low2 = p[2] * j[2] + p[4] * j[7] + p[5] * j[12];
    double top3 = p[0] * j[3] + p[1] * j[8] + p[2] * j[13];
    double mid3 = p[1] * j[3] + p[3] * j[8] + p[4] * j[13];
    double low3 = p[2] * j[3] + p[4] * j[8] + p[5] * j[13];
    double top4 = p[0] * j[4] + p[1] * j[9] + p[2] * j[14];
    double mid4 = p[1] * j[4] + p[3] * j[9] + p[4] * j[14];
    double low4 = p[2] * j[4] + p[4] * j[9] + p[5] * j[14];

    double q03 = h[3] + j[0] * top3 + j[5] * mid3 + j[10] * low3;
    double q13 = h[8] + j[1] * top3 + j[6] * mid3 + j[11] * low3;
    double q23 = h[13] + j[2] * top3 + j[7] * mid3 + j[12] * low3;
    double q04 = h[4] + j[0] * top4 + j[5] * mid4 + j[10] * low4;
    double q14 = h[9] + j[1] * top4 + j[6] * mid4 + j[11] * low4;
    double q24 = h[14] + j[2] * top4 + j[7] * mid4 + j[12] * low4;
    double q33 = h[18] + j[3] * top3 + j[8] * mid3 + j[13] * low3;
    double q34 = h[19] + j[3] * top4 + j[8] * mid4 + j[13] * low4;
    double q44 = h[24] + j[4] * top4 + j[9] * mid4 + j[14] * low4;
    invert(q33, q34, q44, weight[first] + weight[first + 1], weight[first + 2] + weight[first + 3]);
    gain00 = -(inverse00 * q03 + inverse01 * q04);
    gain01 = -(inverse00 * q13 + inverse01 * q14);
    gain02 = -(inverse00 * q23 + inverse01 * q24);
    gain10 = -(inverse01 * q03 + inverse11 * q04);
    gain11 = -(inverse01 * q13 + inverse11 * q14);
    gain12 = -(inverse01 * q23 + inverse11 * q24);

    p[0] = h[0] + j[0] * top0 + j[5] * mid0 + j[10] * low0 + (q03 * gain00 + q04 * gain10);
    p[1] = h[1] + j[0] * top1 + j[5] * mid1 + j[10] * low1 + (q03 * gain01 + q04 * gain11);
    p[2] = h[2] + j[0] * top2 + j[5] * mid2 + j[10] * low2 + (q03 * gain02 + q04 * gain12);
    p[3] = h[6] + j[1] * top1 + j[6] * mid1 + j[11] * low1 + (q13 * gain01 + q14 * gain11);
    p[4] = h[7] + j[1] * top2 + j[6] * mid2 + j[11] * low2 + (q13 * gain02 + q14 * gain12);
    p[5] = h[12] + j[2] * top2 + j[7] * mid2 + j[12] * low2 + (q23 * gain02 + q24 * gain12);
    addRowWeights(stage, weight, first + Stage.BOUNDS, p);
  }

  /**
   * Inverts Quu plus the bounds' weights. Traction and brake act alike, so Quu alone is singular,
   * and the weights are kept apart from it or rounding would swallow them.
   */
  private void invert(double q00, double q01, double q11, double weight0, double weight1) {
    double own = Math.max(0, q00 * q11 - q01 * q01);
    double scale = 1 / (own + q00 * weight1 + q11 * weight0 + weight0 * weight1);
    inverse00 = (q11 + weight1) * scale;
    inverse01 = -q01 * scale;
    inverse11 = (q00 + weight0) * scale;
  }

  private static void addRowWeights(Stage stage, double[] weight, int first, double[] p) {
    for (int row = 0; row < stage.rowCount; row++) {
      double a0 = stage.rows[row * Stage.ROW];
      double a1 = stage.rows[row * Stage.ROW + 1];
      double a2 = stage.rows[row * Stage.ROW + 2];
      double w = weight[first + row];
      p[0] += w * a0 * a0;
      p[1] += w * a0 * a1;
      p[2] += w * a0 * a2;
      p[3] += w * a1 * a1;
      p[4] += w * a1 * a2;
      p[5] += w * a2 * a2;
    }
  }

  /** Evaluates the cost's gradient at the stage variables that begin at {@code at}. */
  void moveTo(Stage stage, double[] z, int at) {
    double[] h = stage.hessian;
    double[] g = stage.gradient;
    double z0 = z[at];
    double z1 = z[at + 1];
    double z2 = z[at + 2];
    double z3 = z[at + 3];
    double z4 = z[at + 4];
    gradient[0] = g[0] + h[0] * z0 + h[1] * z1 + h[2] * z2 + h[3] * z3 + h[4] * z4;
    gradient[1] = g[1] + h[1] * z0 + h[6] * z1 + h[7] * z2 + h[8] * z3 + h[9] * z4;
    gradient[2] = g[2] + h[2] * z0 + h[7] * z1 + h[12] * z2 + h[13] * z3 + h[14] * z4;
    gradient[3] = g[3] + h[3] * z0 + h[8] * z1 + h[13] * z2 + h[18] * z3 + h[19] * z4;
    gradient[4] = g[4] + h[4] * z0 + h[9] * z1 + h[14] * z2 + h[19] * z3 + h[24] * z4;
  }

  /**
   * Turns the next stage's costate in q[0..2] into the Lagrangian's gradient at this stage, in
   * q[0..4], with {@code pull} as the multipliers.
   */
  void pullBack(Stage stage, double[] pull, int first, double[] q) {
    double[] j = stage.jacobian;
    double p0 = q[0];
    double p1 = q[1];
    double p2 = q[2];
    double q0 = gradient[0] + j[0] * p0 + j[5] * p1 + j[10] * p2;
    double q1 = gradient[1] + j[1] * p0 + j[6] * p1 + j[11] * p2;
    double q2 = gradient[2] + j[2] * p0 + j[7] * p1 + j[12] * p2;
    for (int row = 0; row < stage.rowCount; row++) {
      double strength = pull[first + Stage.BOUNDS + row];
      q0 += strength * stage.rows[row * Stage.ROW];
      q1 += strength * stage.rows[row * Stage.ROW + 1];
      q2 += strength * stage.rows[row * Stage.ROW + 2];
    }
    q[0] = q0;
    q[1] = q1;
    q[2] = q2;
    q[3] = gradient[3] + pull[first + 1] - pull[first] + j[3] * p0 + j[8] * p1 + j[13] * p2;
    q[4] = gradient[4] + pull[first + 3] - pull[first + 2] + j[4] * p0 + j[9] * p1 + j[14] * p2;
  }

  /** Minimises the result of {@link #pullBack} over the inputs, which leaves p in q[0..2]. */
  void eliminateInputs(double[] q) {
    feed0 = -(inverse00 * q[3] + inverse01 * q[4]);
    feed1 = -(inverse01 * q[3] + inverse11 * q[4]);
    q[0] += gain00 * q[3] + gain10 * q[4];
    q[1] += gain01 * q[3] + gain11 * q[4];
    q[2] += gain02 * q[3] + gain12 * q[4];
  }

  /** Writes this stage's step for the state step x, and turns x into the next stage's. */
  void pushForward(Stage stage, double[] x, double[] step, int at) {
    double[] j = stage.jacobian;
    double x0 = x[0];
    double x1 = x[1];
    double x2 = x[2];
    double u0 = feed0 + gain00 * x0 + gain01 * x1 + gain02 * x2;
    double u1 = feed1 + gain10 * x0 + gain11 * x1 + gain12 * x2;
    step[at] = x0;
    step[at + 1] = x1;
    step[at + 2] = x2;
    step[at + 3] = u0;
    step[at + 4] = u1;
    x[0] = j[0] * x0 + j[1] * x1 + j[2] * x2 + (j[3] * u0 + j[4] * u1);
    x[1] = j[5] * x0 + j[6] * x1 + j[7] * x2 + (j[8] * u0 + j[9] * u1);
    x[2] = j[10] * x0 + j[11] * x1 + j[12] * x2 + (j[13] * u0 + j[14] * u1);
  }
}
