package ecodrive.internal.vehicle.driveline.file;

import static ecodrive.internal.vehicle.driveline.Engine.RPM;

import ecodrive.internal.table.Quantity;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.vehicle.driveline.Axle;
import ecodrive.internal.vehicle.driveline.Driveline;
import ecodrive.internal.vehicle.driveline.Engine;
import ecodrive.internal.vehicle.driveline.FuelCutOff;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.internal.vehicle.driveline.ShiftLines;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Makes a driveline from a description and its tables. What the description leaves out is as in a
 * petrol car with an automatic gearbox, scaled by the engine's peak torque and idling speed.
 */
final class DrivelineBuilder {
  private static final Quantity SHIFT_TORQUE = Quantity.torque("torque", "m(shift)?|t|torque");
  private static final Quantity DOWN =
      EngineTable.engineSpeed("downshift speed", "n?down(shift)?(speed|rpm)?");
  private static final Quantity UP =
      EngineTable.engineSpeed("upshift speed", "n?up(shift)?(speed|rpm)?");

  private final Description stated;

  DrivelineBuilder(Description stated) {
    this.stated = stated;
  }

  Driveline build(TextFile fuel, TextFile limits, Optional<TextFile> shift) {
    Engine engine = engine(fuel, TorqueCurves.read(limits));
    Axle axle =
        new Axle(
            stated.number(Key.AXLE_RATIO),
            stated.number(Key.WHEEL_RADIUS),
            stated.numberOr(Key.AXLE_DRAG_FORCE, 0),
            stated.numberOr(Key.WHEEL_INERTIA_MASS, 0));
    return new Driveline(engine, gearbox(engine, shift), axle);
  }

  private Engine engine(TextFile fuel, TorqueCurves curves) {
    double peak = curves.fullLoad().highest();
    double idleRpm = stated.number(Key.IDLE_RPM);
    requireBelowTopSpeed(Key.IDLE_RPM, idleRpm, curves.fullLoad().lastKnot());
    return new Engine(
        FuelMapBuilder.build(fuel, curves, RPM * idleRpm),
        curves.fullLoad(),
        curves.drag(),
        stated.numberOr(Key.ENGINE_INERTIA, 1e-3 * peak),
        RPM * idleRpm,
        stated.numberOr(Key.AUXILIARY_POWER, 0),
        cutOff(idleRpm, peak),
        stated.numberOr(Key.RESTART_FUEL, 3e-3 * peak));
  }

  private FuelCutOff cutOff(double idleRpm, double peak) {
    double fired = stated.numberOr(Key.FIRED_DRAG_SHARE, 0.5);
    double overrun = stated.numberOr(Key.CUT_OFF_DRAG_SHARE, Math.max(fired, 0.8));
    if (overrun < fired) {
      throw stated.problem(Key.CUT_OFF_DRAG_SHARE, "cannot be below " + Key.FIRED_DRAG_SHARE);
    }
    double leastRpm = stated.numberOr(Key.CUT_OFF_RPM, 1.6 * idleRpm);
    double refireRpm = stated.numberOr(Key.REFIRE_RPM, 0.85 * leastRpm);
    if (refireRpm > leastRpm) {
      throw stated.problem(Key.REFIRE_RPM, "cannot be above " + Key.CUT_OFF_RPM);
    }
    return new FuelCutOff(
        fired,
        overrun,
        stated.numberOr(Key.CUT_OFF_DELAY, 1),
        RPM * leastRpm,
        RPM * refireRpm,
        stated.numberOr(Key.TIP_IN_FUEL, 1e-3 * peak));
  }

  private Gearbox gearbox(Engine engine, Optional<TextFile> shiftFile) {
    double idleRpm = stated.number(Key.IDLE_RPM);
    double launchRpm = stated.numberOr(Key.LAUNCH_RPM, 1.5 * idleRpm);
    requireBelowTopSpeed(Key.LAUNCH_RPM, launchRpm, engine.topSpeed());
    if (launchRpm < idleRpm) {
      throw stated.problem(Key.LAUNCH_RPM, "cannot be below " + Key.IDLE_RPM);
    }
    double hysteresis = RPM * stated.numberOr(Key.SHIFT_HYSTERESIS_RPM, 100);
    double reserve = stated.numberOr(Key.UPSHIFT_RESERVE, 0.15);
    return new Gearbox(
        gears(),
        stated.numberOr(Key.GEARBOX_DRAG_TORQUE, 0),
        RPM * launchRpm,
        new Gearbox.Shift(
            stated.numberOr(Key.SHIFT_TIME, 0.5),
            stated.numberOr(Key.SHIFT_TORQUE_SHARE, 0.5),
            stated.numberOr(Key.SHIFT_DWELL, 1.5)),
        shiftFile
            .map(file -> shiftLines(file, hysteresis, reserve))
            .orElseGet(() -> ShiftLines.suiting(engine, hysteresis, reserve)));
  }

  private List<Gearbox.Gear> gears() {
    List<Double> ratios = stated.numbers(Key.GEAR_RATIOS);
    List<Double> efficiencies =
        stated.has(Key.GEAR_EFFICIENCIES) ? stated.numbers(Key.GEAR_EFFICIENCIES) : List.of(0.93);
    if (ratios.size() > Gearbox.MOST_GEARS) {
      throw stated.problem(Key.GEAR_RATIOS, "has more than " + Gearbox.MOST_GEARS + " gears");
    }
    if (efficiencies.size() != 1 && efficiencies.size() != ratios.size()) {
      throw stated.problem(
          Key.GEAR_EFFICIENCIES, "needs one value, or one for each of " + ratios.size() + " gears");
    }
    List<Gearbox.Gear> gears = new ArrayList<>();
    for (int i = 0; i < ratios.size(); i++) {
      if (i > 0 && ratios.get(i) >= ratios.get(i - 1)) {
        throw stated.problem(
            Key.GEAR_RATIOS,
            "must fall from gear to gear, but that of gear " + (i + 1) + " does not");
      }
      gears.add(new Gearbox.Gear(ratios.get(i), efficiencies.get(i % efficiencies.size())));
    }
    return gears;
  }

  private static ShiftLines shiftLines(TextFile file, double hysteresis, double reserve) {
    EngineTable table =
        new EngineTable(file, List.of(SHIFT_TORQUE, DOWN, UP), "torque_nm,down_rpm,up_rpm");
    for (int row = 0; row < table.rows(); row++) {
      if (table.value(UP, row) < table.value(DOWN, row)) {
        throw table.problem(UP, row, "lies below the " + DOWN.label());
      }
    }
    return new ShiftLines(
        table.curve(SHIFT_TORQUE, DOWN), table.curve(SHIFT_TORQUE, UP), hysteresis, reserve);
  }

  private void requireBelowTopSpeed(Key key, double rpm, double topSpeed) {
    if (RPM * rpm >= topSpeed) {
      String top = Decimals.rounded(topSpeed / RPM, 0);
      throw stated.problem(key, "must be below the " + top + " rpm at which the full load ends");
    }
  }
}
