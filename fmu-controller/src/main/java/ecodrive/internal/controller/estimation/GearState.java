package ecodrive.internal.controller.estimation;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.vehicle.driveline.Engine;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;

/**
 * The gear that the vehicle reports, and what follows from it for the next request. Units are SI.
 *
 * @param gear 0 out of gear; negative until one has been reported
 * @param held for how long it has been so
 * @param highest the highest that may be requested on this trip. A gear that was never driven is
 *     tried with a hopeful ratio, and is given up if the engine turns out to lug in it.
 * @param unmet for how long it has done so, or for how long a gear has been awaited
 * @param restarts of the engine on this trip
 */
public record GearState(
    int gear, double held, double engineSpeed, int highest, double unmet, int restarts) {
  public static final GearState UNKNOWN = new GearState(-1, 0, 0, Gearbox.MOST_GEARS, 0, 0);

  /** The force is back this long after a change of gear is reported. */
  private static final double SHIFT_TIME = 1.4;

  /** A gear is kept for so long if it can be, or what a shift loses would call for the next. */
  private static final double DWELL = 2.9;

  /** Long enough for the ratio to be read off. */
  private static final double LONGEST_LUGGING = 2.2;

  /** Some gearboxes stay in neutral at rest until they are asked for a force. */
  private static final double LONGEST_ENGAGING = 3;

  /** An engine's usual inertia for each kg of its vehicle, and a force per mass that matters. */
  private static final double ENGINE_INERTIA = 1.2e-4;

  private static final double NOTICEABLE = 0.02;

  /** Below this speed the clutch slips, and the engine turns by itself. */
  private static final double SLIPPING = 1.2;

  /** A full load that is only hoped for may be met from this share of it on. */
  private static final double SURE_LOAD = 0.6;

  /**
   * A starter is spared with no more restarts than this for each s, which may be spent so many s
   * ahead, as pulses and glides come in runs.
   */
  private static final double RESTART_RATE = 2.0 / 60;

  private static final double RESTART_CREDIT = 120;

  /** A time after the sample that requested a mode. */
  public GearState update(PowertrainMode requested, Measurement measured, double elapsed) {
    int now = measured.gear() > 0 || isReported() ? measured.gear() : gear;
    boolean runs = Engine.runsAt(measured.engineSpeed());
    boolean lugs = runs && now == requested.gear() && requested.lugsAt(measured.engineSpeed());
    boolean awaited = now == 0 && requested.isInGear();
    double waited = lugs || awaited ? elapsed + (now == gear ? unmet : 0) : 0;
    return new GearState(
        now,
        now == gear ? held + elapsed : isReported() ? 0 : DWELL,
        measured.engineSpeed(),
        now > 0 && waited > LONGEST_LUGGING ? now - 1 : highest,
        waited,
        restarts + (isOutOfGear() && !Engine.runsAt(engineSpeed) && runs ? 1 : 0));
  }

  /** Over the same time, in which a force in N was wanted. */
  public Coupling couplingUntil(
      Measurement measured, double elapsed, PowertrainMode requested, double force) {
    if (isReported() && (measured.gear() != gear || held < SHIFT_TIME)) {
      return Coupling.SHIFTING;
    }
    if (isOutOfGear()
        || (requested.gear() > 0
            && force > Math.max(0, SURE_LOAD * requested.maxForce(measured.speed())))) {
      return Coupling.LIMITED;
    }
    double gearing = measured.speed() > SLIPPING ? measured.engineSpeed() / measured.speed() : 0;
    double inertia = ENGINE_INERTIA * gearing * Math.abs(measured.engineSpeed() - engineSpeed);
    return inertia > NOTICEABLE * elapsed ? Coupling.INERTIAL : Coupling.FIRM;
  }

  public boolean isReported() {
    return gear >= 0;
  }

  public boolean isOutOfGear() {
    return gear == 0;
  }

  /** Whether a gear has still to come, without which the vehicle cannot move off. */
  public boolean awaitsGear() {
    return isOutOfGear() && unmet < LONGEST_ENGAGING;
  }

  /** Whether a gear has only just been engaged. */
  public boolean dwells() {
    return gear > 0 && held < DWELL;
  }

  /** Whether a mode may be requested, at a time after the start and with a time left. */
  public boolean allows(PowertrainMode mode, double time, double timeLeft) {
    double earned = RESTART_RATE * (time + Math.min(timeLeft, RESTART_CREDIT));
    boolean stops = mode.kind() == PowertrainMode.Kind.STOPPED && Engine.runsAt(engineSpeed);
    return mode.gear() <= highest && !(stops && restarts + 1 > earned);
  }
}
