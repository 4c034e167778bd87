package ecodrive.internal.runtime.packaging;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces a unit such as "g.s/(N.m2)" to the SI base units that FMI wants. */
final class Units {
  private static final List<String> BASES = List.of("kg", "m", "s", "rad");
  private static final Map<String, List<Integer>> EXPONENTS =
      Map.of(
          "kg", List.of(1, 0, 0, 0),
          "g", List.of(1, 0, 0, 0),
          "m", List.of(0, 1, 0, 0),
          "s", List.of(0, 0, 1, 0),
          "rad", List.of(0, 0, 0, 1),
          "N", List.of(1, 1, -2, 0),
          "J", List.of(1, 2, -2, 0),
          "W", List.of(1, 2, -3, 0),
          "kN", List.of(1, 1, -2, 0));
  private static final Map<String, Integer> POWERS_OF_TEN = Map.of("g", -3, "kN", 3);
  private static final Pattern FACTOR = Pattern.compile("([a-zA-Z]+)(-?\\d*)");

  private final int[] exponents = new int[BASES.size()];
  private int powerOfTen;

  private Units() {}

  /** The attributes of the unit's BaseUnit element. */
  static Map<String, String> baseUnit(String unit) {
    Units units = new Units();
    String[] fraction = unit.split("/", 2);
    units.multiply(fraction[0], 1);
    if (fraction.length == 2) {
      units.multiply(fraction[1].replaceAll("^\\((.*)\\)$", "$1"), -1);
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < BASES.size(); i++) {
      if (units.exponents[i] != 0) {
        attributes.put(BASES.get(i), Integer.toString(units.exponents[i]));
      }
    }
    if (units.powerOfTen != 0) {
      attributes.put("factor", "1e" + units.powerOfTen);
    }
    return attributes;
  }

  private void multiply(String product, int sign) {
    if (product.equals("1")) {
      return;
    }
    for (String factor : product.split("\\.", -1)) {
      Matcher parts = FACTOR.matcher(factor);
      List<Integer> dimension = parts.matches() ? EXPONENTS.get(parts.group(1)) : null;
      if (dimension == null) {
        throw new IllegalArgumentException("the unit '" + factor + "' is not known");
      }
      int power = sign * (parts.group(2).isEmpty() ? 1 : Integer.parseInt(parts.group(2)));
      for (int i = 0; i < exponents.length; i++) {
        exponents[i] += power * dimension.get(i);
      }
      powerOfTen += power * POWERS_OF_TEN.getOrDefault(parts.group(1), 0);
    }
  }
}
