package ecodrive.internal.vehicle.driveline;

import ecodrive.internal.vehicle.powertrain.Curve;

/**
 * What an automatic gearbox chooses its gear by. The lines give an engine speed in rad/s over the
 * torque in N·m that a gear would need.
 *
 * @param down below which it leaves a gear
 * @param up above which it changes up even with no reserve
 * @param hysteresis how far above the lower line a higher gear must lie, in rad/s
 * @param reserve the share of the full load that a higher gear must leave unused
 */
public record ShiftLines(Curve down, Curve up, double hysteresis, double reserve) {
  /** Up to this share of its peak torque, an engine is kept at its lowest speeds. */
  private static final double LIGHT_LOAD = 0.35;

  /**
   * Usual lines for an engine. They rise with the load, the lower one from 7 to 40 % of the way
   * from idling to the top speed, and the upper one from 30 to 85 %.
   */
  public static ShiftLines suiting(Engine engine, double hysteresis, double reserve) {
    return new ShiftLines(line(engine, 0.07, 0.4), line(engine, 0.3, 0.85), hysteresis, reserve);
  }

  private static Curve line(Engine engine, double atLightLoad, double atPeakTorque) {
    double peak = engine.fullLoad().highest();
    double idle = engine.idleSpeed();
    double range = engine.topSpeed() - idle;
    return new Curve(
        new double[] {LIGHT_LOAD * peak, peak},
        new double[] {idle + atLightLoad * range, idle + atPeakTorque * range});
  }
}
