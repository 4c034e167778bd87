package ecodrive.internal.classlib.java.util;

/** Serves only to spell a GUID. */
public final class UUID {
  private final String digits;

  public UUID(long upper, long lower) {
    digits = HexFormat.of().toHexDigits(upper) + HexFormat.of().toHexDigits(lower);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(digits);
    return text.insert(20, '-').insert(16, '-').insert(12, '-').insert(8, '-').toString();
  }
}
