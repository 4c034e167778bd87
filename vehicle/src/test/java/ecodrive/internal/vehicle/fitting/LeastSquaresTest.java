package ecodrive.internal.vehicle.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.vehicle.fitting.LeastSquares.Solution;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
  private static final Offset<Double> ROUNDING = within(1e-9);
  private static final double FREE = Double.POSITIVE_INFINITY;

  /** Offset and slope through (0, 1), (1, 0), (2, 2) and (3, 5). */
  private static LeastSquares line(double... priorMeans) {
    LeastSquares line = new LeastSquares(priorMeans);
    double[] observed = {1, 0, 2, 5};
    for (int x = 0; x < observed.length; x++) {
      line.add(new double[] {1, x}, observed[x], 1);
    }
    return line;
  }

  @Test
  void aLineHasTheCoefficientsAndErrorsOfTheClosedForm() {
    Solution solution = line(0, 0).solve();

    assertThat(solution.coefficients()).containsExactly(new double[] {-0.1, 1.4}, ROUNDING);
    assertThat(solution.misfit()).isCloseTo(4.2, ROUNDING);
    assertThat(solution.deviation(0)).isCloseTo(Math.sqrt(0.7), ROUNDING);
    assertThat(solution.deviation(1)).isCloseTo(Math.sqrt(0.2), ROUNDING);
  }

  @Test
  void aPriorAndAnObservationMeetByTheirPrecisions() {
    LeastSquares problem = new LeastSquares(new double[] {10});
    problem.add(new double[] {1}, 20, 0.75);

    Solution solution = problem.solve(2);

    assertThat(solution.coefficients()[0]).isCloseTo(17.5, ROUNDING);
    assertThat(solution.deviation(0)).isCloseTo(1, ROUNDING);
    double variance = 4 + 1 / 0.75;
    assertThat(solution.surprise()).isCloseTo(100 / variance + Math.log(0.75 * variance), ROUNDING);
  }

  @Test
  void aSpreadOfZeroHoldsACoefficientAtItsMean() {
    Solution solution = line(0, 1).solve(new double[] {FREE, 0});

    assertThat(solution.coefficients()).containsExactly(new double[] {0.5, 1}, ROUNDING);
    assertThat(solution.misfit()).isCloseTo(5, ROUNDING);
  }

  @Test
  void aCoefficientThatWouldBeNegativeIsZeroAndTheOthersMakeUpForIt() {
    Solution solution = line(3, 3).solveNonNegative(new double[] {1e6, 1e6}, 2);

    assertThat(solution.coefficients()).containsExactly(new double[] {0, 19.0 / 14}, ROUNDING);
    assertThat(solution.misfit()).isCloseTo(30 - 19.0 * 19 / 14, ROUNDING);
  }

  @Test
  void aSparseRowLeavesTheOtherCoefficientsAtTheirPriors() {
    LeastSquares problem = new LeastSquares(new double[] {0, 7, 0});
    problem.add(new int[] {0, 2}, new double[] {1, 1}, 2, 5, 1);
    problem.add(new int[] {2, 0}, new double[] {2, 9}, 1, 6, 1);

    Solution solution = problem.solve(new double[] {FREE, 4, FREE});

    assertThat(solution.coefficients()).containsExactly(new double[] {2, 7, 3}, ROUNDING);
    assertThat(solution.deviation(1)).isEqualTo(4);
  }

  @Test
  void columnsThatCannotBeToldApartStillPredictAndAreUncertain() {
    LeastSquares problem = new LeastSquares(3);
    for (int x = 1; x < 9; x++) {
      problem.add(new double[] {0.3 * x, 0.7 * x, 1}, 2 * x + 1, 1);
    }

    Solution solution = problem.solve();

    double[] found = solution.coefficients();
    assertThat(0.3 * found[0] + 0.7 * found[1]).isCloseTo(2, ROUNDING);
    assertThat(found[2]).isCloseTo(1, ROUNDING);
    assertThat(solution.deviation(0)).isGreaterThan(1e4);
    assertThat(solution.deviation(2)).isLessThan(1);
  }
}
