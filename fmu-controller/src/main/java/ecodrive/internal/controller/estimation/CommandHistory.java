package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.ForceLag;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The last few commands, some of which a delay may still hold back from the plant.
 *
 * @param commands oldest first; the oldest has held since long before
 */
public record CommandHistory(List<Issued> commands) {
  public static final int MOST_KEPT = 64;

  /** Before the trip the command is zero. */
  static final CommandHistory NONE =
      new CommandHistory(List.of(new Issued(Double.NEGATIVE_INFINITY, 0)));

  /** It keeps this many commands, and more if they span less than this time in s. */
  private static final int LEAST_KEPT = 6;

  private static final double LEAST_SPAN = 2.5;

  /** Commands that come faster than this, in s, are thinned out. */
  private static final double SHORTEST_HOLD = 0.045;

  /** A command of a {@link CommandModel} or the force that it gives, and when it was issued. */
  public record Issued(double time, double force) {}

  /** The wheel force at the end of a time, and its integral over that time. */
  record Response(double force, double impulse) {}

  /** The least and the greatest of some commands. */
  public record Range(double least, double most) {
    double width() {
      return most - least;
    }
  }

  /** Carries a value through a stretch of time with a constant command. */
  interface Step<T> {
    T after(T before, ForceLag lag, double command);
  }

  CommandHistory with(double time, double force) {
    int end = commands.size();
    if (end > 1 && commands.get(end - 1).time() - commands.get(end - 2).time() < SHORTEST_HOLD) {
      end--;
    }
    int first = 0;
    while (end - first >= LEAST_KEPT && time - commands.get(first + 1).time() > LEAST_SPAN) {
      first++;
    }
    List<Issued> kept = new ArrayList<>(commands.subList(first, end));
    kept.add(new Issued(time, force));
    return new CommandHistory(kept);
  }

  /** The forces on which these commands settle. */
  CommandHistory through(DoubleUnaryOperator actuator) {
    List<Issued> settled = new ArrayList<>(commands.size());
    for (Issued command : commands) {
      settled.add(new Issued(command.time(), actuator.applyAsDouble(command.force())));
    }
    return new CommandHistory(settled);
  }

  /** With 1 in place of one command, and 0 in place of the others. */
  CommandHistory only(int index) {
    List<Issued> unit = new ArrayList<>(commands.size());
    for (Issued command : commands) {
      unit.add(new Issued(command.time(), unit.size() == index ? 1 : 0));
    }
    return new CommandHistory(unit);
  }

  /** Of the commands that were in force at any time after this one. */
  Range since(double time) {
    int i = commands.size() - 1;
    double least = commands.get(i).force();
    double most = least;
    while (i > 0 && commands.get(i).time() > time + 1e-9) {
      i--;
      least = Math.min(least, commands.get(i).force());
      most = Math.max(most, commands.get(i).force());
    }
    return new Range(least, most);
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

  /** How a wheel force answers these commands between two times, behind a lag and a dead time. */
  Response response(double force, double from, double to, double timeConstant, double deadTime) {
    return replay(
        new Response(force, 0),
        from - deadTime,
        to - deadTime,
        timeConstant,
        (before, lag, command) ->
            new Response(
                lag.forceAfter(before.force(), command),
                before.impulse() + lag.speedGain(before.force(), command)));
  }
}
