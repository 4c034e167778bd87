package ecodrive.internal.identification;

import ecodrive.internal.table.Column;
import ecodrive.internal.table.Timeline;
import ecodrive.internal.text.Words;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** Mends the faults of a logged speed that would pass for acceleration. */
final class SpeedReadings {
  /** No vehicle changes its speed and takes it back at this many m/s². */
  private static final double SPIKE = 10;

  /** If more than this share of the rows repeat the last speed, the logger holds its readings. */
  private static final double MOST_REPEATED = 0.6;

  /** A speed that stays for longer than this, in s, has been read again. */
  private static final double LONGEST_HOLD = 2.5;

  private SpeedReadings() {}

  /** In m/s by row; NaN where there is no reading. */
  static IntToDoubleFunction mended(Column speed, Timeline times, Consumer<String> notes) {
    BitSet spikes = spikes(speed, times);
    if (!spikes.isEmpty()) {
      notes.accept(
          "left out %s of the speed, the first on line %s"
              .formatted(
                  Words.count(spikes.cardinality(), "spike"), speed.line(spikes.nextSetBit(0))));
    }
    IntToDoubleFunction read = row -> spikes.get(row) ? Double.NaN : speed.value(row);
    BitSet held = held(read, times);
    if (held.isEmpty()) {
      return read;
    }
    notes.accept("the speed is repeated between its readings, and is interpolated there");
    double[] between =
        times.interpolated(row -> held.get(row) ? Double.NaN : read.applyAsDouble(row));
    return row -> held.get(row) ? between[row] : read.applyAsDouble(row);
  }

  /** An adapter that misses an answer may report 0 or 255 km/h for it. */
  private static BitSet spikes(Column speed, Timeline times) {
    int[] known = times.rowsWith(speed::value);
    BitSet spikes = new BitSet();
    for (int i = 1; i + 1 < known.length; i++) {
      double in = speed.value(known[i]) - speed.value(known[i - 1]);
      double out = speed.value(known[i + 1]) - speed.value(known[i]);
      double duration = Math.max(1, times.at(known[i + 1]) - times.at(known[i - 1]));
      spikes.set(
          known[i], in * out < 0 && Math.min(Math.abs(in), Math.abs(out)) > SPIKE * duration / 2);
    }
    return spikes;
  }

  /** The rows that only repeat a reading of a moving vehicle, if the logger does that. */
  private static BitSet held(IntToDoubleFunction speed, Timeline times) {
    int[] known = times.rowsWith(speed);
    BitSet held = new BitSet();
    int moving = 0;
    int fresh = 0;
    for (int i = 1; i + 1 < known.length; i++) {
      double value = speed.applyAsDouble(known[i]);
      moving += value > 0 ? 1 : 0;
      boolean repeats =
          value > 0
              && value == speed.applyAsDouble(known[fresh])
              && times.at(known[i]) - times.at(known[fresh]) < LONGEST_HOLD
              && times.at(known[i + 1]) - times.at(known[i]) < LONGEST_HOLD;
      held.set(known[i], repeats);
      fresh = repeats ? fresh : i;
    }
    return held.cardinality() > MOST_REPEATED * moving ? held : new BitSet();
  }
}
