package ecodrive.internal.table;

import java.util.List;

/**
 * A unit that a column may be in. Fuel converts to grams or litres, angles to none, all else to SI.
 */
public enum Unit {
  METRE("m", 1, "meter", "meters", "metre", "metres", "м", "masl", "mamsl"),
  KILOMETRE("km", 1000, "kilometer", "kilometers", "kilometre", "kilometres"),
  FOOT("ft", 0.3048, "foot", "feet"),
  YARD("yd", 0.9144, "yard", "yards"),
  MILE("mi", 1609.344, "mile", "miles"),
  PER_METRE("1/m", 1, "perm", "m1", "radm"),
  PER_KILOMETRE("1/km", 0.001, "perkm", "km1", "radkm"),
  SECOND("s", 1, "sec", "secs", "second", "seconds"),
  MILLISECOND("ms", 0.001, "msec", "millis", "milliseconds"),
  MICROSECOND("us", 1e-6, "\u03BCs", "\u00B5s", "usec", "microseconds"),
  NANOSECOND("ns", 1e-9, "nanoseconds"),
  MINUTE("min", 60, "mins", "minute", "minutes"),
  HOUR("h", 3600, "hr", "hour", "hours"),
  DAY("days", 86_400),
  METRE_PER_SECOND(
      "m/s",
      1,
      "mps",
      "msec",
      "ms1",
      "meterspersecond",
      "metrespersecond",
      "meterssecond",
      "metressecond"),
  KILOMETRE_PER_HOUR(
      "km/h", 1 / 3.6, "kph", "kmph", "kmhr", "kmh1", "kilometersperhour", "kmu", "кмч"),
  MILE_PER_HOUR("mph", 0.44704, "mih", "milesperhour", "mileshour"),
  KNOT("kn", 1852 / 3600.0, "kt", "kts", "knot", "knots"),
  METRE_PER_SECOND_SQUARED("m/s2", 1, "mps2"),
  PERCENT("%", 0.01, "percent", "pct", "perc", "percentage", "pc"),
  PER_MILLE("\u2030", 0.001, "permille", "promille"),
  FRACTION("fraction", 1, "frac", "ratio", "mm", "1", "-", "dec", "decimal", "lambda"),
  DEGREE("deg", 1, "\u00B0", "degree", "degrees", "dd"),
  SEMICIRCLE("semicircles", 180 / 2_147_483_648.0),
  RADIAN("rad", 1, "radian", "radians"),
  NEWTON("N", 1, "newton", "newtons"),
  KILONEWTON("kN", 1000),
  POUND_FORCE("lbf", 4.4482216152605),
  NEWTON_METRE("Nm", 1, "newtonmeter", "newtonmeters", "newtonmetre", "newtonmetres"),
  POUND_FOOT("lbf ft", 1.3558179483314, "lbft", "ftlb", "ftlbf", "ftlbs", "lbsft"),
  REVOLUTION_PER_MINUTE("rpm", Math.PI / 30, "1min", "umin", "min1", "rmin", "revmin", "trmin"),
  RADIAN_PER_SECOND("rad/s", 1, "radps", "radsec"),
  WATT("W", 1, "watt", "watts"),
  KILOWATT("kW", 1000, "kilowatt", "kilowatts"),
  VOLT("V", 1, "volt", "volts"),
  AMPERE("A", 1, "amp", "amps", "ampere", "amperes"),
  GRAM("g", 1, "gram", "grams"),
  KILOGRAM("kg", 1000),
  MILLIGRAM("mg", 0.001),
  GRAM_PER_SECOND("g/s", 1, "gps", "gsec", "gpers", "gramspersecond", "гс", "гсек"),
  POUND_PER_MINUTE("lb/min", 453.59237 / 60, "lbsmin"),
  MILLIGRAM_PER_SECOND("mg/s", 0.001, "mgps"),
  KILOGRAM_PER_SECOND("kg/s", 1000, "kgps"),
  GRAM_PER_HOUR("g/h", 1 / 3600.0, "ghr"),
  KILOGRAM_PER_HOUR("kg/h", 1 / 3.6, "kgph", "kghr"),
  GRAM_PER_KILOWATT_HOUR("g/kWh", 1 / 3.6e6, "gpkwh", "gperkwh", "gkwhr"),
  LITRE("L", 1, "liter", "liters", "litre", "litres"),
  MILLILITRE("mL", 0.001, "cc", "cm3"),
  US_GALLON("US gal", 3.785411784, "gal", "gallon", "gallons"),
  MILLILITRE_PER_SECOND("cc/s", 0.001, "ccps", "mls", "mlps", "cm3s"),
  MILLILITRE_PER_MINUTE("cc/min", 0.001 / 60, "mlmin"),
  LITRE_PER_SECOND("L/s", 1, "lps"),
  LITRE_PER_HOUR("L/h", 1 / 3600.0, "lph", "lhr", "lhour", "литрч", "лч"),
  US_GALLON_PER_HOUR("US gal/h", 3.785411784 / 3600, "galh", "galhr", "gph"),
  US_GALLON_PER_MINUTE("US gal/min", 3.785411784 / 60, "galmin");

  private final String symbol;
  private final double factor;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  Unit(String symbol, double factor, String... spellings) {
    this.symbol = symbol;
    this.factor = factor;
    this.spellings = List.of(spellings);
  }

  public String symbol() {
    return symbol;
  }

  /** What one of this unit is in the base unit of its kind. */
  public double factor() {
    return factor;
  }

  /** The rise over the level run, for a grade in this unit; infinite from the vertical on. */
  public double tangent(double grade) {
    if (this != DEGREE && this != RADIAN) {
      return grade * factor;
    }
    double angle = this == DEGREE ? Math.toRadians(grade) : grade;
    return Math.abs(angle) >= Math.PI / 2 ? Double.POSITIVE_INFINITY : StrictMath.tan(angle);
  }

  boolean isSpelled(String text) {
    String compact = Heading.compact(text);
    return compact.equals(Heading.compact(symbol))
        || spellings.contains(compact.isEmpty() ? text.strip() : compact);
  }
}
