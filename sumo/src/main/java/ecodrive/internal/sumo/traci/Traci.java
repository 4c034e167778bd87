package ecodrive.internal.sumo.traci;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A client of SUMO's Traffic Control Interface. Commands and queries wait in a queue until an
 * answer is needed, and then travel in one message.
 */
public final class Traci {
  private static final int STEP = 0x02;
  private static final int CLOSE = 0x7f;
  private static final int DONE = 0x00;

  private record Pending(Command command, Consumer<Reply> onDone) {}

  private final Channel channel;
  private final Function<IOException, RuntimeException> diagnosis;
  private final List<Pending> queue = new ArrayList<>();

  /** The diagnosis turns a broken connection into what the user should be told. */
  Traci(Channel channel, Function<IOException, RuntimeException> diagnosis) {
    this.channel = channel;
    this.diagnosis = diagnosis;
  }

  public <T> T ask(Query<T> query) {
    return askLater(query).get();
  }

  /** Queues a query. It is sent when any queued answer is first needed, or with the next step. */
  public <T> Supplier<T> askLater(Query<T> query) {
    AtomicReference<T> answer = new AtomicReference<>();
    queue.add(new Pending(query.command(), reply -> answer.set(query.read(reply.section()))));
    return () -> {
      if (answer.get() == null) {
        flush();
      }
      return Objects.requireNonNull(answer.get());
    };
  }

  /** Queues a command. If SUMO refuses it, the call that sends it throws. */
  public void send(Command command) {
    queue.add(new Pending(command, reply -> {}));
  }

  /** Advances the simulation by one step. */
  public void step() {
    send(new Command(STEP, new Payload().rawDouble(0)));
    flush();
  }

  /** Asks SUMO to finish its output files and end. */
  void finish() {
    send(new Command(CLOSE, new Payload()));
    flush();
  }

  private void flush() {
    List<Pending> sent = List.copyOf(queue);
    queue.clear();
    Payload message = new Payload();
    sent.forEach(pending -> pending.command().writeTo(message));
    try {
      Reply reply = channel.exchange(message.toBytes());
      for (Pending pending : sent) {
        Reply status = reply.section().expect(pending.command().code());
        if (status.rawByte() != DONE) {
          throw new IllegalStateException("SUMO refused a command: " + status.rawText());
        }
        pending.onDone().accept(reply);
      }
    } catch (IOException e) {
      throw diagnosis.apply(e);
    } catch (UncheckedIOException e) {
      throw diagnosis.apply(Objects.requireNonNull(e.getCause()));
    }
  }
}
