package ecodrive.internal.identification;

import java.util.Arrays;
import java.util.List;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The fuel rate's least-squares problem, weighted by time. One QR factorisation reduces a log of
 * any length to seven rows, on which every choice of terms is then solved.
 */
final class LeastSquares {
  private static final int TERMS = Coefficient.values().length;

  /** Keeps the problem solvable where terms cannot be told apart, and changes no other. */
  private static final double RIDGE = 1e-9;

  /**
   * The best coefficients for a choice of terms.
   *
   * @param values in the order of {@link Coefficient}; zero for a term that was not chosen
   * @param spreads each value's standard error, times √samples, per g/s of rms error
   * @param error rms, in g/s
   */
  record Solution(List<Double> values, List<Double> spreads, double error) {}

  private final double[] scales = new double[TERMS];
  private final MatrixStore<Double> reduced;

  LeastSquares(List<Observation> observations) {
    double seconds = Regimes.seconds(observations);
    int count = observations.size();
    R064Store system = R064Store.FACTORY.make(count + TERMS + 1, TERMS + 1);
    for (Coefficient coefficient : Coefficient.values()) {
      int column = coefficient.index();
      double sum = 0;
      for (Observation observation : observations) {
        sum += observation.duration() * Math.pow(observation.term(coefficient), 2);
      }
      scales[column] = sum > 0 ? Math.sqrt(sum / seconds) : 1;
      system.set(count + column, column, RIDGE);
    }
    for (int row = 0; row < count; row++) {
      Observation observation = observations.get(row);
      double weight = Math.sqrt(observation.duration() / seconds);
      for (Coefficient coefficient : Coefficient.values()) {
        int column = coefficient.index();
        system.set(row, column, weight * observation.term(coefficient) / scales[column]);
      }
      system.set(row, TERMS, weight * observation.rate());
    }
    reduced = triangle(system);
  }

  Solution solve(List<Coefficient> chosen) {
    int size = chosen.size();
    int[] columns = new int[size + 1];
    Arrays.setAll(columns, i -> i < size ? chosen.get(i).index() : TERMS);
    MatrixStore<Double> triangle = triangle(reduced.columns(columns));
    R064Store inverse = R064Store.FACTORY.make(size, size);
    inverse.fillDiagonal(1.0);
    inverse.substituteBackwards(triangle.limits(size, size), false, false, false);
    Double[] values = new Double[TERMS];
    Double[] spreads = new Double[TERMS];
    Arrays.fill(values, 0.0);
    Arrays.fill(spreads, 0.0);
    for (int i = 0; i < size; i++) {
      MatrixStore<Double> row = inverse.row(i);
      values[columns[i]] = row.dot(triangle.column(size).limits(size, 1)) / scales[columns[i]];
      spreads[columns[i]] = Math.sqrt(row.dot(row)) / scales[columns[i]];
    }
    return new Solution(
        List.of(values), List.of(spreads), Math.abs(triangle.doubleValue(size, size)));
  }

  private static MatrixStore<Double> triangle(MatrixStore<Double> matrix) {
    QR<Double> qr = QR.R064.make(matrix);
    qr.decompose(matrix);
    return qr.getR().copy();
  }
}
