package ecodrive.internal.sumo.traci;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A question to SUMO, and how to read its answer. Two are equal if they ask the same. */
public final class Query<T> {
  /** An answer's code is that of its question plus this. */
  private static final int ANSWER_OFFSET = 0x10;

  private final Command command;
  private final String subject;
  private final Function<Reply, T> reader;

  Query(Command command, String subject, Function<Reply, T> reader) {
    this.command = command;
    this.subject = subject;
    this.reader = reader;
  }

  static <T> Query<T> of(int code, int variable, String id, Function<Reply, T> value) {
    return of(code, variable, id, new Payload(), value);
  }

  static <T> Query<T> of(
      int code, int variable, String id, Payload arguments, Function<Reply, T> value) {
    return new Query<>(
        Command.of(code, variable, id, arguments),
        id,
        reply -> value.apply(reply.expect(code + ANSWER_OFFSET).expect(variable).skipText()));
  }

  Command command() {
    return command;
  }

  /** The id of the vehicle, lane or signal that it asks about. */
  String subject() {
    return subject;
  }

  T read(Reply answer) {
    return reader.apply(answer);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query<?> query && command.equals(query.command);
  }

  @Override
  public int hashCode() {
    return command.hashCode();
  }
}
