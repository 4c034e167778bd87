package ecodrive.internal.master.plant;

import ecodrive.internal.master.slave.Names;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The right side of one line of a mapping: {@code ours = port * multiplier / divisor + offset}.
 *
 * @param scaled whether the user wrote a factor, and so has thought about the units
 */
record Link(Port port, double multiplier, double divisor, double offset, boolean scaled) {
  private static final int LONGEST_EXPRESSION = 500;
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
  private static final String FACTOR = "\\s*([*/])\\s*([+-]?" + NUMBER + ")";
  private static final Pattern FACTORS = Pattern.compile(FACTOR);
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "(?<minus>-)?\\s*(?<name>.+?)(?<factors>(?:%s)*)(?:\\s*(?<sign>[+-])\\s*(?<offset>%s))?"
              .formatted(FACTOR, NUMBER));

  /** A variable as it is. */
  static Link plain(Port port) {
    return new Link(port, 1, 1, 0, false);
  }

  /** Reads {@code [-]NAME [* N | / N]... [+ N | - N]}. */
  static Link parse(String expression, Map<String, Port> ports) {
    // A variable's own name may end as an offset does.
    Port whole = ports.get(expression);
    if (whole != null) {
      return plain(whole);
    }
    Matcher parts = EXPRESSION.matcher(expression);
    if (expression.length() > LONGEST_EXPRESSION || !parts.matches()) {
      throw new IllegalArgumentException("after the = comes a variable, such as v_kmh / 3.6");
    }
    Port port = find(parts.group("name"), ports);
    double multiplier = parts.group("minus") == null ? 1 : -1;
    double divisor = 1;
    for (Matcher factor = FACTORS.matcher(parts.group("factors")); factor.find(); ) {
      if (factor.group(1).equals("*")) {
        multiplier *= Decimals.parse(factor.group(2));
      } else {
        divisor *= Decimals.parse(factor.group(2));
      }
    }
    String sign = parts.group("sign");
    double offset = sign == null ? 0 : Decimals.parse(sign + parts.group("offset"));
    if (!Double.isFinite(multiplier / divisor + divisor / multiplier + offset)) {
      throw new IllegalArgumentException("the scale must be finite and not zero");
    }
    return new Link(port, multiplier, divisor, offset, !parts.group("factors").isEmpty());
  }

  private static Port find(String name, Map<String, Port> ports) {
    Port port = ports.get(name);
    if (port != null) {
      return port;
    }
    String missing = "the plant has no variable " + TextFile.quote(name);
    if (name.matches(".*[*/].*")) {
      throw new IllegalArgumentException(
          missing + "; write NAME * SCALE + OFFSET, with the name first and a decimal point");
    }
    throw new IllegalArgumentException(
        missing + Names.suggest(name, ports.keySet(), "see its modelDescription.xml"));
  }

  /** The variable's start value as text, in our unit; empty if it has none. */
  String start() {
    if (isPlain()) {
      return port.start();
    }
    double theirs = Decimals.parse(port.start());
    return Double.isNaN(theirs) ? "" : Double.toString(toOurs(theirs));
  }

  double toOurs(double theirs) {
    double scaledValue = theirs * multiplier / divisor;
    return offset == 0 ? scaledValue : scaledValue + offset;
  }

  double toTheirs(double ours) {
    return (ours - offset) * divisor / multiplier;
  }

  boolean isPlain() {
    return multiplier == divisor && offset == 0;
  }
}
