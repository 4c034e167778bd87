package ecodrive.internal.master.plant;

/**
 * How one sample of the controller is divided for a plant.
 *
 * @param steps calls of the plant's own step, all of one length
 * @param stepsPerExchange after how many of them its inputs are computed anew
 */
record Stepping(int steps, int stepsPerExchange) {
  /** How long an input that follows the plant's state may be held, in s. */
  static final double FEEDBACK_STEP = 0.05;

  /** A step that divides the sample but for rounding adds no further one. */
  private static final double ROUNDING = 1e-6;

  /**
   * The fewest steps that are no longer than {@code longest}, in s.
   *
   * @param feedback whether an input follows the plant's state
   */
  static Stepping of(double sample, double longest, boolean feedback) {
    int steps = (int) Math.max(1, Math.ceil(sample / longest - ROUNDING));
    int withinFeedback = (int) Math.max(1, FEEDBACK_STEP / sample * steps + ROUNDING);
    return new Stepping(steps, feedback ? withinFeedback : steps);
  }
}
