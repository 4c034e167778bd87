package ecodrive.internal.controller.actuation;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.lowPass;

import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.vehicle.Vehicle;

/**
 * Turns a wanted wheel force into a command: through the learned {@link CommandMap}, and with an
 * integral action for the traction that still does not come. Forces are per mass.
 *
 * @param wanted at the last sample
 * @param due what the wheel force should at least have become by then
 * @param integral what is added to the traction
 */
public record Demand(double wanted, double due, double integral) {
  public static final Demand NONE = new Demand(0, 0, 0);

  /** The smallest traction that a drivetrain is taken to tell from none, in N and in m/s². */
  private static final double LEAST_TRACTION = 1.5;

  private static final double LEAST_TRACTION_PER_MASS = 1e-3;

  /** The integral's time constant in s, and the most that it adds as a share of the traction. */
  private static final double INTEGRAL_TIME = 2;

  private static final double MOST_INTEGRAL = 0.3;

  /** At a learned power limit, it asks for this multiple of the force. */
  private static final double PROBE = 2;

  /** Less braking than this is not worth touching the brakes for. */
  private static final double LEAST_BRAKING = 0.008;

  /** A smaller shortfall is noise. */
  private static final double TOLERATED = 0.04;

  /**
   * The force to ask for in place of a wanted one. That is one which the actuator can give, or at a
   * learned power limit far more than that, so that the limit is tested whenever it hinders.
   */
  public static double askedFor(LongitudinalDynamics vehicle, double force, double speed) {
    boolean limited =
        force > vehicle.traction(speed)
            && vehicle.traction(speed) < vehicle.declaredTraction(speed);
    double rolling = force > -LEAST_BRAKING ? 0 : Math.min(0, map(vehicle).atZeroCommand(speed));
    boolean rolls = force < rolling && force > rolling - LEAST_BRAKING;
    double attainable = rolls ? rolling : map(vehicle).attainable(force, speed);
    return limited ? PROBE * force : attainable;
  }

  /**
   * For the next force, a time in s after the last.
   *
   * @param present the wheel force now
   * @param integrates false while the force is not the command's doing, or must not be raised
   */
  public Demand towards(
      double force,
      LongitudinalDynamics vehicle,
      double present,
      boolean integrates,
      double elapsed) {
    VehicleEstimate estimate = vehicle.estimate();
    double nowDue =
        Math.min(
            wanted,
            lowPass(due, wanted, elapsed, estimate.timeConstant() + 2 * estimate.deadTime()));
    if (!integrates || force < present - TOLERATED || force <= 0) {
      return new Demand(force, Math.min(nowDue, present), 0);
    }
    double raised = integral + elapsed / INTEGRAL_TIME * (nowDue - present - TOLERATED);
    return new Demand(force, nowDue, clamp(raised, 0, MOST_INTEGRAL * force));
  }

  /**
   * The command in N for the wanted force, or for the next lower one that the actuator can give.
   */
  public double command(LongitudinalDynamics vehicle, double speed) {
    Vehicle declared = vehicle.declared();
    double least = Math.max(LEAST_TRACTION / vehicle.mass(), LEAST_TRACTION_PER_MASS);
    double command = vehicle.mass() * map(vehicle).command(wanted + integral, speed, least);
    return wanted <= -vehicle.maxBrake()
        ? declared.minForce()
        : clamp(command, declared.minForce(), declared.maxForce());
  }

  private static CommandMap map(LongitudinalDynamics vehicle) {
    return vehicle.estimate().commandMap().times(1 / vehicle.mass());
  }
}
