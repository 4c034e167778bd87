package ecodrive.internal.runtime;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Follows the host's time, and tells rounding from a jump. All times are in s. */
final class Clock {
  /** Shorter steps are the rounding residue of a host's event handling, and do nothing. */
  private static final double SHORTEST_STEP = 1e-12;

  private static final double LONGEST_STEP = 1e6;
  private static final double ROUNDING = 1e-5;
  private static final double ROUNDING_ULPS = 8;

  /** A host that sums its steps drifts by up to this share of the time, against its stop time. */
  private static final double DRIFT = 1e-9;

  private double start;
  private double stop = Double.POSITIVE_INFINITY;
  private double now;
  private double elapsed;
  private double elapsedError;

  void setUp(double startTime, double stopTime) {
    if (!Double.isFinite(startTime) || !(stopTime >= startTime)) {
      throw FmiException.badInput(
          "an experiment cannot start at " + startTime + " s and stop at " + stopTime + " s");
    }
    start = startTime;
    stop = stopTime;
    now = startTime;
  }

  double start() {
    return start;
  }

  double now() {
    return now;
  }

  double elapsed() {
    return elapsed;
  }

  /** Refuses a step that does not follow the last one; returns whether it has any length. */
  boolean check(double time, double stepSize) {
    if (!(stepSize > -SHORTEST_STEP && stepSize <= LONGEST_STEP)) {
      throw FmiException.badInput(
          "the step size is " + stepSize + " s, but must be between 0 and " + LONGEST_STEP);
    }
    double tolerance = ROUNDING + ROUNDING_ULPS * Math.ulp(now);
    if (!(Math.abs(time - now) <= tolerance)) {
      throw FmiException.error(
          "time jumps from " + now + " s to " + time + " s; a step starts where the last ended");
    }
    if (time + stepSize > stop + tolerance + DRIFT * Math.abs(stop)) {
      throw FmiException.error(
          "the step ends at " + (time + stepSize) + " s, after the stop time of " + stop + " s");
    }
    return stepSize >= SHORTEST_STEP;
  }

  /** Kahan's summation keeps the elapsed time exact over any number of steps. */
  void advance(double time, double stepSize) {
    now = time + stepSize;
    double corrected = stepSize - elapsedError;
    double sum = elapsed + corrected;
    elapsedError = (sum - elapsed) - corrected;
    elapsed = sum;
  }

  void write(DataOutput out) throws IOException {
    for (double value : new double[] {start, stop, now, elapsed, elapsedError}) {
      out.writeDouble(value);
    }
  }

  static Clock read(DataInput in) throws IOException {
    Clock clock = new Clock();
    clock.setUp(in.readDouble(), in.readDouble());
    clock.now = in.readDouble();
    clock.elapsed = in.readDouble();
    clock.elapsedError = in.readDouble();
    if (!(Double.isFinite(clock.now + clock.elapsed + clock.elapsedError) && clock.elapsed >= 0)) {
      throw new IOException("its time is not a time");
    }
    return clock;
  }
}
