package ecodrive.internal.sumo.traci;

import java.util.function.Function;

/** A question to SUMO, and how to read its answer. */
public final class Query<T> {
  /** An answer's code is that of its question plus this. */
  private static final int ANSWER_OFFSET = 0x10;

  private final Command command;
  private final Function<Reply, T> reader;

  Query(Command command, Function<Reply, T> reader) {
    this.command = command;
    this.reader = reader;
  }

  static <T> Query<T> of(int code, int variable, String id, Function<Reply, T> value) {
    return of(code, variable, id, new Payload(), value);
  }

  static <T> Query<T> of(
      int code, int variable, String id, Payload arguments, Function<Reply, T> value) {
    return new Query<>(
        Command.of(code, variable, id, arguments),
        reply -> {
          reply.expect(code + ANSWER_OFFSET).expect(variable).rawText();
          return value.apply(reply);
        });
  }

  Command command() {
    return command;
  }

  T read(Reply answer) {
    return reader.apply(answer);
  }
}
