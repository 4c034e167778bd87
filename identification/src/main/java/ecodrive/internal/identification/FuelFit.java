package ecodrive.internal.identification;

import ecodrive.internal.vehicle.fitting.LeastSquares;
import ecodrive.internal.vehicle.fitting.LeastSquares.Solution;
import ecodrive.vehicle.FuelModel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The paper's least-squares identification of the fuel rate, made safe to optimise against.
 *
 * <p>The six terms are nearly collinear, and a free fit to a real log gives huge coefficients that
 * cancel, which a controller would exploit. So every choice of terms is fitted. Those whose rate or
 * whose cost of traction is negative anywhere in the driving range are discarded, and of the rest
 * the Bayesian information criterion takes the one that the log supports.
 */
public final class FuelFit {
  /** The fewest observations of driving that are fitted. */
  static final int FEWEST_OBSERVATIONS = 12;

  /** The driving range reaches at least this speed, in m/s. */
  private static final double LEAST_TOP_SPEED = 40;

  /** No log is taken to be more exact than this share of its mean rate. */
  private static final double LEAST_RELATIVE_ERROR = 1e-5;

  /** A term is unknown if it may be off by this share of the mean rate, in ordinary driving. */
  private static final double TOLERATED_SHARE = 0.1;

  private static final Observation ORDINARY_DRIVING = new Observation(0, 1, 20, 20, 20, 500, 0);
  private static final MathContext DIGITS = new MathContext(7);
  private static final List<Coefficient> ALL = List.of(Coefficient.values());

  private final List<Observation> driving;
  private final double meanRate;
  private final double topSpeed;
  private final Solution free;
  private final double independentSamples;
  private final Solution best;

  private FuelFit(List<Observation> driving, double maxSpeed) {
    this.driving = driving;
    meanRate = Regimes.fuel(driving) / Regimes.seconds(driving);
    double fastest = driving.stream().mapToDouble(Observation::speed).max().orElseThrow();
    topSpeed = Math.max(LEAST_TOP_SPEED, Math.max(maxSpeed, fastest));
    LeastSquares problem = problem(driving);
    free = problem.solve();
    independentSamples = independentSamples();
    // b0 alone is always physical, since the vehicle burns fuel as it moves.
    best =
        IntStream.range(1, 1 << ALL.size())
            .mapToObj(terms -> problem.solve(spreads(terms)))
            .filter(this::isPhysical)
            .min(Comparator.comparingDouble(this::criterion))
            .orElseThrow();
  }

  /** The weights add up to 1, so that the misfit is the mean square of the error. */
  private static LeastSquares problem(List<Observation> driving) {
    LeastSquares problem = new LeastSquares(ALL.size());
    double seconds = Regimes.seconds(driving);
    for (Observation observation : driving) {
      double[] row = ALL.stream().mapToDouble(observation::term).toArray();
      problem.add(row, observation.rate(), observation.duration() / seconds);
    }
    return problem;
  }

  /** Frees the terms whose bits are set, and holds the others at zero. */
  private static double[] spreads(int terms) {
    return ALL.stream()
        .mapToDouble(term -> (terms >> term.index() & 1) == 1 ? Double.POSITIVE_INFINITY : 0)
        .toArray();
  }

  /** The fit, for a vehicle with a top speed in m/s; nothing if there is too little driving. */
  static Optional<FuelFit> of(List<Observation> observations, double maxSpeed) {
    List<Observation> driving = Regimes.of(observations).driving();
    boolean burns =
        Regimes.fuel(driving) > 0
            && driving.stream().mapToDouble(o -> o.duration() * o.speed() * o.rate()).sum() > 0;
    return driving.size() < FEWEST_OBSERVATIONS || !burns
        ? Optional.empty()
        : Optional.of(new FuelFit(driving, maxSpeed));
  }

  FuelModel model() {
    double[] x = values(best);
    return new FuelModel(x[0], x[1], x[2], x[3], x[4], x[5]);
  }

  public double value(Coefficient coefficient) {
    return values(best)[coefficient.index()];
  }

  /** The standard error of a coefficient, given the choice of terms. */
  double standardError(Coefficient coefficient) {
    return standardError(best, coefficient);
  }

  /** The rms error of the rate while driving, in g/s. */
  double error() {
    return Math.sqrt(best.misfit());
  }

  /** The mean rate while driving, in g/s. */
  double meanRate() {
    return meanRate;
  }

  /** The coefficients that could as well be quite different, with others making up for it. */
  List<Coefficient> undetermined() {
    return ALL.stream().filter(this::isUndetermined).toList();
  }

  private boolean isUndetermined(Coefficient coefficient) {
    double size = Math.abs(value(coefficient));
    double error = standardError(size == 0 ? free : best, coefficient);
    double effect = error * ORDINARY_DRIVING.term(coefficient);
    return error > size / 3 && effect > TOLERATED_SHARE * meanRate;
  }

  private double standardError(Solution solution, Coefficient coefficient) {
    double spread = solution.deviation(coefficient.index());
    return spread * flooredError(solution) / Math.sqrt(independentSamples);
  }

  private double criterion(Solution solution) {
    double[] values = solution.coefficients();
    double terms =
        ALL.stream()
            .filter(coefficient -> values[coefficient.index()] != 0)
            .mapToDouble(Coefficient::burdenOfProof)
            .sum();
    // A free term still costs a little, so that it is not kept where it does nothing.
    double count = Arrays.stream(values).filter(value -> value != 0).count();
    return 2 * independentSamples * Math.log(flooredError(solution))
        + (terms + 0.01 * count) * Math.log(independentSamples);
  }

  private double flooredError(Solution solution) {
    return Math.max(Math.sqrt(solution.misfit()), LEAST_RELATIVE_ERROR * meanRate);
  }

  /** Errors in a log come in runs, so it holds less evidence than it has rows. */
  private double independentSamples() {
    double[] errors = driving.stream().mapToDouble(this::errorOfFreeFit).toArray();
    double squares = Arrays.stream(errors).map(error -> error * error).sum();
    double products =
        IntStream.range(1, errors.length).mapToDouble(i -> errors[i - 1] * errors[i]).sum();
    double correlation = squares > 0 ? Math.max(0, products / squares) : 0;
    return Math.max(FEWEST_OBSERVATIONS, errors.length * (1 - correlation) / (1 + correlation));
  }

  private double errorOfFreeFit(Observation observation) {
    double[] values = free.coefficients();
    double error = observation.rate();
    for (Coefficient coefficient : ALL) {
      error -= values[coefficient.index()] * observation.term(coefficient);
    }
    return error;
  }

  private boolean isPhysical(Solution solution) {
    double[] x = values(solution);
    return lowest(x[0], x[1], x[2]) >= 0 && lowest(x[3], x[4], x[5]) >= 0;
  }

  /** The least value of {@code a + b v + c v²} over the driving range. */
  private double lowest(double a, double b, double c) {
    double vertex = c > 0 ? Math.max(0, Math.min(topSpeed, -b / (2 * c))) : topSpeed;
    return Math.min(a, a + vertex * (b + vertex * c));
  }

  /** The values as they are written, so that what is checked is what the user gets. */
  private static double[] values(Solution solution) {
    return Arrays.stream(solution.coefficients())
        .map(x -> Double.isFinite(x) ? new BigDecimal(x, DIGITS).doubleValue() : Double.NaN)
        .toArray();
  }
}
