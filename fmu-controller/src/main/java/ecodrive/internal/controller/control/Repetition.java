package ecodrive.internal.controller.control;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.mpc.Situation;
import ecodrive.internal.controller.trip.Sample;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;

/** Gives a stored trip's commands again, for as long as today goes exactly as that day did. */
final class Repetition {
  /** In s, m and m/s. Any noise, wind or change of load exceeds it within a few samples. */
  private static final double TOLERANCE = 1e-3;

  private final List<Sample> samples;
  private int next;

  Repetition(List<Sample> samples) {
    this.samples = samples;
  }

  /** The stored command in N; empty from the first sample on that differs or meets traffic. */
  OptionalDouble command(double time, Measurement measured, Situation situation) {
    boolean free = situation.obstacles().isEmpty() && Double.isInfinite(situation.liveLimit());
    if (next < samples.size() && free && repeats(samples.get(next), time, measured)) {
      return OptionalDouble.of(samples.get(next++).command());
    }
    next = Integer.MAX_VALUE;
    return OptionalDouble.empty();
  }

  private static boolean repeats(Sample sample, double time, Measurement measured) {
    return Math.abs(sample.time() - time) < TOLERANCE
        && Math.abs(sample.position() - measured.position()) < TOLERANCE
        && Math.abs(sample.speed() - measured.speed()) < TOLERANCE;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(next);
  }

  void restore(DataInput in) throws IOException {
    next = Numbers.readCount(in, Integer.MAX_VALUE);
  }
}
