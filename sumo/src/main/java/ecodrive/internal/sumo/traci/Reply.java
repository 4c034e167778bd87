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
    return Byte.toUnsignedInt(take(1).get());
  }

  int rawInt() {
    return take(Integer.BYTES).getInt();
  }

  double rawDouble() {
    return take(Double.BYTES).getDouble();
  }

  String rawText() {
    return StandardCharsets.UTF_8.decode(take(rawInt())).toString();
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

  private ByteBuffer take(int size) {
    if (size < 0 || size > bytes.remaining()) {
      throw malformed("a size of " + size + " with " + bytes.remaining() + " bytes left");
    }
    ByteBuffer part = bytes.slice(bytes.position(), size);
    bytes.position(bytes.position() + size);
    return part;
  }

  static UncheckedIOException malformed(String cause) {
    return new UncheckedIOException(new ProtocolException("its answer is not TraCI: " + cause));
  }
}
