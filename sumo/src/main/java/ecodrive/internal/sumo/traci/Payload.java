package ecodrive.internal.sumo.traci;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The bytes of a command. Raw values have no type byte before them; all are big-endian. */
final class Payload {
  static final int ROAD_POSITION = 0x04;
  static final int POSITION_3D = 0x03;
  static final int UNSIGNED_BYTE = 0x07;
  static final int BYTE = 0x08;
  static final int INTEGER = 0x09;
  static final int DOUBLE = 0x0b;
  static final int STRING = 0x0c;
  static final int STRING_LIST = 0x0e;
  static final int COMPOUND = 0x0f;

  /** TraCI's number for "no value". */
  static final double NONE = -1_073_741_824;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  Payload rawByte(int value) {
    bytes.write(value);
    return this;
  }

  Payload rawBytes(byte[] values) {
    bytes.writeBytes(values);
    return this;
  }

  Payload rawInt(int value) {
    return rawBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  Payload rawDouble(double value) {
    return rawBytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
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
    return bytes.toByteArray();
  }
}
