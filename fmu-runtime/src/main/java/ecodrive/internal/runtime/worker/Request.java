package ecodrive.internal.runtime.worker;

import ecodrive.internal.runtime.FmiException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads one request from the shim. Bytes that do not fit the protocol are an FmiException. */
final class Request {
  private static final Operation[] OPERATIONS = Operation.values();
  private static final ValueType[] TYPES = ValueType.values();

  private final ByteBuffer bytes;

  Request(byte[] content) {
    bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean hasMore() {
    return bytes.hasRemaining();
  }

  Operation operation() {
    return oneOf(OPERATIONS);
  }

  ValueType type() {
    return oneOf(TYPES);
  }

  boolean flag() {
    return holding(1).get() != 0;
  }

  int integer() {
    return holding(Integer.BYTES).getInt();
  }

  double real() {
    return holding(Double.BYTES).getDouble();
  }

  byte[] block() {
    int size = integer();
    holding(size);
    byte[] block = new byte[size];
    bytes.get(block);
    return block;
  }

  /** FMI asks for UTF-8, but some Windows hosts pass their code page. Anything else is refused. */
  String string() {
    byte[] block = block();
    if (block.length == 0) {
      throw garbled();
    }
    String utf8 = new String(block, 0, block.length - 1, StandardCharsets.UTF_8);
    if (utf8.indexOf('\uFFFD') < 0) {
      return utf8;
    }
    try {
      Charset codePage = Charset.forName(System.getProperty("native.encoding"));
      return codePage.newDecoder().decode(ByteBuffer.wrap(block, 0, block.length - 1)).toString();
    } catch (CharacterCodingException | IllegalArgumentException e) {
      throw FmiException.badInput("the text '" + utf8 + "' is not UTF-8");
    }
  }

  private <T> T oneOf(T[] choices) {
    int code = Byte.toUnsignedInt(holding(1).get());
    if (code >= choices.length) {
      throw garbled();
    }
    return choices[code];
  }

  private ByteBuffer holding(int size) {
    if (size < 0 || size > bytes.remaining()) {
      throw garbled();
    }
    return bytes;
  }

  private static FmiException garbled() {
    return FmiException.error("the request of the FMU's native library is garbled");
  }
}
