package ecodrive.internal.sumo.traci;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A client of SUMO's Traffic Control Interface. Commands and queries wait in a queue until an
 * answer is needed, and then travel in one message.
 */
public final class Traci {
  private static final int STEP = 0x02;
  private static final int CLOSE = 0x7f;
  private static final int DONE = 0x00;

  private record Pending(Command command, Consumer<Reply> onDone, Consumer<String> onRefusal) {}

  private final Channel channel;
  private final Function<IOException, RuntimeException> diagnosis;
  private final List<Pending> queue = new ArrayList<>();
  private boolean subscribed;

  /** The diagnosis turns a broken connection into what the user should be told. */
  Traci(Channel channel, Function<IOException, RuntimeException> diagnosis) {
    this.channel = channel;
    this.diagnosis = diagnosis;
  }

  public <T> T ask(Query<T> query) {
    return askLater(query).get();
  }

  /** Queues a query. It is sent when any queued answer is first needed, or with the next step. */
  public <T> Answer<T> askLater(Query<T> query) {
    Answer<T> answer = new Answer<>(this, query);
    queue.add(new Pending(query.command(), answer::read, answer::refuse));
    return answer;
  }

  /** Queues a command. If SUMO refuses it, the call that sends it throws. */
  public void send(Command command) {
    queue.add(new Pending(command, reply -> {}, Traci::fail));
  }

  /** Queues a command that the run can do without, so that SUMO may refuse it. */
  public void offer(Command command) {
    queue.add(new Pending(command, reply -> {}, reason -> {}));
  }

  /** Advances the simulation by one step. */
  public Events step() {
    if (!subscribed) {
      subscribed = ask(Events.subscription());
    }
    List<Events> events = new ArrayList<>();
    Command step = new Command(STEP, new Payload().rawDouble(0));
    queue.add(new Pending(step, reply -> events.add(Events.read(reply)), Traci::fail));
    flush();
    return events.get(0);
  }

  /** Asks SUMO to finish its output files and end. */
  void finish() {
    send(new Command(CLOSE, new Payload()));
    flush();
  }

  static IllegalStateException refused(String reason) {
    return new IllegalStateException("SUMO refused a command: " + reason);
  }

  private static void fail(String reason) {
    throw refused(reason);
  }

  void flush() {
    List<Pending> sent = List.copyOf(queue);
    queue.clear();
    Payload message = new Payload();
    sent.forEach(pending -> pending.command().writeTo(message));
    try {
      Reply reply = channel.exchange(message.toBytes());
      for (Pending pending : sent) {
        Reply status = reply.section().expect(pending.command().code());
        if (status.rawByte() == DONE) {
          pending.onDone().accept(reply);
        } else {
          pending.onRefusal().accept(status.rawText());
        }
      }
    } catch (IOException e) {
      throw diagnosis.apply(e);
    } catch (UncheckedIOException e) {
      throw diagnosis.apply(Objects.requireNonNull(e.getCause()));
    }
  }
}
