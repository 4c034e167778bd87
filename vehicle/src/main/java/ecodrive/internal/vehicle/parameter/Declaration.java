package ecodrive.internal.vehicle.parameter;

import ecodrive.internal.text.Decimals;

/**
 * A numeric parameter or input, as the FMUs and the Java API both offer it.
 *
 * @param key the name of the FMU variable
 */
public record Declaration(
    String key, String unit, double defaultValue, double min, double max, String description) {

  /** Gives a constant, such as an enum's, the accessors of its declaration. */
  public interface Holder {
    Declaration declaration();

    default String key() {
      return declaration().key();
    }

    default String unit() {
      return declaration().unit();
    }

    default double defaultValue() {
      return declaration().defaultValue();
    }

    default double min() {
      return declaration().min();
    }

    default double max() {
      return declaration().max();
    }

    default String description() {
      return declaration().description();
    }

    default double checked(double value) {
      return declaration().checked(value);
    }
  }

  /**
   * The value, if it is within the range.
   *
   * @throws IllegalArgumentException naming the variable and its range
   */
  public double checked(double value) {
    if (!(value >= min && value <= max)) {
      String range = Decimals.exact(min) + " and " + Decimals.exact(max);
      throw new IllegalArgumentException(key + " is " + value + ", but must be between " + range);
    }
    return value;
  }
}
