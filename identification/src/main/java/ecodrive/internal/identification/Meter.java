package ecodrive.internal.identification;

import static ecodrive.internal.table.Quantity.MOMENTARY;

import ecodrive.internal.table.Column;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.vehicle.EnergyMap.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a log says of the energy used, by row: fuel itself, or else the air that burnt it, or else a
 * battery's power.
 *
 * @param rate in g/s or W
 * @param total in g since any start
 */
record Meter(
    Source source, Optional<IntToDoubleFunction> rate, Optional<IntToDoubleFunction> total) {
  /** Grams of air that burn a gram of petrol. */
  private static final double STOICHIOMETRIC = 14.7;

  /** In g/L. A diesel runs lean by a ratio that changes all the time. */
  private static final double LIGHTEST_DIESEL = 800;

  /** In V. Below it, a battery starts an engine and does not drive. */
  private static final double LOWEST_TRACTION_VOLTAGE = 30;

  private static final String BATTERY =
      MOMENTARY
          + "(?!.*(cell|module|block|12v|aux|lv|avail|allow|charger|heat|android))"
          + ".*(batt|hv|pack|reess|^ess|^bms).*";

  /** With nothing more but a unit, as in LeafSpy's "Pack Volts". */
  private static final String PACK = "(hv|traction)?(batt(ery)?)?(pack|batt(ery)?)";

  private static final Quantity MASS_RATE =
      fuelRate(
          "fuel rate",
          500,
          Unit.GRAM_PER_SECOND,
          Unit.KILOGRAM_PER_HOUR,
          Unit.GRAM_PER_HOUR,
          Unit.KILOGRAM_PER_SECOND,
          Unit.MILLIGRAM_PER_SECOND);

  /** Of what a car logs in litres an hour, all but a few are fuel, in any language. */
  private static final Quantity VOLUME_RATE =
      fuelRate(
              "fuel flow",
              0.5,
              Unit.MILLILITRE_PER_SECOND,
              Unit.LITRE_PER_HOUR,
              Unit.LITRE_PER_SECOND,
              Unit.MILLILITRE_PER_MINUTE,
              Unit.US_GALLON_PER_HOUR,
              Unit.US_GALLON_PER_MINUTE)
          .orLoosely(
              MOMENTARY
                  + ".*(consum|consom|verbrauch|verbruik|kraftstoff|combust"
                  + "|carbur|paliw|расход|fuel).*");

  private static final String TOTAL_NAMES =
      "(cum|cumulative|total)?fuel(used|consumed|mass|cum|cumulative)?(trip)?";
  private static final String OTHER_TOTALS = "fuel(used)?total|tripfuel(used)?";
  private static final Quantity MASS_USED =
      Quantity.of("fuel used", TOTAL_NAMES, 1e7, Unit.GRAM, Unit.KILOGRAM, Unit.MILLIGRAM)
          .orElse(OTHER_TOTALS);
  private static final Quantity VOLUME_USED =
      Quantity.of("volume used", TOTAL_NAMES, 1e5, Unit.LITRE, Unit.MILLILITRE, Unit.US_GALLON)
          .orElse(OTHER_TOTALS);
  private static final Quantity AIR_FLOW =
      Quantity.of(
              "air flow",
              "maf(sensor)?(airflow)?(rate)?|massairflow(rate)?(sensor)?|airflow(rate)?",
              2000,
              Unit.GRAM_PER_SECOND,
              Unit.KILOGRAM_PER_HOUR,
              Unit.POUND_PER_MINUTE)
          .orLoosely(
              MOMENTARY
                  + "(?!.*fuel).*(maf|airflow|airmass|luftmasse|luchtmassa|débitdair"
                  + "|(flujo|caudal|fluxo).*(aire|ar)|расходвоздуха).*");
  private static final Quantity MIXTURE =
      Quantity.of("air-fuel ratio", "airfuelratio(measured)?|afr|lambda", 1000, Unit.FRACTION);
  private static final Quantity POWER =
      Quantity.of("battery power", "(hv)?batt(ery)?power|preesst", 2e6, Unit.WATT, Unit.KILOWATT)
          .orLoosely(BATTERY + "(power|pwr|leistung).*|" + PACK);
  private static final Quantity VOLTAGE =
      Quantity.of("battery voltage", "hvbatt(ery)?volt(age|s)?", 2000, Unit.VOLT)
          .orLoosely(BATTERY + "(volt|spannung).*|" + PACK)
          .orElse("(dc)?volt(age|s)?");
  private static final Quantity CURRENT =
      Quantity.of("battery current", "hvbatt(ery)?(curr|current|amps)", 5000, Unit.AMPERE)
          .orLoosely(BATTERY + "(curr|amps|strom).*|" + PACK)
          .orElse("(dc)?(current|amps)");

  private static final List<Quantity> FUEL =
      List.of(MASS_USED, VOLUME_USED, MASS_RATE, VOLUME_RATE);

  static final List<Quantity> QUANTITIES =
      Stream.concat(FUEL.stream(), Stream.of(AIR_FLOW, MIXTURE, POWER, VOLTAGE, CURRENT)).toList();

  /** VECTO corrects its map's fuel in steps, and the last one that it wrote counts. */
  private static Quantity fuelRate(String label, double largest, Unit... units) {
    return Quantity.of(
            label,
            "(engine)?fuel(flow|rate|flowrate)(hour)?|fuel(cons|consumption)?|fc|fcfinal(mod)?",
            largest,
            units)
        .orElse("fcwhtcc")
        .orElse("fcauxc")
        .orElse("fcmap")
        .orElse("(?!.*(avg|aver|mean)).*fuel.*(flow|rate).*");
  }

  /** Refuses a table that has no meter. */
  static void requireColumns(Table table) {
    boolean burns = FUEL.stream().anyMatch(fuel -> isGiven(table, fuel)) || isLive(table, AIR_FLOW);
    if (!burns && !hasBattery(table)) {
      throw missing(table);
    }
  }

  /**
   * The meter of a table that has one, and whose volumes are of a fuel of this density, in g/L.
   *
   * @param atEveryRow fills in a column between its readings
   */
  static Meter of(
      Table table,
      double density,
      UnaryOperator<IntToDoubleFunction> atEveryRow,
      Consumer<String> notes) {
    Optional<IntToDoubleFunction> rate = fuel(table, MASS_RATE, VOLUME_RATE, density);
    Optional<IntToDoubleFunction> total = fuel(table, MASS_USED, VOLUME_USED, density);
    if ((rate.isPresent() && !isGiven(table, MASS_RATE))
        || (total.isPresent() && !isGiven(table, MASS_USED))) {
      notes.accept("the fuel weighs " + Decimals.rounded(density, 1) + " g/L (--fuel-density)");
    }
    if (rate.isEmpty() && total.isEmpty() && isLive(table, AIR_FLOW)) {
      rate = Optional.of(fromAir(table, density, atEveryRow, notes));
    }
    if (rate.isPresent() || total.isPresent()) {
      if (hasBattery(table)) {
        notes.accept("the log has a traction battery too, which the fit does not describe");
      }
      return new Meter(Source.FUEL, rate.map(atEveryRow), total.map(atEveryRow));
    }
    return new Meter(Source.BATTERY, Optional.of(battery(table, atEveryRow)), Optional.empty());
  }

  /** A column's values in its base unit, unless one is too large to be true. */
  static IntToDoubleFunction checked(Table table, Quantity quantity) {
    Column column = table.column(quantity);
    if (column.largestRaw() * column.unit().factor() > quantity.largest()) {
      throw column.problem(
          column.rowOfLargest(),
          "is no %s of a road vehicle in %s; check the unit, or empty the cell"
              .formatted(quantity.label(), column.unit().symbol()));
    }
    return column::value;
  }

  private static Optional<IntToDoubleFunction> fuel(
      Table table, Quantity mass, Quantity volume, double density) {
    if (isGiven(table, mass)) {
      return Optional.of(checked(table, mass));
    }
    if (!isGiven(table, volume)) {
      return Optional.empty();
    }
    IntToDoubleFunction litres = checked(table, volume);
    return Optional.of(row -> density * litres.applyAsDouble(row));
  }

  /** A column of fuel without a known unit counts, and is refused, only if there is no other. */
  private static boolean isGiven(Table table, Quantity fuel) {
    boolean anyUnit =
        QUANTITIES.stream().anyMatch(q -> isMeter(q) && table.hasWithUnit(q) && isLive(table, q));
    return isLive(table, fuel) && (table.hasWithUnit(fuel) || !anyUnit);
  }

  private static boolean isMeter(Quantity quantity) {
    return FUEL.contains(quantity) || quantity.equals(AIR_FLOW) || quantity.equals(POWER);
  }

  /** Apps write 0 throughout for a sensor that the car does not have. */
  private static boolean isLive(Table table, Quantity quantity) {
    return table.has(quantity) && table.peek(quantity).map(c -> c.largestRaw() > 0).orElse(true);
  }

  private static IntToDoubleFunction fromAir(
      Table table,
      double density,
      UnaryOperator<IntToDoubleFunction> atEveryRow,
      Consumer<String> notes) {
    IntToDoubleFunction air = checked(table, AIR_FLOW);
    String name = TextFile.quote(table.column(AIR_FLOW).name());
    if (table.peek(MIXTURE).filter(column -> column.largestRaw() > 0).isPresent()) {
      Column mixture = table.column(MIXTURE).orIn(Unit.FRACTION);
      boolean isLambda =
          mixture.name().toLowerCase(Locale.ROOT).contains("lambda")
              || mixture.largestRaw() < STOICHIOMETRIC / 2;
      IntToDoubleFunction ratio =
          atEveryRow.apply(row -> mixture.raw(row) * (isLambda ? STOICHIOMETRIC : 1));
      notes.accept("no fuel is logged: it is taken as " + name + " over the air-fuel ratio");
      // A cold sensor reads 0 or nothing.
      return row ->
          air.applyAsDouble(row)
              / (ratio.applyAsDouble(row) > STOICHIOMETRIC / 2
                  ? ratio.applyAsDouble(row)
                  : STOICHIOMETRIC);
    }
    if (density >= LIGHTEST_DIESEL) {
      throw table.lacks(
          "fuel, which a diesel's air flow alone does not tell,",
          List.of(VOLUME_RATE, MIXTURE),
          "\"fuel rate [L/h]\" or \"lambda\"");
    }
    notes.accept(
        "no fuel is logged: it is taken as %s / %s, as for petrol; that hides the cut-off"
            .formatted(name, STOICHIOMETRIC));
    return row -> air.applyAsDouble(row) / STOICHIOMETRIC;
  }

  private static boolean hasBattery(Table table) {
    return isLive(table, POWER)
        || (isLive(table, CURRENT)
            && table.has(VOLTAGE)
            && table.peek(VOLTAGE).map(c -> c.largestRaw() > LOWEST_TRACTION_VOLTAGE).orElse(true));
  }

  private static IntToDoubleFunction battery(
      Table table, UnaryOperator<IntToDoubleFunction> atEveryRow) {
    if (isLive(table, POWER)) {
      return atEveryRow.apply(checked(table, POWER));
    }
    table.column(VOLTAGE).orIn(Unit.VOLT);
    table.column(CURRENT).orIn(Unit.AMPERE);
    IntToDoubleFunction volts = atEveryRow.apply(checked(table, VOLTAGE));
    IntToDoubleFunction amperes = atEveryRow.apply(checked(table, CURRENT));
    return row -> volts.applyAsDouble(row) * amperes.applyAsDouble(row);
  }

  private static IllegalArgumentException missing(Table table) {
    Optional<String> dead =
        QUANTITIES.stream()
            .filter(Meter::isMeter)
            .flatMap(q -> table.peek(q).map(Column::name).stream())
            .findFirst();
    return table.lacks(
        "fuel, air flow or battery power"
            + dead.map(name -> " (" + TextFile.quote(name) + " is 0 throughout)").orElse(""),
        QUANTITIES,
        "\"fuel rate [L/h]\", \"MAF [g/s]\" or \"battery power [kW]\"");
  }
}
