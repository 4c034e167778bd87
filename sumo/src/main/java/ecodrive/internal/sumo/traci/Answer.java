package ecodrive.internal.sumo.traci;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** SUMO's answer to a queued query. Asking for it sends the queue, if that is still to do. */
public final class Answer<T> implements Supplier<T> {
  private final Traci traci;
  private final Query<T> query;
  private @Nullable T value;
  private @Nullable String refusal;

  Answer(Traci traci, Query<T> query) {
    this.traci = traci;
    this.query = query;
  }

  /** Throws if SUMO refused the query. */
  @Override
  public T get() {
    await();
    if (value == null) {
      throw Traci.refused(String.valueOf(refusal));
    }
    return value;
  }

  /** Empty if SUMO refused the query, as an older one does where it lacks the variable. */
  public Optional<T> ifGiven() {
    await();
    return Optional.ofNullable(value);
  }

  private void await() {
    if (value == null && refusal == null) {
      traci.flush();
    }
  }

  void read(Reply reply) {
    value = query.read(reply.section());
  }

  void refuse(String reason) {
    refusal = reason;
  }
}
