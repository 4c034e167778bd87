package ecodrive.internal.proving.qp;

import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.proving.qp.QpRecipe.Cost;
import ecodrive.internal.proving.qp.QpRecipe.Form;
import ecodrive.internal.proving.qp.QpRecipe.Row;
import ecodrive.internal.proving.qp.QpRecipe.Step;
import java.util.SplittableRandom;

/** Seeded quadratic programs. All are feasible and strictly convex. */
public final class SampleQps {
  private static final double STEP = 0.5;

  private SampleQps() {}

  /**
   * A car's MPC problem on a rolling road with hard constraints only: fuel, comfort and speed
   * tracking, within force and speed limits. Forces are per mass.
   */
  public static QpRecipe vehicle(long seed, int length) {
    SplittableRandom random = new SplittableRandom(seed);
    double speed = random.nextDouble(8, 22);
    double wanted = random.nextDouble(-5, 5);
    double headroom = random.nextDouble(1.5, 4);
    double phase = random.nextDouble(2 * Math.PI);
    double firstLoad = 0.2 + 0.8 * Math.sin(phase);
    ForceLag lag = ForceLag.over(STEP, 0.5);
    double toSpeed = STEP - lag.once();
    double toPosition = STEP * STEP / 2 - lag.twice();
    double[][] jacobian = {
      {1, STEP, lag.twice(), toPosition, toPosition},
      {0, 0.995, lag.once(), toSpeed, toSpeed},
      {0, 0, lag.decay(), 1 - lag.decay(), 1 - lag.decay()}
    };
    QpRecipe recipe = new QpRecipe(0);
    for (int k = 0; k < length; k++) {
      // The force starts at the first load, and the state is measured from there.
      double load = 0.2 + 0.8 * Math.sin(phase + 0.08 * k);
      double[] offset = {
        (firstLoad - load) * STEP * STEP / 2 - toPosition * firstLoad,
        (firstLoad - load) * STEP - toSpeed * firstLoad,
        -(1 - lag.decay()) * firstLoad
      };
      recipe.steps().add(new Step(jacobian, offset, new double[] {0, -3}, new double[] {2.3, 0}));
      recipe.costs().add(new Cost(new Form(k, 0, 0, 0, 1, 0), STEP * speed, 0.01));
      recipe.costs().add(new Cost(new Form(k, 0, 0, 0, 0, 1), 0, 0.01));
      recipe.costs().add(new Cost(new Form(k, 0, 0, -1, 1, 1), -3.2 * firstLoad, 3.2));
      recipe.costs().add(new Cost(new Form(k, 0, 1, 0, 0, 0), -wanted, 1));
      recipe.rows().add(new Row(new Form(k + 1, 0, 1, 0), headroom, 0));
      recipe.rows().add(new Row(new Form(k + 1, 0, -1, 0), speed, 0));
    }
    recipe.costs().add(new Cost(new Form(length, 0, 1, 0), -50 * wanted, 50));
    return recipe;
  }

  /** Dense random data, with hard and soft rows, and terminal extras that form a simplex. */
  public static QpRecipe dense(long seed, int length, int extras) {
    SplittableRandom random = new SplittableRandom(seed);
    QpRecipe recipe = new QpRecipe(extras);
    double[] resting = new double[3];
    for (int k = 0; k < length; k++) {
      double[][] jacobian = {draw(random, 5, 0.6), draw(random, 5, 0.6), draw(random, 5, 0.6)};
      double[] offset = draw(random, 3, 0.5);
      double[] lower = {-random.nextDouble(0.1, 2), -random.nextDouble(0.1, 2)};
      double[] upper = {random.nextDouble(0.1, 2), random.nextDouble(0.1, 2)};
      recipe.steps().add(new Step(jacobian, offset, lower, upper));
      addCosts(recipe, random, k, 5);
      if (k > 0) {
        // Zero inputs meet the hard row, which keeps the problem feasible.
        double[] hard = draw(random, 3, 1);
        double bound = CondensedQp.dot(hard, resting) + random.nextDouble(0.05, 1);
        recipe.rows().add(new Row(new Form(k, hard), bound, 0));
        recipe.rows().add(new Row(new Form(k, draw(random, 3, 1)), random.nextDouble(-1, 1), 0.1));
      }
      double[] before = resting;
      resting = new double[3];
      for (int i = 0; i < 3; i++) {
        resting[i] = offset[i] + CondensedQp.dot(before, jacobian[i]);
      }
    }
    addCosts(recipe, random, length, 3 + extras);
    double[] sum = new double[3 + extras];
    for (int i = 3; i < sum.length; i++) {
      double[] negative = new double[sum.length];
      negative[i] = -1;
      sum[i] = 1;
      recipe.rows().add(new Row(new Form(length, negative), 0, 0));
    }
    recipe.rows().add(new Row(new Form(length, sum), 1, 0));
    recipe.rows().add(new Row(new Form(length, draw(random, sum.length, 1)), -0.5, 0.05));
    return recipe;
  }

  private static void addCosts(QpRecipe recipe, SplittableRandom random, int stage, int size) {
    for (int i = 0; i < size + 2; i++) {
      Form form = new Form(stage, draw(random, size, 1));
      recipe.costs().add(new Cost(form, random.nextDouble(-2, 2), random.nextDouble(0.2, 2)));
    }
  }

  private static double[] draw(SplittableRandom random, int count, double size) {
    return random.doubles(count, -size, size).toArray();
  }
}
