package ecodrive.internal.classlib.patch;

/**
 * Takes the calls of these methods of {@link Character}. Those unpack a megabyte of tables when
 * first called, which is a quarter of an FMU's start, and ASCII needs none of it.
 */
public final class Ascii {
  private static final int END = 0x80;
  private static final int CASE_DISTANCE = 'a' - 'A';

  private Ascii() {}

  public static int toLowerCase(int character) {
    if (character >= END) {
      return Character.toLowerCase(character);
    }
    return character >= 'A' && character <= 'Z' ? character + CASE_DISTANCE : character;
  }

  public static char toLowerCase(char character) {
    return (char) toLowerCase((int) character);
  }

  public static int toUpperCase(int character) {
    if (character >= END) {
      return Character.toUpperCase(character);
    }
    return character >= 'a' && character <= 'z' ? character - CASE_DISTANCE : character;
  }

  public static char toUpperCase(char character) {
    return (char) toUpperCase((int) character);
  }

  public static boolean isLetterOrDigit(int character) {
    if (character >= END) {
      return Character.isLetterOrDigit(character);
    }
    int lower = toLowerCase(character);
    return (lower >= 'a' && lower <= 'z') || (character >= '0' && character <= '9');
  }

  public static boolean isLetterOrDigit(char character) {
    return isLetterOrDigit((int) character);
  }
}
