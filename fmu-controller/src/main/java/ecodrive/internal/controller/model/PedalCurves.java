package ecodrive.internal.controller.model;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The force in N that a pedal adds, whose logarithm is a weighted sum of terms:
 *
 * <pre>
 * accelerator:  log F = level + shape(travel) + fade(speed) + gearing(gear)
 * brake:        log F = level + shape(travel)
 * </pre>
 *
 * <p>The level is that at full travel, at rest and in first gear. The shape is a power law whose
 * exponent may differ from one stretch of the travel to the next, which covers a free travel, a
 * throttle and a progressive pedal. Fade and gearing are lines between nodes, and each term is the
 * step to a node. So what is learned at one speed or in one gear carries over to those beyond it.
 */
public final class PedalCurves {
  /** The stretches of the travel end at these, from the floor upwards. */
  private static final double[] TRAVELS = {1, 0.6, 0.35, 0.2, 0.1, 0};

  /** In m/s. */
  private static final double[] SPEEDS = {0, 5, 9, 14, 20, 28, 45};

  private static final double[] GEARS = {1, 2, 3, 4, 5, 7, 10, 16};

  /** The terms of either pedal begin with its level and its exponents less one. */
  public static final int ACCELERATOR = 0;

  public static final int STRETCHES = TRAVELS.length - 1;
  public static final int BRAKE = ACCELERATOR + 1 + STRETCHES;
  public static final int FADE = BRAKE + 1 + STRETCHES;
  public static final int GEARING = FADE + SPEEDS.length - 1;
  public static final int TERMS = GEARING + GEARS.length - 1;

  /** No term of any vehicle is larger. */
  private static final double LARGEST_TERM = 30;

  /** The force always rises with the travel. */
  private static final double LEAST_EXPONENT = 0.2;

  private static final double MOST_EXPONENT = 6;

  private static final double LEVEL_SPREAD = 0.6;
  private static final double TERM_SPREAD = 0.25;

  private PedalCurves() {}

  /** How far a term may lie from the declared one, as a standard deviation. */
  public static double spread(int term) {
    return term == ACCELERATOR || term == BRAKE ? LEVEL_SPREAD : TERM_SPREAD;
  }

  /** The nearest value that a term can have. No gear pulls harder than the one below it. */
  public static double bounded(int term, double value) {
    boolean exponent = term < FADE && term != ACCELERATOR && term != BRAKE;
    return exponent
        ? clamp(value, LEAST_EXPONENT - 1, MOST_EXPONENT - 1)
        : clamp(value, -LARGEST_TERM, term < GEARING ? LARGEST_TERM : 0);
  }

  /** Whether these can be a vehicle's terms, or are none at all. */
  public static boolean areTerms(List<Double> terms) {
    return terms.size() % TERMS == 0
        && terms.size() <= TERMS
        && terms.stream().allMatch(term -> Math.abs(term) <= LARGEST_TERM);
  }

  /** The terms of linear pedals that end at a vehicle's declared limits. */
  public static double[] declared(Vehicle vehicle) {
    Powertrain powertrain = Powertrain.of(vehicle);
    DoubleUnaryOperator level =
        speed -> StrictMath.log(clamp(powertrain.maxForce(speed), 1, vehicle.maxForce()));
    double[] terms = new double[TERMS];
    terms[ACCELERATOR] = level.applyAsDouble(0);
    terms[BRAKE] = StrictMath.log(-vehicle.minForce());
    for (int i = 1; i < SPEEDS.length; i++) {
      terms[FADE + i - 1] = level.applyAsDouble(SPEEDS[i]) - level.applyAsDouble(SPEEDS[i - 1]);
    }
    return terms;
  }

  /**
   * The weight of each term in {@code log(F / travel)}, in an array that may be longer.
   *
   * @param pedal the accelerator's travel, or the brake's as a negative number; not zero
   * @param gear from 1; 0 counts as 1
   */
  public static double[] weights(double pedal, double speed, int gear, int length) {
    double[] weights = new double[length];
    int level = pedal > 0 ? ACCELERATOR : BRAKE;
    double travel = Math.abs(pedal);
    weights[level] = 1;
    for (int i = 0; i < STRETCHES && travel < TRAVELS[i]; i++) {
      weights[level + 1 + i] = StrictMath.log(Math.max(travel, TRAVELS[i + 1]) / TRAVELS[i]);
    }
    if (pedal > 0) {
      addSteps(weights, FADE, SPEEDS, speed);
      addSteps(weights, GEARING, GEARS, gear);
    }
    return weights;
  }

  /** The force in N that a pedal adds, for arguments as in {@link #weights}, or none at zero. */
  public static double force(double[] terms, double pedal, double speed, int gear) {
    if (pedal == 0) {
      return 0;
    }
    double[] weights = weights(pedal, speed, gear, TERMS);
    double sum = 0;
    for (int term = 0; term < TERMS; term++) {
      sum += weights[term] * terms[term];
    }
    return pedal * StrictMath.exp(sum);
  }

  /** The greatest force in N that the accelerator adds at any speed, which is in first gear. */
  public static double mostTraction(double[] terms) {
    double fade = 0;
    double most = 0;
    for (int term = FADE; term < GEARING; term++) {
      fade += terms[term];
      most = Math.max(most, fade);
    }
    return StrictMath.exp(terms[ACCELERATOR] + most);
  }

  private static void addSteps(double[] weights, int first, double[] nodes, double value) {
    for (int i = 1; i < nodes.length; i++) {
      weights[first + i - 1] = clamp((value - nodes[i - 1]) / (nodes[i] - nodes[i - 1]), 0, 1);
    }
  }
}
