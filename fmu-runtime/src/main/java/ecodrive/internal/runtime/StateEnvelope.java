package ecodrive.internal.runtime;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * The frame around a saved state: a magic word, the format version, the model's GUID, the content,
 * and a CRC-32 of all that. It keeps truncated, damaged and foreign bytes from reaching a model.
 */
final class StateEnvelope {
  private static final byte[] MAGIC = "EcoState".getBytes(StandardCharsets.US_ASCII);
  private static final byte VERSION = 1;

  /** Writes the content of a state. */
  interface Content {
    void writeTo(DataOutput out) throws IOException;
  }

  private final String modelName;
  private final byte[] header;

  StateEnvelope(Variables variables) {
    modelName = variables.modelName();
    byte[] guid = variables.guid().getBytes(StandardCharsets.US_ASCII);
    header =
        ByteBuffer.allocate(MAGIC.length + 1 + guid.length)
            .put(MAGIC)
            .put(VERSION)
            .put(guid)
            .array();
  }

  byte[] seal(Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.write(header);
      content.writeTo(out);
      out.writeInt(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] state = bytes.toByteArray();
    int end = state.length - Integer.BYTES;
    ByteBuffer.wrap(state).putInt(end, checksum(state, end));
    return state;
  }

  /** The content of a state that is whole and this model's. */
  DataInputStream open(byte[] state) {
    int end = state.length - Integer.BYTES;
    if (!startsLikeHeader(state, Math.min(MAGIC.length, state.length))) {
      throw FmiException.badInput("these bytes are not a saved state of " + modelName);
    }
    if (end < header.length || ByteBuffer.wrap(state).getInt(end) != checksum(state, end)) {
      throw FmiException.badInput("the saved state is truncated or damaged");
    }
    if (!startsLikeHeader(state, header.length)) {
      throw FmiException.badInput(
          "the state was saved by another FMU, or by another version of " + modelName);
    }
    return new DataInputStream(new ByteArrayInputStream(state, header.length, end - header.length));
  }

  private boolean startsLikeHeader(byte[] state, int length) {
    return Arrays.equals(state, 0, length, header, 0, length);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
