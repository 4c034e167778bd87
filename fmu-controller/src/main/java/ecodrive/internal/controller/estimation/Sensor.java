package ecodrive.internal.controller.estimation;

/**
 * What has been seen of one signal: when it last brought news, how noisy and how coarse it is, and
 * for how long it has been implausible. Times are in s, and the rest in the signal's unit.
 *
 * @param value the last new reading
 * @param since what the model expects to have happened since then
 * @param before what the model left unexplained between the two readings before
 * @param scatter the standard deviation of its white noise
 * @param smallestStep between two readings so far
 * @param repeats whether it has shown the same value twice, as a slow or a coarse sensor does
 * @param doubted the time since the first of the readings that were all rejected; negative if the
 *     last one was not
 */
public record Sensor(
    double value,
    Change since,
    Change before,
    double scatter,
    double smallestStep,
    boolean repeats,
    double doubted) {
  private static final double TRUSTED = -1;

  private static final double LEAST_SCATTER = 0.002;

  /** The median size of white noise's second difference, in standard deviations. */
  private static final double MEDIAN_SECOND_DIFFERENCE = 1.65;

  /** The scatter follows a median, by this factor a reading, so that one outlier is harmless. */
  private static final double SCATTER_STEP = 1.06;

  /** A scatter above this may be a first guess, and is halved by a reading this much smoother. */
  private static final double GUESSED_SCATTER = 0.1;

  private static final double FAR_SMOOTHER = 0.02;

  /** The error of a rounded value as a share of the step, and the largest step that is rounding. */
  private static final double ROUNDING = 0.4;

  private static final double COARSEST_STEP = 0.3;

  /** A change of the signal over a time. */
  public record Change(double amount, double duration) {
    static final Change NONE = new Change(0, 0);
  }

  /** A sensor at its first reading, with a guess at its noise. */
  static Sensor at(double value, double scatter) {
    return new Sensor(
        value, Change.NONE, Change.NONE, scatter, Double.POSITIVE_INFINITY, false, TRUSTED);
  }

  /** The standard deviation of a reading. */
  double noise() {
    boolean coarse = repeats && smallestStep < COARSEST_STEP;
    return coarse ? Math.max(scatter, ROUNDING * smallestStep) : scatter;
  }

  /** The time since the last new reading. */
  double age() {
    return since.duration();
  }

  /** The rate of change up to a reading that comes a time after the last sample. */
  double rateTo(double reading, double elapsed) {
    return (reading - value) / (age() + elapsed);
  }

  boolean isDoubted() {
    return doubted >= 0;
  }

  /** After a sample in which the model expects a change, and before its reading is judged. */
  Sensor after(double elapsed, double change, double reading) {
    return new Sensor(
        value,
        new Change(since.amount() + change, since.duration() + elapsed),
        before,
        scatter,
        smallestStep,
        repeats || (reading == value && reading != 0),
        isDoubted() ? doubted + elapsed : TRUSTED);
  }

  /** After a reading that says nothing about the noise. */
  Sensor restarted(double reading) {
    return new Sensor(reading, Change.NONE, before, scatter, smallestStep, repeats, TRUSTED);
  }

  /**
   * After a new reading.
   *
   * @param drift the rate of change that the model is thought to leave out
   */
  Sensor read(double reading, double drift, boolean accepted) {
    Change unexplained = new Change(reading - value - since.amount(), age());
    double bend =
        Math.abs(unexplained.amount() - before.amount() - drift * (age() - before.duration()));
    double size = bend / (MEDIAN_SECOND_DIFFERENCE * scatter);
    boolean refuted = scatter > GUESSED_SCATTER && size < FAR_SMOOTHER;
    double factor = size > 1 ? SCATTER_STEP : refuted ? 0.5 : 1 / SCATTER_STEP;
    return new Sensor(
        reading,
        Change.NONE,
        unexplained,
        Math.max(LEAST_SCATTER, factor * scatter),
        reading == value ? smallestStep : Math.min(smallestStep, Math.abs(reading - value)),
        repeats,
        accepted ? TRUSTED : Math.max(0, doubted));
  }
}
