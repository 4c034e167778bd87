package ecodrive.vehicle;

import ecodrive.internal.table.Column;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.OutputFile;
import ecodrive.internal.text.TextFile;
import ecodrive.vehicle.EnergyMap.Point;
import ecodrive.vehicle.EnergyMap.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Energy maps as files: a table of speed, wheel force, and the fuel rate or the battery's power.
 */
public final class EnergyMaps {
  private static final int MAX_MEGABYTES = 16;
  private static final String AXES = "speed_mps,wheel_force_n,";
  private static final String FUEL_COLUMN = "fuel_rate_gps";
  private static final String BATTERY_COLUMN = "battery_power_w";

  private static final Quantity FORCE =
      Quantity.of(
          "wheel force",
          "f|(wheel|tractive|traction)?force",
          1e7,
          Unit.NEWTON,
          Unit.KILONEWTON,
          Unit.POUND_FORCE);
  private static final Quantity FUEL_RATE =
      Quantity.of(
          "fuel rate",
          "fuel(mass)?(rate|flow)?",
          1e4,
          Unit.GRAM_PER_SECOND,
          Unit.KILOGRAM_PER_HOUR,
          Unit.GRAM_PER_HOUR,
          Unit.KILOGRAM_PER_SECOND,
          Unit.MILLIGRAM_PER_SECOND);
  private static final Quantity BATTERY_POWER =
      Quantity.of(
          "battery power",
          "(battery|batt|electric|electrical)power",
          1e9,
          Unit.WATT,
          Unit.KILOWATT);

  private EnergyMaps() {}

  /**
   * Reads a map of at most 16 MB, with units in its header and its rows in any order.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static EnergyMap read(Path path) {
    TextFile file = TextFile.read(path, MAX_MEGABYTES);
    List<Quantity> quantities = List.of(Quantity.SPEED, FORCE, FUEL_RATE, BATTERY_POWER);
    Table table = Table.read(file, quantities, AXES + FUEL_COLUMN);
    boolean electric = table.has(BATTERY_POWER);
    if (electric && table.has(FUEL_RATE)) {
      throw file.problem(
          "has both a fuel rate and a battery power, but a map holds one; delete the other");
    }
    if (!electric && !table.has(FUEL_RATE)) {
      throw table.lacks(
          "fuel rate or battery power",
          List.of(FUEL_RATE, BATTERY_POWER),
          FUEL_COLUMN + " or " + BATTERY_COLUMN);
    }
    List<Point> points = points(table, electric ? BATTERY_POWER : FUEL_RATE);
    if (points.stream().noneMatch(point -> point.force() > 0)) {
      throw file.problem("has no positive wheel force, so the vehicle could never move");
    }
    try {
      return new EnergyMap(electric ? Source.BATTERY : Source.FUEL, points);
    } catch (IllegalArgumentException e) {
      throw file.problem(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Writes a map, whole or not at all, so that {@link #read} gives an equal one.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static void write(Path path, EnergyMap map) {
    StringBuilder text = new StringBuilder(AXES);
    text.append(map.source() == Source.FUEL ? FUEL_COLUMN : BATTERY_COLUMN).append('\n');
    for (Point point : map.points()) {
      text.append(Decimals.exact(point.speed())).append(',');
      text.append(Decimals.exact(point.force())).append(',');
      text.append(Decimals.exact(point.rate())).append('\n');
    }
    OutputFile.write(path, text.toString());
  }

  private static List<Point> points(Table table, Quantity rate) {
    List<Point> points = new ArrayList<>();
    Map<Point, Integer> rowAt = new HashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      double speed = cell(table, Quantity.SPEED, row, false);
      double force = cell(table, FORCE, row, true);
      double value = cell(table, rate, row, rate.equals(BATTERY_POWER));
      Integer earlier = rowAt.putIfAbsent(new Point(speed, force, 0), row);
      if (earlier == null) {
        points.add(new Point(speed, force, value));
      } else if (table.column(rate).value(earlier) != value) {
        throw table.problem(
            row,
            "line " + table.line(earlier) + " gives this speed and force another " + rate.label());
      }
    }
    return points;
  }

  private static double cell(Table table, Quantity quantity, int row, boolean signed) {
    Column column = table.column(quantity);
    double value = column.required(row);
    if (value < 0 && !signed) {
      throw column.problem(row, "cannot be negative");
    }
    if (Math.abs(value) > quantity.largest()) {
      throw column.problem(row, "is too large for a " + quantity.label() + "; check its unit");
    }
    return value;
  }
}
