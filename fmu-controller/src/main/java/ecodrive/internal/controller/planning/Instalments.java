package ecodrive.internal.controller.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Spreads a long computation over many calls, without a thread. The computation is written as
 * usual, with its costly parts as {@link #step}s. Each instalment runs it again from the top: steps
 * that are done give their kept results at once, and it is broken off when the instalment's work is
 * used up. So it must take the same steps every time, and do little outside them.
 *
 * <p>Work is counted and not timed, so that equal runs give equal results. The unit is one pass
 * over one cell of a leg, such as an iteration of the solver.
 */
public final class Instalments {
  /** Holds the place of a step that has begun, in front of the results of its own steps. */
  private static final Object BEGUN = new Object();

  private final List<Object> results = new ArrayList<>();
  private int next;
  private double workLeft = Double.POSITIVE_INFINITY;

  /** Ends an instalment. */
  private static final class UsedUp extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * Goes on with a computation until it has taken some work, and gives its result if it is done.
   */
  public <T> Optional<T> run(double work, Supplier<T> computation) {
    next = 0;
    workLeft = work;
    try {
      return Optional.of(computation.get());
    } catch (UsedUp expected) {
      return Optional.empty();
    }
  }

  /** Takes a step that has no result. */
  void act(double work, Runnable part) {
    step(
        work,
        () -> {
          part.run();
          return true;
        });
  }

  /**
   * The result of a part of the computation, which may have steps of its own.
   *
   * @param work that it takes apart from those
   */
  @SuppressWarnings("unchecked") // The same step put the result there.
  public <T> T step(double work, Supplier<T> part) {
    int place = next++;
    if (place == results.size()) {
      if (workLeft <= 0) {
        throw new UsedUp();
      }
      results.add(BEGUN);
    } else if (!BEGUN.equals(results.get(place))) {
      return (T) results.get(place);
    }
    T result = part.get();
    while (results.size() > place + 1) {
      results.remove(results.size() - 1);
    }
    results.set(place, result);
    next = place + 1;
    workLeft -= work;
    return result;
  }
}
