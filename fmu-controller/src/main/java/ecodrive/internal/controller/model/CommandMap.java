package ecodrive.internal.controller.model;

/**
 * The wheel force on which a command settles. Traction arrives in proportion to its command.
 * Without traction, the drivetrain drags or creeps, and the brakes act beyond their deadband.
 *
 * <pre>
 * F = max(traction gain · u, F0(v))               for u &gt; 0
 * F = F0(v) + min(0, brake gain · u + deadband)   otherwise
 * </pre>
 *
 * <p>All forces are in one unit, N or m/s².
 *
 * @param coastForce F0 above the creep speed; negative where the engine brakes
 * @param creepForce F0 at a standstill, from where it fades up to the creep speed
 */
public record CommandMap(
    double coastForce, double creepForce, double deadband, double tractionGain, double brakeGain) {
  public static final CommandMap IDEAL = new CommandMap(0, 0, 0, 1, 1);

  /** Where a drivetrain usually opens its clutch, in m/s. */
  public static final double CREEP_SPEED = 2.5;

  /** Between rolling and being dragged, a wish up to this share of the drag means rolling. */
  private static final double ROLLING_SHARE = 0.6;

  /** The share of the creep force that acts at a speed. */
  public static double creepShare(double speed) {
    return Numbers.clamp(1 - speed / CREEP_SPEED, 0, 1);
  }

  public double atZeroCommand(double speed) {
    return speed < CREEP_SPEED ? creepForce * creepShare(speed) : coastForce;
  }

  public double force(double command, double speed) {
    double zero = atZeroCommand(speed);
    return command > 0
        ? Math.max(tractionGain * command, zero)
        : zero + Math.min(0, brakeGain * command + deadband);
  }

  /** The force that stands in for a wanted one: none can be had between F0 and zero. */
  public double attainable(double force, double speed) {
    double zero = atZeroCommand(speed);
    if (!(force > zero && force < 0)) {
      return force;
    }
    return force > ROLLING_SHARE * zero ? 0 : zero;
  }

  /**
   * The command for a force, or for the next lower one that can be had.
   *
   * @param leastTraction the smallest command that a drivetrain tells from none
   */
  public double command(double force, double speed, double leastTraction) {
    double zero = atZeroCommand(speed);
    if (force < zero) {
      return (force - zero - deadband) / brakeGain;
    }
    if (zero >= 0) {
      return force / tractionGain;
    }
    return force < 0 ? 0 : Math.max(force / tractionGain, leastTraction);
  }

  /** The same map in another unit. */
  public CommandMap times(double factor) {
    return new CommandMap(
        coastForce * factor, creepForce * factor, deadband * factor, tractionGain, brakeGain);
  }
}
