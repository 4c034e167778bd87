package ecodrive.internal.vehicle.driveline.file;

import static ecodrive.internal.table.Quantity.TORQUE;
import static ecodrive.internal.vehicle.driveline.file.EngineTable.ENGINE_SPEED;

import ecodrive.internal.table.Grid;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.vehicle.driveline.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The points of an engine's fuel map: rates or specific consumptions, in rows or in a grid. */
final class FuelMapFile {
  /** Of petrol and diesel alike, in J/g. */
  private static final double HEATING_VALUE = 42_700;

  /** No engine's best efficiency lies outside these, so a unit must be wrong. */
  private static final double LEAST_EFFICIENCY = 0.1;

  private static final double GREATEST_EFFICIENCY = 0.7;

  private static final Quantity RATE =
      Quantity.of(
          "fuel rate",
          "fuel(mass)?(rate|flow(rate)?|consumption)?|fc(enginetestbed)?|mf(uel)?|verbrauch",
          1e4,
          Unit.GRAM_PER_SECOND,
          Unit.GRAM_PER_HOUR,
          Unit.KILOGRAM_PER_HOUR,
          Unit.KILOGRAM_PER_SECOND,
          Unit.MILLIGRAM_PER_SECOND);
  private static final Quantity SPECIFIC =
      Quantity.of(
          "specific consumption",
          "b?sfc|be|(brake)?specific(fuel)?consumption|fuel(consumption)?",
          1,
          Unit.GRAM_PER_KILOWATT_HOUR);

  private FuelMapFile() {}

  /** The points of an engine with these curves, which a real engine could have. */
  static List<FuelPoint> read(TextFile file, TorqueCurves curves) {
    List<FuelPoint> points =
        new ArrayList<>(
            Grid.find(file, RATE).map(grid -> ofGrid(file, grid)).orElseGet(() -> ofRows(file)));
    // A zero fills the cells that the engine cannot reach.
    points.removeIf(
        point ->
            point.speed() == 0
                || (point.rate() == 0 && point.torque() > curves.fullLoad().at(point.speed())));
    double best = 0;
    for (FuelPoint point : points) {
      double power = point.speed() * point.torque();
      if (point.rate() < 0) {
        throw problem(file, point, "is negative");
      }
      if (power > GREATEST_EFFICIENCY * HEATING_VALUE * point.rate()) {
        throw problem(file, point, "holds too little energy for that power; check the units");
      }
      best = power > 0 ? Math.max(best, power / (HEATING_VALUE * point.rate())) : best;
    }
    if (best < LEAST_EFFICIENCY) {
      throw file.problem(
          "the engine's best efficiency would be %s %%; check the units"
              .formatted(Decimals.rounded(100 * best, 2)));
    }
    return points;
  }

  private static List<FuelPoint> ofRows(TextFile file) {
    EngineTable table =
        new EngineTable(file, List.of(ENGINE_SPEED, RATE, SPECIFIC), "rpm,torque_nm,fuel_gps");
    boolean specific = !table.has(RATE) && table.has(SPECIFIC);
    List<FuelPoint> points = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      double speed = table.value(ENGINE_SPEED, row);
      double torque = table.value(TORQUE, row);
      if (!specific) {
        points.add(new FuelPoint(table.line(row), speed, torque, table.value(RATE, row)));
      } else if (torque > 0) {
        double rate = table.value(SPECIFIC, row) * speed * torque;
        points.add(new FuelPoint(table.line(row), speed, torque, rate));
      }
    }
    return points;
  }

  private static List<FuelPoint> ofGrid(TextFile file, Grid grid) {
    if (grid.entries().size() > EngineTable.MAX_ROWS) {
      throw file.problem("has more cells than the limit of " + EngineTable.MAX_ROWS);
    }
    Optional<Unit> specific = grid.unitOf(SPECIFIC);
    Unit unit =
        specific
            .or(() -> grid.unitOf(RATE))
            .orElseThrow(
                () ->
                    file.problem(
                        "is a grid that does not say what its cells are in;"
                            + " write g/s, g/h, kg/h or g/kWh in its corner or above it"));
    double speedFactor = grid.unitOf(ENGINE_SPEED).orElse(Unit.REVOLUTION_PER_MINUTE).factor();
    double torqueFactor = grid.unitOf(TORQUE).orElse(Unit.NEWTON_METRE).factor();
    // The torques start near zero, and the speeds at idling.
    boolean rowsAreSpeeds =
        grid.entries().stream().mapToDouble(Grid.Entry::row).min().orElse(0)
            > grid.entries().stream().mapToDouble(Grid.Entry::column).min().orElse(0);
    List<FuelPoint> points = new ArrayList<>();
    for (Grid.Entry entry : grid.entries()) {
      double speed = speedFactor * (rowsAreSpeeds ? entry.row() : entry.column());
      double torque = torqueFactor * (rowsAreSpeeds ? entry.column() : entry.row());
      if (speed < 0 || speed > ENGINE_SPEED.largest() || Math.abs(torque) > TORQUE.largest()) {
        throw file.problem(entry.line(), "no engine has the speed and the torque of this row");
      }
      if (specific.isEmpty() || torque > 0) {
        double rate = unit.factor() * entry.value() * (specific.isEmpty() ? 1 : speed * torque);
        points.add(new FuelPoint(entry.line(), speed, torque, rate));
      }
    }
    return points;
  }

  private static IllegalArgumentException problem(TextFile file, FuelPoint point, String cause) {
    return file.problem(
        point.line(),
        "the fuel rate of %s g/s at %s rpm and %s Nm %s"
            .formatted(
                Decimals.rounded(point.rate(), 6),
                Decimals.rounded(point.speed() / Engine.RPM, 1),
                Decimals.rounded(point.torque(), 1),
                cause));
  }
}
