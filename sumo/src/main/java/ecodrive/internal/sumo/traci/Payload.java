package ecodrive.internal.sumo.traci;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The bytes of a command. Raw values have no type byte before them; all are big-endian. */
final class Payload {
  static final int POSITION_2D = 0x01;
  static final int POSITION_3D = 0x03;
  static final int ROAD_POSITION = 0x04;
  static final int POLYGON = 0x06;
  static final int UNSIGNED_BYTE = 0x07;
  static final int BYTE = 0x08;
  static final int INTEGER = 0x09;
  static final int DOUBLE = 0x0b;
  static final int STRING = 0x0c;
  static final int STRING_LIST = 0x0e;
  static final int COMPOUND = 0x0f;
  static final int COLOUR = 0x11;

  /** TraCI's number for "no value". */
  static final double NONE = -1_073_741_824;

  private static final int FIRST_CAPACITY = 48;

  private ByteBuffer bytes = ByteBuffer.allocate(FIRST_CAPACITY);

  Payload rawByte(int value) {
    withRoomFor(1).put((byte) value);
    return this;
  }

  Payload rawBytes(byte[] values) {
    withRoomFor(values.length).put(values);
    return this;
  }

  Payload rawInt(int value) {
    withRoomFor(Integer.BYTES).putInt(value);
    return this;
  }

  Payload rawDouble(double value) {
    withRoomFor(Double.BYTES).putDouble(value);
    return this;
  }

  Payload rawText(String value) {
    byte[] text = value.getBytes(StandardCharsets.UTF_8);
    return rawInt(text.length).rawBytes(text);
  }

  Payload signedByte(int value) {
    return rawByte(BYTE).rawByte(value);
  }

  Payload integer(int value) {
    return rawByte(INTEGER).rawInt(value);
  }

  Payload real(double value) {
    return rawByte(DOUBLE).rawDouble(value);
  }

  Payload text(String value) {
    return rawByte(STRING).rawText(value);
  }

  Payload texts(List<String> values) {
    rawByte(STRING_LIST).rawInt(values.size());
    values.forEach(this::rawText);
    return this;
  }

  Payload compound(int size) {
    return rawByte(COMPOUND).rawInt(size);
  }

  Payload roadPosition(LaneId lane, double position) {
    return rawByte(ROAD_POSITION).rawText(lane.edge()).rawDouble(position).rawByte(lane.index());
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private ByteBuffer withRoomFor(int size) {
    if (bytes.remaining() < size) {
      bytes = ByteBuffer.allocate(2 * (bytes.position() + size)).put(bytes.flip());
    }
    return bytes;
  }
}
