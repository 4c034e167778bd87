package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;

/**
 * How far the real fuel cut-off lies below the model's just now, as the meter shows it. A steady
 * map knows nothing of gears or rotating masses, and a glide that misses the cut-off saves nothing.
 *
 * @param force per mass, in m/s²; zero or more
 * @param glidingFor how long the wheel force has been within the trimmed cut-off, in s. A reading
 *     of no fuel sets it back to the time that the meter takes to settle.
 */
public record CutOffTrim(double force, double glidingFor) {
  public static final CutOffTrim NONE = new CutOffTrim(0, 0);

  /** A cut-off comes late, so the meter is believed only after this time in a glide, in s. */
  private static final double SETTLING_TIME = 2.6;

  /** A lag that has been learned adds so many times itself, for the pulse before to die away. */
  private static final double LAGS = 3.5;

  /** While the engine burns, the trim grows at this rate, in m/s³, up to this much. */
  private static final double GROWTH = 0.04;

  private static final double MOST = 0.2;

  /** While it does not, the trim fades with this time constant, in s. */
  private static final double FADING_TIME = 40;

  /**
   * After a sample, with a fuel rate in g/s. The meter's lag and the time elapsed are in s.
   *
   * @param edge of the cut-off as it is known, per mass; 0 while there is none
   */
  public CutOffTrim update(
      EnergyModel energy,
      State state,
      double edge,
      double fuelRate,
      double meterLag,
      double elapsed) {

    if (edge == 0 || state.force() > edge - force + EnergyModel.RAMP / 4) {
      return new CutOffTrim(force, 0);
    }
    double settled = SETTLING_TIME + LAGS * meterLag;
    double time = glidingFor + elapsed;
    if (time < settled) {
      return new CutOffTrim(force, time);
    }
    if (energy.costOf(fuelRate) <= energy.rate(state.speed(), edge + EnergyModel.RAMP) / 2) {
      return new CutOffTrim(Numbers.lowPass(force, 0, elapsed, FADING_TIME), settled);
    }
    // A slow meter has to show fuel for a while on end, or its noise would ratchet the trim up.
    boolean lasts = time >= settled + LAGS * meterLag;
    return new CutOffTrim(lasts ? Math.min(MOST, force + GROWTH * elapsed) : force, time);
  }
}
