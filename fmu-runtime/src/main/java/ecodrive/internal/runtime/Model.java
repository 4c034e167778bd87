package ecodrive.internal.runtime;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What an FMU computes. An implementation has a cheap public constructor with no arguments, which
 * only declares its {@link Variables}.
 *
 * <p>One object serves one set of fixed parameters. Its first call is {@link #initialize} or {@link
 * #restore}, and it is initialised at most once: a reset or a changed parameter makes a new object.
 * It may be dropped at any moment without notice, so it holds no lock or open file between calls.
 *
 * <p>An {@link IllegalArgumentException} from any method is the user's mistake, and its message is
 * shown as it is. Any other exception is reported as an internal failure.
 */
public interface Model {
  /** The same object on every call. */
  Variables variables();

  /**
   * Reads the parameters, which are within their ranges, and sets every output. The inputs may not
   * have their first values yet. It may take minutes.
   *
   * @param startTime the host's time at the start, in s
   */
  void initialize(Context context, double startTime);

  /**
   * Advances with the inputs held, and sets the outputs for the end of the step. A tunable
   * parameter is read here like an input: it is within its range, and may have changed since the
   * last call.
   *
   * @param elapsed time from the start to the beginning of this step, in s. It is the sum of the
   *     earlier steps, exact to one rounding, and so does not depend on the start time.
   * @param stepSize in s; positive
   */
  void step(double elapsed, double stepSize);

  /** The host ends a run that was initialised and has not failed. Only a restore can follow. */
  default void terminate() {}

  /**
   * Writes all that later steps depend on, except the variables, which the runtime saves. That
   * includes the values of tunable parameters as the model last read them.
   */
  void save(DataOutput out) throws IOException;

  /**
   * Reads what {@link #save} wrote, perhaps in another process. The variables already hold their
   * saved values. This object is either new, or has been running with equal fixed parameters; then
   * this is a rollback, and the place to undo what it did to the outside world since the state was
   * saved.
   */
  void restore(Context context, DataInput in) throws IOException;

  /**
   * What {@link #save} would write now. A model whose state grows gives one that shares it, so that
   * a host can save at every step.
   */
  default Snapshot snapshot() throws IOException {
    Snapshot live = this::save;
    return live.copied();
  }

  /** As from bytes, for a {@link #snapshot} of any object of this class. */
  default void restore(Context context, Snapshot snapshot) throws IOException {
    restore(context, snapshot.opened());
  }

  /**
   * The host has restored a state from before initialisation, or one with other fixed parameters.
   * Undo all that this object did to the outside world; it is not used again. A reset does not call
   * this.
   */
  default void rollBackAll() {}
}
