package ecodrive.internal.runtime.worker;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** A growing buffer that writes the encodings of protocol.h. */
final class Bytes {
  private static final int INITIAL_CAPACITY = 1 << 10;
  private static final int LARGEST_IDLE_CAPACITY = 1 << 20;

  /** The JDK copies each write to native memory, so a large one goes in parts. */
  private static final int LARGEST_WRITE = 1 << 16;

  private ByteBuffer buffer = allocate(INITIAL_CAPACITY);

  private static ByteBuffer allocate(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }

  int size() {
    return buffer.position();
  }

  void clear() {
    if (buffer.capacity() > LARGEST_IDLE_CAPACITY) {
      buffer = allocate(INITIAL_CAPACITY);
    }
    buffer.clear();
  }

  void putByte(int value) {
    withRoomFor(1).put((byte) value);
  }

  void putFlag(boolean value) {
    putByte(value ? 1 : 0);
  }

  void putInteger(int value) {
    withRoomFor(Integer.BYTES).putInt(value);
  }

  void replaceInteger(int offset, int value) {
    buffer.putInt(offset, value);
  }

  void putReal(double value) {
    withRoomFor(Double.BYTES).putDouble(value);
  }

  void putRaw(byte[] bytes) {
    withRoomFor(bytes.length).put(bytes);
  }

  void putAll(Bytes other) {
    withRoomFor(other.size()).put(other.buffer.array(), other.buffer.arrayOffset(), other.size());
  }

  void putBlock(byte[] bytes) {
    putInteger(bytes.length);
    putRaw(bytes);
  }

  void putString(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    putInteger(bytes.length + 1);
    putRaw(bytes);
    putByte(0);
  }

  void writeTo(OutputStream out) throws IOException {
    for (int offset = 0; offset < size(); offset += LARGEST_WRITE) {
      int length = Math.min(LARGEST_WRITE, size() - offset);
      out.write(buffer.array(), buffer.arrayOffset() + offset, length);
    }
  }

  private ByteBuffer withRoomFor(int size) {
    if (buffer.remaining() < size) {
      buffer = allocate(2 * buffer.position() + size).put(buffer.flip());
    }
    return buffer;
  }
}
