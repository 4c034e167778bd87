package ecodrive.internal.classlib.java.util.zip;

import ecodrive.internal.classlib.system.ReflectedCrc;

/** The checksum of zip. TeaVM's would bring in a further library. */
public final class CRC32 extends ReflectedCrc {
  private static final int[] TABLE = table(0xEDB88320);

  public CRC32() {
    super(TABLE);
  }
}
