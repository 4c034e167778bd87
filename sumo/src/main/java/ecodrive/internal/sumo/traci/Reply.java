package ecodrive.internal.sumo.traci;

import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what {@link Payload} writes, and trusts no length or type in it. */
final class Reply {
  private final ByteBuffer bytes;

  Reply(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  int rawByte() {
    return Byte.toUnsignedInt(holding(1).get());
  }

  int rawInt() {
    return holding(Integer.BYTES).getInt();
  }

  double rawDouble() {
    return holding(Double.BYTES).getDouble();
  }

  String rawText() {
    int size = rawInt();
    holding(size);
    byte[] text = new byte[size];
    bytes.get(text);
    return new String(text, StandardCharsets.UTF_8);
  }

  Reply skipText() {
    int size = rawInt();
    holding(size).position(bytes.position() + size);
    return this;
  }

  /** Moves to the value of the next variable in a subscription's result. */
  Reply subscribed(int variable) {
    return expect(variable).expect(0);
  }

  /** A size in one byte, or in four after a zero. */
  int rawSize() {
    int size = rawByte();
    return size > 0 ? size : rawInt();
  }

  /** The next command or result, whose size counts the bytes of the size itself. */
  Reply section() {
    int start = bytes.position();
    int size = rawSize();
    return new Reply(take(size - (bytes.position() - start)));
  }

  int unsignedByte() {
    return expect(Payload.UNSIGNED_BYTE).rawByte();
  }

  char letter() {
    return (char) expect(Payload.BYTE).rawByte();
  }

  int integer() {
    return expect(Payload.INTEGER).rawInt();
  }

  double real() {
    return expect(Payload.DOUBLE).rawDouble();
  }

  String text() {
    return expect(Payload.STRING).rawText();
  }

  List<String> texts() {
    return repeat(expect(Payload.STRING_LIST).rawInt(), this::rawText);
  }

  Point point() {
    return expect(Payload.POSITION_2D).rawPoint();
  }

  private Point rawPoint() {
    return new Point(rawDouble(), rawDouble(), 0);
  }

  int compound() {
    return expect(Payload.COMPOUND).rawInt();
  }

  /** A compound that holds a count and then that many items. */
  <T> List<T> counted(Supplier<T> item) {
    compound();
    return repeat(integer(), item);
  }

  <T> List<T> repeat(int count, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(item.get());
    }
    return items;
  }

  Reply expect(int code) {
    int found = rawByte();
    if (found != code) {
      throw malformed("code " + found + " where " + code + " belongs");
    }
    return this;
  }

  private ByteBuffer holding(int size) {
    if (size < 0 || size > bytes.remaining()) {
      throw malformed("a size of " + size + " with " + bytes.remaining() + " bytes left");
    }
    return bytes;
  }

  private ByteBuffer take(int size) {
    ByteBuffer part = holding(size).slice(bytes.position(), size);
    bytes.position(bytes.position() + size);
    return part;
  }

  static UncheckedIOException malformed(String cause) {
    return new UncheckedIOException(new ProtocolException("its answer is not TraCI: " + cause));
  }
}
