package ecodrive.internal.controller.learning;

import ecodrive.internal.controller.model.Numbers;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** The last few commands, some of which a master's delay may still hold back from the plant. */
public final class CommandHistory {
  private static final int KEPT = 6;

  /** Oldest first. Before the trip the command is zero. */
  private final double[] times = new double[KEPT];

  private final double[] commands = new double[KEPT];

  /** Receives a stretch of time with a constant command. */
  public interface Piece {
    void accept(double duration, double command);
  }

  public CommandHistory() {
    Arrays.fill(times, Double.NEGATIVE_INFINITY);
  }

  public void add(double time, double command) {
    System.arraycopy(times, 1, times, 0, KEPT - 1);
    System.arraycopy(commands, 1, commands, 0, KEPT - 1);
    times[KEPT - 1] = time;
    commands[KEPT - 1] = command;
  }

  public double last() {
    return commands[KEPT - 1];
  }

  /** Goes through the commands that were given between two times, in order. */
  public void replay(double from, double to, Piece piece) {
    for (int i = 0; i < KEPT; i++) {
      double begin = i == 0 ? from : Math.max(from, times[i]);
      double end = i == KEPT - 1 ? to : Math.min(to, times[i + 1]);
      if (end - begin > 1e-9) {
        piece.accept(end - begin, commands[i]);
      }
    }
  }

  /** The wheel force that those commands leave behind a lag. */
  public double forceAfter(double force, double from, double to, double timeConstant) {
    double[] result = {force};
    replay(
        from,
        to,
        (duration, command) ->
            result[0] = command + (result[0] - command) * StrictMath.exp(-duration / timeConstant));
    return result[0];
  }

  public void save(DataOutput out) throws IOException {
    Numbers.write(out, times);
    Numbers.write(out, commands);
  }

  public void restore(DataInput in) throws IOException {
    Numbers.readInto(in, times);
    Numbers.readInto(in, commands);
  }
}
