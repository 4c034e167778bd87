package ecodrive.internal.classlib.java.util;

/** Numbers as hexadecimal digits in lower case. */
public final class HexFormat {
  private static final int RADIX = 16;
  private static final int BITS_PER_DIGIT = 4;

  private HexFormat() {}

  public static HexFormat of() {
    return new HexFormat();
  }

  public static int fromHexDigits(CharSequence digits) {
    return (int) parse(digits, Integer.SIZE);
  }

  public static long fromHexDigitsToLong(CharSequence digits) {
    return parse(digits, Long.SIZE);
  }

  public String toHexDigits(char value) {
    return digits(value, Character.SIZE);
  }

  public String toHexDigits(int value) {
    return digits(value, Integer.SIZE);
  }

  public String toHexDigits(long value) {
    return digits(value, Long.SIZE);
  }

  private static String digits(long value, int bits) {
    StringBuilder digits = new StringBuilder();
    for (int shift = bits - BITS_PER_DIGIT; shift >= 0; shift -= BITS_PER_DIGIT) {
      digits.append(Character.forDigit((int) (value >>> shift) & (RADIX - 1), RADIX));
    }
    return digits.toString();
  }

  private static long parse(CharSequence digits, int bits) {
    if (digits.length() > bits / BITS_PER_DIGIT) {
      throw new IllegalArgumentException("too many hexadecimal digits: " + digits.length());
    }
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      int digit = c <= 'f' ? Character.digit(c, RADIX) : -1;
      if (digit < 0) {
        throw new NumberFormatException("not a hexadecimal digit: " + c);
      }
      value = (value << BITS_PER_DIGIT) | digit;
    }
    return value;
  }
}
