package ecodrive.internal.master.slave;

import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.util.Locale;

/**
 * A variable of a model, as the master sees it.
 *
 * @param start its start value as text; empty if it has none
 * @param unit as declared; empty if it has none
 * @param description likewise
 */
public record Port(
    String name, Role role, Type type, String start, String unit, String description) {
  /** One with no description. */
  public Port(String name, Role role, Type type, String start, String unit) {
    this(name, role, type, start, unit, "");
  }

  /** The causality, with all that the master cannot write or rely on as {@code OTHER}. */
  public enum Role {
    PARAMETER,
    INPUT,
    OUTPUT,
    OTHER
  }

  /** The FMI type; an enumeration is an integer. */
  public enum Type {
    REAL,
    INTEGER,
    BOOLEAN,
    STRING
  }

  /** Whether the model gives its value: an output or a local variable. */
  public boolean isComputed() {
    return role == Role.OUTPUT || role == Role.OTHER;
  }

  /**
   * The value that a text stands for, in a variable that is not a string.
   *
   * @throws IllegalArgumentException if the text does not suit the type
   */
  public double parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    double value = Decimals.parse(plain);
    if (type == Type.BOOLEAN) {
      boolean yes = plain.equals("true") || value == 1;
      require(yes || plain.equals("false") || value == 0, text, "true or false");
      return yes ? 1 : 0;
    }
    if (type == Type.INTEGER) {
      require(value == (int) value, text, "a whole number");
    }
    String inUnit = unit.isEmpty() || unit.equals("1") ? "" : ", in " + unit;
    require(!Double.isNaN(value), text, "a number such as 1.5" + inUnit);
    return value;
  }

  private void require(boolean suits, String text, String expected) {
    if (!suits) {
      throw new IllegalArgumentException(
          name + " is " + TextFile.quote(text) + ", but must be " + expected);
    }
  }
}
