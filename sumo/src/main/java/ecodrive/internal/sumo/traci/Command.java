package ecodrive.internal.sumo.traci;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An order to SUMO, which answers only whether it was carried out. */
public final class Command {
  private static final int LONGEST_SHORT_FORM = 255;

  private final int code;
  private final byte[] body;

  Command(int code, Payload body) {
    this.code = code;
    this.body = body.toBytes();
  }

  static Command of(int code, int variable, String id, Payload value) {
    return new Command(code, new Payload().rawByte(variable).rawText(id).rawBytes(value.toBytes()));
  }

  int code() {
    return code;
  }

  void writeTo(Payload message) {
    int size = 2 + body.length;
    if (size <= LONGEST_SHORT_FORM) {
      message.rawByte(size);
    } else {
      message.rawByte(0).rawInt(size + Integer.BYTES);
    }
    message.rawByte(code).rawBytes(body);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Command command
        && code == command.code
        && Arrays.equals(body, command.body);
  }

  @Override
  public int hashCode() {
    return 31 * code + Arrays.hashCode(body);
  }
}
