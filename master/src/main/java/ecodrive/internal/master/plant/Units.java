package ecodrive.internal.master.plant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The units that plants declare, as far as they are multiples of ours. */
final class Units {
  /** The scale is the end of a line of a mapping, and is empty for another spelling. */
  private record Multiple(String ours, String scale) {}

  private static final Map<String, Multiple> KNOWN = new HashMap<>();

  static {
    add("1", "", "-", "m/m");
    add("1", " / 100", "%");
    add("rad", " * pi / 180", "deg", "°");
    add("m", " * 1000", "km");
    add("m/s", "", "m.s-1");
    add("m/s", " / 3.6", "km/h", "kph", "kmh");
    add("m/s", " * 0.44704", "mph", "mi/h");
    add("m/s2", "", "m/s^2", "m.s-2");
    add("rad/s", "", "rad.s-1");
    add("rad/s", " * pi / 30", "rpm", "rev/min", "1/min");
    add("N", " * 1000", "kN");
    add("g", " * 1000", "kg");
    add("g", " * 745", "l", "L");
    add("g/s", "", "g.s-1");
    add("g/s", " * 1000", "kg/s", "kg.s-1");
    add("g/s", " / 3.6", "kg/h");
    add("g/s", " / 3600", "g/h");
    add("g/s", " * 745 / 3600", "l/h", "L/h");
    add("J", "", "W.s");
    add("J", " * 1000", "kJ");
    add("J", " * 3600", "Wh", "W.h");
    add("J", " * 3.6e6", "kWh", "kW.h");
    add("W", " * 1000", "kW");
    add("kg", " * 1000", "t");
  }

  private Units() {}

  private static void add(String ours, String scale, String... theirs) {
    List.of(theirs).forEach(unit -> KNOWN.put(unit, new Multiple(ours, scale)));
  }

  /** What follows a variable in this unit to give ours, such as " / 3.6"; litres are of petrol. */
  static Optional<String> scale(String theirs, String ours) {
    if (theirs.equals(ours)) {
      return Optional.of("");
    }
    return Optional.ofNullable(KNOWN.get(theirs))
        .filter(multiple -> multiple.ours.equals(ours))
        .map(Multiple::scale);
  }

  /** Whether the two are the same, or one of them is not declared. */
  static boolean agree(String theirs, String ours) {
    return theirs.isEmpty() || ours.isEmpty() || scale(theirs, ours).equals(Optional.of(""));
  }
}
