package ecodrive.internal.cosim.slave;

/**
 * A variable of a model, as the master sees it.
 *
 * @param start its start value as text; empty if it has none
 * @param unit as declared; empty if it has none
 */
public record Port(String name, Role role, Type type, String start, String unit) {
  /** The causality, with all that the master cannot use as {@code OTHER}. */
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
}
