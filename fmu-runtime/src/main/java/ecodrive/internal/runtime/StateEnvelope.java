package ecodrive.internal.runtime;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * The frame around a saved state: a magic word, the format version, a header, the content, and a
 * CRC-32 of all that. It keeps truncated, damaged and foreign bytes from reaching a model.
 *
 * <p>The header says whose state it is and how many variables it holds. Version 2 gives the model's
 * name and that count. Version 1 gave the GUID, from which both follow.
 */
final class StateEnvelope {
  private static final byte[] MAGIC = "EcoState".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 2;
  private static final int GUID_LENGTH = 38;

  /** The content of a state, which holds the model's first so many variables. */
  record Opened(DataInputStream content, int variableCount) {}

  private final Variables variables;

  StateEnvelope(Variables variables) {
    this.variables = variables;
  }

  byte[] seal(Snapshot content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.write(MAGIC);
      out.writeByte(VERSION);
      out.writeUTF(variables.modelName());
      out.writeInt(variables.all().size());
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
  Opened open(byte[] state) {
    int end = state.length - Integer.BYTES;
    int start = Math.min(MAGIC.length, state.length);
    if (!Arrays.equals(state, 0, start, MAGIC, 0, start)) {
      throw FmiException.badInput("these bytes are not a saved state of " + variables.modelName());
    }
    if (end < start || ByteBuffer.wrap(state).getInt(end) != checksum(state, end)) {
      throw damaged();
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(state, start, end - start));
    try {
      return new Opened(in, readHeader(in));
    } catch (IOException e) {
      throw damaged();
    }
  }

  /** Returns the number of variables. */
  private int readHeader(DataInputStream in) throws IOException {
    int version = in.readUnsignedByte();
    if (version > VERSION) {
      throw fromLaterRelease();
    }
    int count;
    if (version == VERSION) {
      count = in.readUTF().equals(variables.modelName()) ? in.readInt() : 0;
    } else {
      byte[] guid = new byte[GUID_LENGTH];
      in.readFully(guid);
      count = variables.countOf(new String(guid, StandardCharsets.US_ASCII));
    }
    if (count <= 0) {
      throw FmiException.badInput(
          "the state was saved by another FMU than " + variables.modelName());
    }
    if (count > variables.all().size()) {
      throw fromLaterRelease();
    }
    return count;
  }

  private static FmiException damaged() {
    return FmiException.badInput("the saved state is truncated or damaged");
  }

  private FmiException fromLaterRelease() {
    return FmiException.badInput(
        "the state was saved by a later release of " + variables.modelName());
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
