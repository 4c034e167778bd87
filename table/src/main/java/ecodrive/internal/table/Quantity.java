package ecodrive.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Something that a column may hold.
 *
 * @param label what messages call it
 * @param names what headers call it, in lower case and without separators
 * @param largest a size, in the base unit, that no real value exceeds
 */
public record Quantity(String label, Pattern names, double largest, List<Unit> units) {
  public static final Quantity TIME =
      of(
          "time",
          "t|(elapsed|test|sim|cycle|rel|relative)?time(stamp)?|elapsed|datetime|zeit",
          Double.POSITIVE_INFINITY,
          Unit.SECOND,
          Unit.MILLISECOND,
          Unit.MINUTE,
          Unit.HOUR);

  public static final Quantity DISTANCE =
      of(
          "distance",
          "s|(cum|cumulative|total|route|road)?(dist|distance)(fromstart)?|pos|position"
              + "|odo|odometer|chainage|station|strecke|weg|distanz|entfernung",
          1e7,
          Unit.METRE,
          Unit.KILOMETRE,
          Unit.FOOT,
          Unit.MILE,
          Unit.YARD);

  public static final Quantity ELEVATION =
      of(
          "elevation",
          "z|h|(gps|road|enhanced)?(ele|elev|elevation|alt|altitude|height)|h.{1,2}he",
          9000,
          Unit.METRE,
          Unit.FOOT,
          Unit.KILOMETRE);

  public static final Quantity GRADE =
      of(
          "grade",
          "(road|cyc|true)?(grade|grad|gradient|slope|incline|inclination)|roadangle|steigung",
          1,
          Unit.PERCENT,
          Unit.FRACTION,
          Unit.DEGREE,
          Unit.RADIAN,
          Unit.PER_MILLE);

  public static final Quantity SPEED =
      speed(
          "speed",
          "v|(veh|vehicle|dyno|gps|obd|cyc|actual)?(speed|spd|vel|velocity)(front|rear)?"
              + "|geschwindigkeit");

  public static Quantity of(String label, String names, double largest, Unit... units) {
    return new Quantity(label, Pattern.compile(names), largest, List.of(units));
  }

  /** A quantity in the units of speed. */
  public static Quantity speed(String label, String names) {
    return of(
        label, names, 150, Unit.METRE_PER_SECOND, Unit.KILOMETRE_PER_HOUR, Unit.MILE_PER_HOUR);
  }

  Optional<Unit> unit(String text) {
    return units.stream().filter(unit -> unit.isSpelled(text)).findFirst();
  }
}
