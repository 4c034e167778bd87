package ecodrive.internal.vehicle.learning;

/**
 * One sparse row of the regression: the physical {@link Term}s, and then the corrections. A
 * correction's prior is zero, so away from the data the physical terms stand alone.
 */
final class Regressors {
  /** The corrections that share one prior amplitude, which the data choose. */
  enum Group {
    /** The slope of the rate between two powers: the efficiency curve, poor at low load. */
    POWER,
    /** The rate around a speed. */
    SPEED,
    /** The rate around a speed and a force. */
    LOCAL
  }

  private static final Term[] TERMS = Term.values();

  private static final double[] POWERS = {0, 0.03, 0.07, 0.13, 0.2, 0.3, 0.45, 0.7, 1, 1.5, 2.2, 3};
  private static final double[] SPEEDS = {0, 0.15, 0.35, 0.6, 0.85, 1.1, 1.4, 1.8, 2.3, 3};
  private static final double[] FORCES = {-2.5, -1, -0.3, 0, 0.3, 0.8, 1.5, 2.5};

  private static final int SEGMENTS = POWERS.length - 1;
  private static final int FIRST_POWER = Term.COUNT;
  private static final int FIRST_SPEED = FIRST_POWER + 2 * SEGMENTS;
  private static final int FIRST_LOCAL = FIRST_SPEED + SPEEDS.length;
  static final int COUNT = FIRST_LOCAL + SPEEDS.length * FORCES.length;

  /** The scaled power up to which an efficiency may be far from its mean. */
  private static final double LOW_LOAD = 0.25;

  /** In ascending order. */
  final int[] columns = new int[Term.COUNT + SEGMENTS + 6];

  final double[] values = new double[columns.length];
  int size;

  static Group groupOf(int column) {
    return column < FIRST_SPEED ? Group.POWER : column < FIRST_LOCAL ? Group.SPEED : Group.LOCAL;
  }

  /** A correction's prior standard deviation at an amplitude of 1. */
  static double spreadOf(int column) {
    return switch (groupOf(column)) {
      case POWER -> 0.05 + 0.5 * LOW_LOAD / (LOW_LOAD + 2 * powerOf(column));
      case SPEED -> 0.02;
      case LOCAL -> 0.01 + 0.03 * Math.abs(FORCES[(column - FIRST_LOCAL) % FORCES.length]);
    };
  }

  private static double powerOf(int column) {
    return POWERS[(column - FIRST_POWER) % SEGMENTS];
  }

  /** Fills the row with the physical terms alone, at a scaled speed and force. */
  void setPhysical(double speed, double force) {
    size = 0;
    for (Term term : TERMS) {
      add(size, term.at(speed, force));
    }
  }

  /** Fills the whole row. */
  void set(double speed, double force) {
    setPhysical(speed, force);
    double power = Math.abs(speed * force);
    int first = force < 0 ? FIRST_POWER + SEGMENTS : FIRST_POWER;
    for (int i = 0; i < SEGMENTS && power > POWERS[i]; i++) {
      add(first + i, Math.min(power, POWERS[i + 1]) - POWERS[i]);
    }
    int i = intervalOf(SPEEDS, speed);
    int j = intervalOf(FORCES, force);
    double faster = share(SPEEDS, i, speed);
    double stronger = share(FORCES, j, force);
    add(FIRST_SPEED + i, 1 - faster);
    add(FIRST_SPEED + i + 1, faster);
    int corner = FIRST_LOCAL + i * FORCES.length + j;
    add(corner, (1 - faster) * (1 - stronger));
    add(corner + 1, (1 - faster) * stronger);
    add(corner + FORCES.length, faster * (1 - stronger));
    add(corner + FORCES.length + 1, faster * stronger);
  }

  double times(double[] coefficients) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i] * coefficients[columns[i]];
    }
    return sum;
  }

  private void add(int column, double value) {
    columns[size] = column;
    values[size++] = value;
  }

  private static int intervalOf(double[] knots, double value) {
    int i = 0;
    while (i < knots.length - 2 && knots[i + 1] < value) {
      i++;
    }
    return i;
  }

  private static double share(double[] knots, int i, double value) {
    return Math.max(0, Math.min(1, (value - knots[i]) / (knots[i + 1] - knots[i])));
  }
}
