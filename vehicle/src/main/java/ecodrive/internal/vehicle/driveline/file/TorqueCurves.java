package ecodrive.internal.vehicle.driveline.file;

import static ecodrive.internal.vehicle.driveline.file.EngineTable.ENGINE_SPEED;

import ecodrive.internal.table.Quantity;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.vehicle.powertrain.Curve;
import java.util.List;

/** The bounds of an engine's torque in N·m over its speed in rad/s. The drag is negative. */
record TorqueCurves(Curve fullLoad, Curve drag) {
  private static final Quantity FULL_LOAD =
      Quantity.torque(
              "full-load torque",
              "(m|t|torque)?(full(load)?|fl|max(imum)?|wot)(torque|trq)?|voll?last(moment)?")
          .orElse("m|t|(engine|brake)?(torque|trq)");
  private static final Quantity DRAG =
      Quantity.torque(
          "drag torque",
          "(m|t|torque)?(drag|motoring|frict(ion)?|min(imum)?)(torque|trq)?|schlepp(moment)?");

  static TorqueCurves read(TextFile file) {
    EngineTable table =
        new EngineTable(file, List.of(ENGINE_SPEED, FULL_LOAD, DRAG), "rpm,full_load_nm,drag_nm");
    Curve fullLoad = table.curve(ENGINE_SPEED, FULL_LOAD);
    Curve stated = table.curve(ENGINE_SPEED, DRAG);
    // A friction torque is often stated by its size.
    double sign = table.value(DRAG, 0) > 0 ? -1 : 1;
    for (int row = 0; row < table.rows(); row++) {
      if (sign * table.value(DRAG, row) >= 0) {
        throw table.problem(DRAG, row, "must have the sign of the other rows, and cannot be 0");
      }
      if (table.value(FULL_LOAD, row) < 0) {
        throw table.problem(FULL_LOAD, row, "cannot be negative");
      }
    }
    if (fullLoad.highest() == 0) {
      throw file.problem("has no torque at full load, so the vehicle could never move");
    }
    return new TorqueCurves(
        fullLoad, Curve.sampled(stated.knots(), speed -> sign * stated.at(speed)));
  }
}
