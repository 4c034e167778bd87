package ecodrive.internal.controller.memory;

import static ecodrive.internal.controller.memory.Fields.row;
import static ecodrive.internal.controller.memory.SamplesCsv.LARGEST_VALUE;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.Controls;
import ecodrive.internal.controller.model.PedalCurves;
import ecodrive.internal.controller.model.SpeedLoop;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.EnergyUsed;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.text.TextFile;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A stored trip's small file: all but its samples, sealed by a checksum in its last row.
 *
 * @param receipt by which the run that stored the trip finds it again
 * @param samplesChecksum of the trip's other file
 */
record SummaryCsv(RoadKey road, TripSummary summary, long receipt, String samplesChecksum) {
  static final String NAME = "summary.csv";
  static final int MOST_MEGABYTES = 1;

  private static final String SEAL = "crc32";
  private static final double SMALLEST_POSITIVE = 1e-9;

  /** Refuses a summary that {@link #read} would not take back. */
  String write() {
    VehicleEstimate estimate = summary.estimate();

    StringBuilder text =
        new StringBuilder(Manifest.OPENING)
            .append(row("route.id", Fields.escape(road.id())))
            .append(row("route.length_m", road.length()))
            .append(row("mode", summary.mode().name().toLowerCase(Locale.ROOT)))
            .append(row("deadline_s", summary.deadline()))
            .append(row("arrival_s", summary.arrival()))
            .append(row("on_time", summary.onTime()))
            .append(row("hindered", summary.hindered()))
            .append(row("traffic_reserve_s", summary.trafficReserve()))
            .append(row("fuel_g", summary.used().fuel()))
            .append(row("battery_j", summary.used().battery()))
            .append(row("rules", HexFormat.of().toHexDigits(summary.rules())))
            .append(row("tuning", HexFormat.of().toHexDigits(summary.tuning())))
            .append(row("keep", joined(summary.keep())))
            .append(row("estimate.mass_kg", estimate.mass()))
            .append(row("estimate.drag_factor_kgpm", estimate.dragFactor()))
            .append(row("estimate.time_constant_s", estimate.timeConstant()))
            .append(row("estimate.dead_time_s", estimate.deadTime()))
            .append(row("estimate.max_power_w", estimate.maxPower()))
            .append(row("estimate.coast_force_n", estimate.commandMap().coastForce()))
            .append(row("estimate.creep_force_n", estimate.commandMap().creepForce()))
            .append(row("estimate.brake_deadband_n", estimate.commandMap().deadband()))
            .append(row("estimate.traction_gain", estimate.commandMap().tractionGain()))
            .append(row("estimate.brake_gain", estimate.commandMap().brakeGain()))
            .append(
                row("actuation", estimate.controls().actuation().name().toLowerCase(Locale.ROOT)))
            .append(row("estimate.pedal_terms", joined(estimate.controls().pedals())))
            .append(row("estimate.speed_loop_lag_s", estimate.controls().loop().lag()))
            .append(row("estimate.speed_loop_droop_s", estimate.controls().loop().droop()))
            .append(row("force_measured", estimate.forceMeasured()));
    for (VehicleParameter parameter : VehicleParameter.values()) {
      text.append(row(parameter.key(), parameter.of(summary.vehicle())));
    }
    text.append(row("receipt", HexFormat.of().toHexDigits(receipt)));
    text.append(row("samples.crc32", samplesChecksum));
    String sealed = seal(text.toString());
    read(new TextFile(NAME, sealed));
    return sealed;
  }

  private static String joined(List<?> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  static String seal(String rows) {
    return rows + row(SEAL, Fields.checksum(rows));
  }

  static SummaryCsv read(TextFile file) {
    String text = file.text();
    String rows = text.substring(0, text.lastIndexOf("\n" + SEAL + ",") + 1);
    if (!text.equals(seal(rows))) {
      throw brokenSeal(file);
    }
    Manifest.checkVersion(file);
    Fields fields = new Fields(file);
    String id = fields.get("route.id", Fields::unescape);
    return new SummaryCsv(
        RoadKey.of(id, fields.number("route.length_m", 0, LARGEST_VALUE)),
        summary(fields),
        fields.get("receipt", HexFormat::fromHexDigitsToLong),
        fields.text("samples.crc32"));
  }

  static IllegalArgumentException brokenSeal(TextFile file) {
    return file.problem("was cut short or edited: its checksum does not match");
  }

  private static TripSummary summary(Fields fields) {
    return new TripSummary(
        fields.get("mode", name -> Mode.valueOf(name.toUpperCase(Locale.ROOT))),
        Vehicle.of(parameter -> declared(fields, parameter)),
        estimate(fields),
        fields.get("rules", HexFormat::fromHexDigitsToLong),
        fields.get("tuning", HexFormat::fromHexDigitsToLong),
        fields.number("deadline_s", SMALLEST_POSITIVE, LARGEST_VALUE),
        fields.number("arrival_s", 0, LARGEST_VALUE),
        fields.flag("on_time"),
        fields.flag("hindered"),
        used(fields),
        fields.get("keep", cell -> split(cell, Integer::valueOf)),
        reserve(fields));
  }

  /** Version 1 took every actuator for ideal, and every wheel force for measured. */
  private static VehicleEstimate estimate(Fields fields) {
    VehicleEstimate estimate =
        new VehicleEstimate(
            fields.number("estimate.mass_kg", SMALLEST_POSITIVE, LARGEST_VALUE),
            fields.number("estimate.drag_factor_kgpm", 0, LARGEST_VALUE),
            fields.number("estimate.time_constant_s", SMALLEST_POSITIVE, LARGEST_VALUE),
            fields.number("estimate.dead_time_s", 0, LARGEST_VALUE),
            fields.number("estimate.max_power_w", SMALLEST_POSITIVE, Double.POSITIVE_INFINITY));
    if (!fields.has("force_measured")) {
      return estimate;
    }
    return estimate.withActuator(
        new CommandMap(
            fields.number("estimate.coast_force_n", -LARGEST_VALUE, 0),
            fields.number("estimate.creep_force_n", 0, LARGEST_VALUE),
            fields.number("estimate.brake_deadband_n", 0, LARGEST_VALUE),
            gain(fields, "estimate.traction_gain"),
            gain(fields, "estimate.brake_gain")),
        controls(fields),
        fields.flag("force_measured"));
  }

  /** Versions 1 and 2 drove by force. */
  private static Controls controls(Fields fields) {
    if (!fields.has("actuation")) {
      return Controls.FORCES;
    }
    return new Controls(
        fields.get("actuation", name -> Actuation.valueOf(name.toUpperCase(Locale.ROOT))),
        fields.get("estimate.pedal_terms", SummaryCsv::pedalTerms),
        new SpeedLoop(
            fields.number("estimate.speed_loop_lag_s", 0, SpeedLoop.LONGEST),
            fields.number("estimate.speed_loop_droop_s", 0, SpeedLoop.LONGEST)));
  }

  private static List<Double> pedalTerms(String cell) {
    List<Double> terms = split(cell, Double::valueOf);
    if (!PedalCurves.areTerms(terms)) {
      throw new IllegalArgumentException("no pedal has these terms");
    }
    return terms;
  }

  /** Versions 1 and 2 learned no gains. */
  private static double gain(Fields fields, String name) {
    return fields.has(name) ? fields.number(name, 0.1, 10) : 1;
  }

  /** Versions 1 and 2 do not say, so a hindered trip may have needed all of its time. */
  private static double reserve(Fields fields) {
    String name = fields.has("traffic_reserve_s") ? "traffic_reserve_s" : "deadline_s";
    return fields.number(name, 0, LARGEST_VALUE);
  }

  /** Version 1 knew no battery. */
  private static EnergyUsed used(Fields fields) {
    double most = Double.MAX_VALUE;
    return new EnergyUsed(
        fields.number("fuel_g", 0, most),
        fields.has("battery_j") ? fields.number("battery_j", -most, most) : 0);
  }

  /** A trip from before a parameter existed was driven with its default. */
  private static double declared(Fields fields, VehicleParameter parameter) {
    return fields.has(parameter.key())
        ? fields.number(parameter.key(), parameter.min(), parameter.max())
        : parameter.defaultValue();
  }

  private static <T> List<T> split(String cell, Function<String, T> parser) {
    return cell.isEmpty() ? List.of() : Arrays.stream(cell.split(" ", -1)).map(parser).toList();
  }
}
