package ecodrive.internal.proving.qp;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.QpSolver;
import ecodrive.internal.controller.solver.QpStatus;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.proving.qp.QpRecipe.Form;
import ecodrive.internal.proving.qp.QpRecipe.Row;
import java.lang.management.ManagementFactory;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

class SolverOracleTest {
  private static final SolverOptions EXACT = new SolverOptions(60, 1e-9);
  private static final int PROBLEMS = 40;

  @Test
  void vehicleProblemsHaveOjAlgosSolution() {
    assertAgreement(seed -> SampleQps.vehicle(seed, 20));
  }

  @Test
  void denseProblemsWithSoftRowsAndAHullHaveOjAlgosSolution() {
    assertAgreement(seed -> SampleQps.dense(seed, 1 + (int) (seed % 9), (int) (seed % 5)));
  }

  /** ojAlgo is sometimes slightly off, so it bounds every cost but matches only most points. */
  private static void assertAgreement(LongFunction<QpRecipe> problems) {
    int samePoint = 0;
    for (long seed = 0; seed < PROBLEMS; seed++) {
      QpRecipe recipe = problems.apply(seed);
      CondensedQp condensed = new CondensedQp(recipe);
      QpSolution solution = new QpSolver(recipe.staged(), EXACT).solve();
      double[] ours = condensed.point(solution);
      double[] theirs = CondensedQp.solve(condensed.forOjAlgo()).toRawCopy1D();

      assertThat(solution.status()).as("seed %d", seed).isEqualTo(QpStatus.OPTIMAL);
      assertThat(solution.dualResidual()).as("seed %d", seed).isLessThan(1e-6);
      assertThat(condensed.violation(ours)).as("seed %d", seed).isLessThan(1e-8);
      if (condensed.violation(theirs) < 1e-8) {
        assertThat(condensed.cost(ours))
            .as("seed %d", seed)
            .isLessThan(condensed.cost(theirs) + 1e-5);
      }
      double distance = 0;
      for (int i = 0; i < ours.length; i++) {
        distance = Math.max(distance, Math.abs(ours[i] - theirs[i]));
      }
      samePoint += distance < 1e-4 ? 1 : 0;
    }
    assertThat(samePoint).isGreaterThanOrEqualTo(PROBLEMS * 9 / 10);
  }

  @Test
  void contradictoryHardRowsAreReportedAsInfeasible() {
    QpRecipe recipe = SampleQps.vehicle(1, 20);
    recipe.rows().add(new Row(new Form(10, 0, -1, 0), -50, 0));

    assertThat(new QpSolver(recipe.staged(), EXACT).solve().status())
        .isEqualTo(QpStatus.INFEASIBLE);
  }

  @Test
  void tooFewIterationsAreReportedAsSuch() {
    QpSolution solution =
        new QpSolver(SampleQps.vehicle(1, 20).staged(), new SolverOptions(2, 1e-9)).solve();

    assertThat(solution.status()).isEqualTo(QpStatus.OUT_OF_ITERATIONS);
    assertThat(solution.iterations()).isEqualTo(2);
  }

  @Test
  void dataThatIsNotANumberIsNeverCalledOptimal() {
    QpRecipe recipe = SampleQps.vehicle(1, 20);
    recipe.costs().add(new QpRecipe.Cost(new Form(3, 0, 1, 0, 0, 0), Double.NaN, 1));

    assertThat(new QpSolver(recipe.staged(), EXACT).solve().status())
        .isEqualTo(QpStatus.INACCURATE);
  }

  @Test
  void tenThousandStagesTakeAboutAsFewIterationsAsTwenty() {
    QpSolution solution =
        new QpSolver(SampleQps.vehicle(1, 10_000).staged(), SolverOptions.DEFAULT).solve();

    assertThat(solution.status()).isEqualTo(QpStatus.OPTIMAL);
    assertThat(solution.iterations()).isLessThan(30);
  }

  @Test
  void aSolveAllocatesNothing() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    QpSolver solver = new QpSolver(SampleQps.dense(3, 20, 4).staged(), SolverOptions.DEFAULT);
    solver.solve();

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 1000; i++) {
      solver.solve();
    }

    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 1000).isZero();
  }
}
