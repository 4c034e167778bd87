package ecodrive.internal.classlib.java.util.zip;

import ecodrive.internal.classlib.system.ReflectedCrc;

/** Castagnoli's checksum. */
public final class CRC32C extends ReflectedCrc {
  private static final int[] TABLE = table(0x82F63B78);

  public CRC32C() {
    super(TABLE);
  }
}
