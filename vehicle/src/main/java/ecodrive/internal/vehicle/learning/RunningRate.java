package ecodrive.internal.vehicle.learning;

import ecodrive.internal.vehicle.fitting.LeastSquares;
import ecodrive.internal.vehicle.fitting.LeastSquares.Solution;
import ecodrive.internal.vehicle.learning.Regressors.Group;
import java.util.List;

/** The rate while the vehicle moves and the fuel is not cut off, and its robust fit to cells. */
final class RunningRate implements SteadyRate {
  /** The prior amplitudes that a group of corrections is tried with. */
  private static final double[] AMPLITUDES = {0, 0.1, 0.3, 1};

  /** However many readings a cell has, the model may miss it by this share of its rate. */
  private static final double MODEL_ERROR = 0.01;

  /** The scaled rate that is added before that share is taken. */
  private static final double SMALL_RATE = 0.1;

  /** A cell that is this many standard deviations off counts half. */
  private static final double OUTLYING = 3;

  private static final double FIRST_NOISE = 0.1;

  private final Scales scales;
  private final RegenerationLimit limit;
  private final double[] coefficients;
  private final Regressors row = new Regressors();

  /** The standard deviation of one reading, scaled. */
  private final double noise;

  private RunningRate(Scales scales, RegenerationLimit limit, double[] coefficients, double noise) {
    this.scales = scales;
    this.limit = limit;
    this.coefficients = coefficients;
    this.noise = noise;
  }

  /** What is expected of a powertrain before any reading. */
  static RunningRate prior(Scales scales) {
    return new RunningRate(
        scales, RegenerationLimit.NONE, priorMeans(scales, Term.COUNT), FIRST_NOISE);
  }

  @Override
  public double at(double speed, double force) {
    fill(speed, force, limit, coefficients.length);
    return scales.rate() * row.times(coefficients);
  }

  RegenerationLimit limit() {
    return limit;
  }

  /** How badly the physical terms explain weighted cells, were the limit another. */
  double surpriseWith(List<Cell> cells, double[] weights, RegenerationLimit other) {
    return regression(cells, weights, other, Term.COUNT).solve(spreads(Term.COUNT)).surprise();
  }

  /** The standard deviation of a cell's rate, in g/s or W. */
  double spreadOf(Cell cell) {
    double model = MODEL_ERROR * (Math.abs(cell.rate()) + SMALL_RATE * scales.rate());
    double reading = noise * scales.rate();
    return Math.sqrt(reading * reading / cell.count() + model * model);
  }

  /** Each cell's weight in the next fit: one step of reweighted least squares, by Cauchy's loss. */
  double[] weights(List<Cell> cells) {
    double[] weights = new double[cells.size()];
    for (int i = 0; i < weights.length; i++) {
      Cell cell = cells.get(i);
      double spread = spreadOf(cell);
      double excess = (cell.rate() - at(cell.speed(), cell.force())) / OUTLYING;
      weights[i] = scales.rate() * scales.rate() / (spread * spread + excess * excess);
    }
    return weights;
  }

  /** The physical terms that fit weighted cells best. */
  RunningRate refitted(List<Cell> cells, double[] weights, RegenerationLimit newLimit) {
    LeastSquares regression = regression(cells, weights, newLimit, Term.COUNT);
    return of(regression.solveNonNegative(spreads(Term.COUNT), Term.COUNT), newLimit, cells);
  }

  /** The physical terms and the corrections, each group as large as the evidence for it. */
  RunningRate corrected(List<Cell> cells) {
    LeastSquares regression = regression(cells, weights(cells), limit, Regressors.COUNT);
    double[] spreads = spreads(Regressors.COUNT);
    for (Group group : Group.values()) {
      double best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (double amplitude : AMPLITUDES) {
        setAmplitude(spreads, group, amplitude);
        double trial = regression.solve(spreads).surprise();
        if (trial < least) {
          least = trial;
          best = amplitude;
        }
      }
      setAmplitude(spreads, group, best);
    }
    return of(regression.solveNonNegative(spreads, Term.COUNT), limit, cells);
  }

  private static void setAmplitude(double[] spreads, Group group, double amplitude) {
    for (int column = Term.COUNT; column < spreads.length; column++) {
      if (Regressors.groupOf(column) == group) {
        spreads[column] = amplitude * Regressors.spreadOf(column);
      }
    }
  }

  private LeastSquares regression(
      List<Cell> cells, double[] weights, RegenerationLimit newLimit, int columns) {
    LeastSquares regression = new LeastSquares(priorMeans(scales, columns));
    for (int i = 0; i < weights.length; i++) {
      Cell cell = cells.get(i);
      fill(cell.speed(), cell.force(), newLimit, columns);
      regression.add(row.columns, row.values, row.size, cell.rate() / scales.rate(), weights[i]);
    }
    return regression;
  }

  private RunningRate of(Solution solution, RegenerationLimit newLimit, List<Cell> cells) {
    double[] fitted = solution.coefficients();
    double[] errors = new double[cells.size()];
    for (int i = 0; i < errors.length; i++) {
      Cell cell = cells.get(i);
      fill(cell.speed(), cell.force(), newLimit, fitted.length);
      double error = cell.rate() / scales.rate() - row.times(fitted);
      errors[i] = error * Math.sqrt(cell.count());
    }
    double newNoise = errors.length > 0 ? Robust.spread(errors) : noise;
    return new RunningRate(scales, newLimit, fitted, newNoise);
  }

  private void fill(double speed, double force, RegenerationLimit within, int columns) {
    double scaled = Math.max(force, within.forceAt(speed)) / scales.force();
    if (columns == Term.COUNT) {
      row.setPhysical(speed / Scales.SPEED, scaled);
    } else {
      row.set(speed / Scales.SPEED, scaled);
    }
  }

  private static double[] priorMeans(Scales scales, int columns) {
    double[] means = new double[columns];
    int column = 0;
    for (Term term : Term.values()) {
      means[column++] = term.priorMean(scales);
    }
    return means;
  }

  private double[] spreads(int columns) {
    double[] spreads = new double[columns];
    int column = 0;
    for (Term term : Term.values()) {
      spreads[column++] = term.priorSpread(scales);
    }
    return spreads;
  }
}
