package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.lowPass;

import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.State;

/**
 * Judges the measured wheel force by the commands. Where the two disagree, either the sensor is
 * miswired or the commands are not obeyed, and the vehicle's motion tells which. Forces are per
 * mass.
 *
 * @param commanded the force that an ideal actuator with the learned lag would give
 * @param sensed whether the reading has ever shown a force that the commands or the motion allow
 * @param showsBrakes whether it has ever shown a clear brake force
 * @param silence for how long, in s, it has failed to show a force that was commanded and felt
 */
public record ForceCheck(
    double commanded,
    boolean sensed,
    boolean showsBrakes,
    double silence,
    Miswiring finding,
    Witness witness) {
  static final ForceCheck INITIAL =
      new ForceCheck(0, false, false, 0, Miswiring.NONE, Witness.NONE);

  /** A force that is well beyond any deadband, and one beyond a sensor's noise. */
  private static final double CLEAR_FORCE = 0.35;

  private static final double ANY_FORCE = 0.05;

  /** A reading below this share of the commanded force does not show it. */
  private static final double LEAST_SHARE = 0.15;

  /** Longer, in s, than any gear change, and than the brakes take to bite. */
  private static final double TRACTION_SILENCE = 3;

  private static final double BRAKE_SILENCE = 1.2;

  /** The acceleration is compared over about this time, in s. */
  private static final double WITNESS_TIME = 0.4;

  /**
   * What the motion says.
   *
   * @param bias the resistance beyond the map's, when reading and commands last agreed
   * @param readError the acceleration that the reading leaves unexplained; likewise the commands
   */
  public record Witness(double bias, double readError, double commandedError) {
    public static final Witness NONE = new Witness(0, 0, 0);

    private Witness after(Felt felt, double read, double expected) {
      double held = Math.abs(read - expected) < CLEAR_FORCE / 2 ? felt.bias() : bias;
      return new Witness(
          held,
          lowPass(readError, felt.unexplainedBy(read - held), felt.elapsed(), WITNESS_TIME),
          lowPass(
              commandedError, felt.unexplainedBy(expected - held), felt.elapsed(), WITNESS_TIME));
    }

    private boolean sidesWithReading() {
      return Math.abs(readError) < Math.abs(commandedError);
    }
  }

  ForceCheck update(double expected, double read, Felt felt) {
    Witness heard = witness.after(felt, read, expected);
    // A sensor with the wrong sign shows brakes too, but then the vehicle does not stand.
    boolean held = read < -CLEAR_FORCE && felt.speed() < State.STANDING && heard.sidesWithReading();
    boolean nowSensed = sensed || held || (Math.abs(read) > ANY_FORCE && read * expected >= 0);
    boolean nowBrakes = showsBrakes || (nowSensed && read < -CLEAR_FORCE);
    Miswiring standing =
        finding == Miswiring.BRAKES_MISSING && nowBrakes && !showsBrakes ? Miswiring.NONE : finding;
    boolean braking = nowSensed && expected < 0;
    // Creep may cancel the brakes.
    boolean telling =
        Math.abs(expected) > (nowSensed || read != 0 ? CLEAR_FORCE : ANY_FORCE)
            && felt.speed() > (braking ? CommandMap.CREEP_SPEED : State.UNDER_WAY);
    if (standing != Miswiring.NONE || !telling) {
      return new ForceCheck(
          expected, nowSensed, nowBrakes, nowSensed ? 0 : silence, standing, heard);
    }
    boolean proven = braking ? nowBrakes || Math.abs(read) > ANY_FORCE : nowSensed;
    boolean missing = read / expected < LEAST_SHARE && !(proven && heard.sidesWithReading());
    double silent = missing ? silence + felt.elapsed() : 0;
    Miswiring suspected =
        braking
            ? Miswiring.BRAKES_MISSING
            : nowSensed || read != 0 ? Miswiring.FORCE_MISSING : Miswiring.FORCE_OPEN;
    boolean found = silent > (braking ? BRAKE_SILENCE : TRACTION_SILENCE);
    return new ForceCheck(
        expected, nowSensed, nowBrakes, silent, found ? suspected : Miswiring.NONE, heard);
  }

  /** While the driver is known to decide the force, the commands say nothing about the sensor. */
  ForceCheck unjudged(double read) {
    return new ForceCheck(
        read,
        sensed || Math.abs(read) > ANY_FORCE,
        showsBrakes || read < -CLEAR_FORCE,
        0,
        finding,
        witness);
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
