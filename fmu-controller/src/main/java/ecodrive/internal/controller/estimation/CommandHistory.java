package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.ForceLag;
import java.util.ArrayList;
import java.util.List;

/**
 * The last few commands, some of which a delay may still hold back from the plant.
 *
 * @param commands oldest first; the oldest has held since long before
 */
public record CommandHistory(List<Issued> commands) {
  public static final int KEPT = 6;

  /** Before the trip the command is zero. */
  static final CommandHistory NONE =
      new CommandHistory(List.of(new Issued(Double.NEGATIVE_INFINITY, 0)));

  /** A force per mass, and when it was commanded. */
  public record Issued(double time, double force) {}

  /** Carries a value through a stretch of time with a constant command. */
  interface Step<T> {
    T after(T before, ForceLag lag, double command);
  }

  CommandHistory with(double time, double force) {
    List<Issued> kept =
        new ArrayList<>(commands.subList(Math.max(0, commands.size() + 1 - KEPT), commands.size()));
    kept.add(new Issued(time, force));
    return new CommandHistory(kept);
  }

  double last() {
    return commands.get(commands.size() - 1).force();
  }

  /** Carries a value through the commands that were given between two times. */
  <T> T replay(T start, double from, double to, double timeConstant, Step<T> step) {
    T value = start;
    for (int i = 0; i < commands.size(); i++) {
      double begin = i == 0 ? from : Math.max(from, commands.get(i).time());
      double end = i == commands.size() - 1 ? to : Math.min(to, commands.get(i + 1).time());
      if (end - begin > 1e-9) {
        value =
            step.after(value, ForceLag.over(end - begin, timeConstant), commands.get(i).force());
      }
    }
    return value;
  }

  /** The wheel force that those commands leave behind a lag. */
  double forceAfter(double force, double from, double to, double timeConstant) {
    return replay(
        force, from, to, timeConstant, (before, lag, command) -> lag.forceAfter(before, command));
  }
}
