package ecodrive.internal.identification;

/**
 * The means over a short time of a log.
 *
 * @param time of its middle, in s
 * @param duration in s
 * @param speed in m/s
 * @param force at the wheels in N, negative while braking
 * @param rate in g/s or W
 */
record Interval(double time, double duration, double speed, double force, double rate) {
  /** In g or J. */
  double amount() {
    return rate * duration;
  }

  Interval negated() {
    return new Interval(time, duration, speed, force, -rate);
  }
}
