package ecodrive.internal.controller.memory;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;

/**
 * What tells one road's memory from another's.
 *
 * @param id any text of the user's
 * @param millimetres the length, rounded so that the last bits of a computed one do not matter
 */
public record RoadKey(String id, long millimetres) {
  /** In characters. */
  public static final int LONGEST_ID = 16_384;

  private static final double MILLIMETRES_PER_METRE = 1000;
  private static final int LONGEST_LABEL = 24;
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  /** The key of a road with this length in m. */
  public static RoadKey of(String id, double length) {
    return new RoadKey(id, Math.round(length * MILLIMETRES_PER_METRE));
  }

  /** Whether a path has the kind of name that {@link #folderName} gives. */
  static boolean isFolder(Path path) {
    return path.getFileName().toString().matches("[a-z0-9-]+m-[0-9a-f]{16}");
  }

  /** The length in m. */
  public double length() {
    return millimetres / MILLIMETRES_PER_METRE;
  }

  /**
   * A name that every file system takes: a label for people, and a hash that keeps apart the ids
   * that differ only in case, in punctuation or far from their start.
   */
  String folderName() {
    long hash = FNV_OFFSET;
    String whole = millimetres + " " + id;
    for (int i = 0; i < whole.length(); i++) {
      hash = (hash ^ whole.charAt(i)) * FNV_PRIME;
    }
    String start = id.substring(0, Math.min(id.length(), LONGEST_LABEL));
    String label = start.replaceAll("[^A-Za-z0-9]+", " ").strip().replace(' ', '-');
    return (label.isEmpty() ? "road" : label.toLowerCase(Locale.ROOT))
        + ("-" + Math.round(length()) + "m-")
        + HexFormat.of().toHexDigits(hash);
  }
}
