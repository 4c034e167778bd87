package ecodrive.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Something that a column may hold.
 *
 * @param label what messages call it
 * @param names what headers call it, the most preferred first
 * @param largest a size, in the base unit, that no real value exceeds
 */
public record Quantity(String label, List<Name> names, double largest, List<Unit> units) {
  /**
   * Names in lower case and without separators.
   *
   * @param loose whether they fit so much that only a known unit confirms them
   */
  public record Name(Pattern pattern, boolean loose) {}

  /** The start of a loose name that is no average, limit or other statistic. */
  public static final String MOMENTARY =
      "(?!.*(avg|aver|mean|max|min(?!ute)|limit|trip|total|target|desired|diff|error"
          + "|schnitt|moyen|m[eé]di[ao]|средн|średn|gemidd|平均|평균))";

  /** The start of a receiver's channel, to which a bus logger adds the bus and the message. */
  private static final String RECEIVER = ".*(gps|gnss)(pos|position|altitude)?";

  public static final Quantity TIME =
      of(
              "time",
              "t|(elapsed|test|sim|cycle|rel|relative|device|log|local|utc|unix|epoch)?"
                  + "time(stamps?)?(utc|local)?|stamp|elapsed|datetime|zeit|zeitstempel",
              Double.POSITIVE_INFINITY,
              Unit.SECOND,
              Unit.MILLISECOND,
              Unit.MINUTE,
              Unit.HOUR,
              Unit.MICROSECOND,
              Unit.NANOSECOND)
          .orElse("gpstime|timegps|utc|epoch|date|uhrzeit|timeofday|temps|tiempo|tempo|время");

  public static final Quantity DISTANCE =
      length(
          "distance",
          "s|(cum|cumulative|total|route|road)?(dist|distance)(fromstart)?|pos|position"
              + "|odo|odometer|chainage|station|strecke|weg|distanz|entfernung");

  public static final Quantity ELEVATION =
      of(
              "elevation",
              "z|h|(road|enhanced)?(ele|elev|elv|elevation|alt|altitude|height)|h.{1,2}he",
              9000,
              Unit.METRE,
              Unit.FOOT,
              Unit.KILOMETRE)
          .orElse(
              "gps(ele|elev|elevation|alt|altitude|height|h.{1,2}he)"
                  + "|(altitude?|altitudine|altura|h.{1,2}he|hoogte|wysokość|высота)gps")
          .orLoosely(MOMENTARY + RECEIVER + "(altitude|elevation|height)");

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

  /** The vehicle's own speed goes before a receiver's, which lags and drops out. */
  public static final Quantity SPEED =
      speed(
              "speed",
              "v|vact|vss|(veh|vehicle|dyno|obd|cyc|actual)?(speed|spd|vel|velocity)"
                  + "(obd|sensor)?|(fahrzeug)?geschwindigkeit(obd)?"
                  + "|vitesse(duvéhicule|obd)|velocida(d|de)(delvehículo|doveículo|obd)"
                  + "|velocità(del)?(veicolo|obd)|prędkość(pojazdu|obd)|скорость(автомобиля|obd)")
          .orElse("(dyno|veh|vehicle)?(speed|spd|vel|velocity)(front|rear)")
          .orElse("gps(speed|spd|vel|velocity)|speedgps")
          .orLoosely(
              MOMENTARY
                  + "(?!.*(wind|air|fan|set|cruise|vert|lateral|lead|rel|sched|trace|ref))"
                  + ".*(speed|spd|veloci|geschwindigkeit|vitesse|snelheid|prędkość|скорость"
                  + "|швидкість|hastighet|rychlost|车速|車速|速度|속도).*");

  public static final Quantity LATITUDE =
      angle("latitude", 90, "(position)?(lat|latitude?)(ns)?|breite|breitengrad|широта")
          .orElse(RECEIVER + "(lat|latitude)");

  public static final Quantity LONGITUDE =
      angle(
              "longitude",
              360,
              "(position)?(lon|lng|long|longt?itude?)(ew)?|l.{1,2}nge|l.{1,2}ngengrad|долгота")
          .orElse(RECEIVER + "(lon|lng|long|longitude)");

  public static final Quantity TORQUE = torque("torque", "m|t|(engine|brake|eng)?(torque|trq|tq)");

  /** A quantity in the units of torque. */
  public static Quantity torque(String label, String names) {
    return of(label, names, 1e5, Unit.NEWTON_METRE, Unit.POUND_FOOT);
  }

  public static Quantity of(String label, String names, double largest, Unit... units) {
    return new Quantity(label, List.of(), largest, List.of(units)).orElse(names);
  }

  /** A quantity in the units of speed. */
  public static Quantity speed(String label, String names) {
    return of(
        label,
        names,
        150,
        Unit.METRE_PER_SECOND,
        Unit.KILOMETRE_PER_HOUR,
        Unit.MILE_PER_HOUR,
        Unit.KNOT);
  }

  /** A quantity in the units of distance. */
  public static Quantity length(String label, String names) {
    return of(label, names, 1e7, Unit.METRE, Unit.KILOMETRE, Unit.FOOT, Unit.MILE, Unit.YARD);
  }

  private static Quantity angle(String label, double largest, String names) {
    return of(label, names, largest, Unit.DEGREE, Unit.SEMICIRCLE);
  }

  /** This quantity with more names, for a table that has none of those before. */
  public Quantity orElse(String more) {
    return with(new Name(Pattern.compile(more), false));
  }

  /** Likewise, for names that count only with a known unit. */
  public Quantity orLoosely(String more) {
    return with(new Name(Pattern.compile(more), true));
  }

  private Quantity with(Name name) {
    List<Name> all = new ArrayList<>(names);
    all.add(name);
    return new Quantity(label, List.copyOf(all), largest, units);
  }

  boolean isCoordinate() {
    return equals(LATITUDE) || equals(LONGITUDE);
  }

  Optional<Unit> unit(String text) {
    return units.stream().filter(unit -> unit.isSpelled(text)).findFirst();
  }
}
