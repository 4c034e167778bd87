package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.State;

/**
 * Judges the measured wheel force by the commands. Forces are per mass.
 *
 * @param commanded the force that an ideal actuator with the learned lag would give
 * @param sensed whether the reading has ever shown a force that the commands allow
 * @param silence for how long, in s, it has failed to show the commanded force
 */
public record ForceCheck(double commanded, boolean sensed, double silence, Miswiring finding) {
  static final ForceCheck INITIAL = new ForceCheck(0, false, 0, Miswiring.NONE);

  /** A force that is well beyond any deadband, and one beyond a sensor's noise. */
  private static final double CLEAR_FORCE = 0.35;

  private static final double ANY_FORCE = 0.05;

  /** A reading below this share of the commanded force does not show it. */
  private static final double LEAST_SHARE = 0.15;

  /** Longer, in s, than any gear change, and than the brakes take to bite. */
  private static final double TRACTION_SILENCE = 3;

  private static final double BRAKE_SILENCE = 1.2;

  ForceCheck update(double expected, double read, double speed, double elapsed) {
    boolean nowSensed = sensed || (Math.abs(read) > ANY_FORCE && read * expected >= 0);
    boolean braking = nowSensed && expected < 0;
    // Creep may cancel the brakes.
    boolean telling =
        Math.abs(expected) > (nowSensed || read != 0 ? CLEAR_FORCE : ANY_FORCE)
            && speed > (braking ? CommandMap.CREEP_SPEED : State.UNDER_WAY);
    if (finding != Miswiring.NONE || !telling) {
      return new ForceCheck(expected, nowSensed, nowSensed ? 0 : silence, finding);
    }
    double silent = read / expected < LEAST_SHARE ? silence + elapsed : 0;
    Miswiring suspected = braking ? Miswiring.BRAKES_MISSING : Miswiring.FORCE_MISSING;
    boolean found = silent > (braking ? BRAKE_SILENCE : TRACTION_SILENCE);
    return new ForceCheck(expected, nowSensed, silent, found ? suspected : Miswiring.NONE);
  }

  /** Whether there is a sensor, as far as is known. */
  boolean hasSensor() {
    return sensed && finding == Miswiring.NONE;
  }

  /** Whether this sample's reading is the force. Missing traction may be a gear change. */
  boolean isCredible() {
    return hasSensor() && (silence == 0 || commanded > 0);
  }
}
