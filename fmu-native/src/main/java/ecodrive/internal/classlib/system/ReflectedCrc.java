package ecodrive.internal.classlib.system;

import java.util.zip.Checksum;

/** A checksum of 32 bits that takes each byte from its lowest bit, as zip's does. */
public class ReflectedCrc implements Checksum {
  private final int[] table;
  private int remainder = -1;

  protected ReflectedCrc(int[] table) {
    this.table = table;
  }

  /** What each byte does to the remainder. */
  protected static int[] table(int reflectedPolynomial) {
    int[] table = new int[1 << Byte.SIZE];
    for (int value = 0; value < table.length; value++) {
      int effect = value;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        effect = (effect >>> 1) ^ (reflectedPolynomial & -(effect & 1));
      }
      table[value] = effect;
    }
    return table;
  }

  @Override
  public final void update(int value) {
    remainder = (remainder >>> Byte.SIZE) ^ table[(remainder ^ value) & 0xFF];
  }

  @Override
  public final void update(byte[] bytes) {
    update(bytes, 0, bytes.length);
  }

  @Override
  public final void update(byte[] bytes, int offset, int length) {
    for (int i = 0; i < length; i++) {
      update(bytes[offset + i]);
    }
  }

  @Override
  public final long getValue() {
    return ~remainder & 0xFFFFFFFFL;
  }

  @Override
  public final void reset() {
    remainder = -1;
  }
}
