package ecodrive.internal.proving;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Command;
import ecodrive.vehicle.Vehicle;

/**
 * A vehicle's own loop around its acceleration or its speed: a proportional and an integral part,
 * with or without the resistance fed forward. The gains are per mass, in SI units.
 */
public record OwnLoop(Actuation target, double gain, double integralGain, boolean knowsGrade)
    implements Controls.Kind {
  /** In m/s and m/s². */
  private static final double HOLDING_SPEED = 0.3;

  private static final double HOLDING = 0.3;

  /** It knows the grade, and trims what that leaves of the acceleration's error. */
  public static OwnLoop ofAcceleration(double integralGain) {
    return new OwnLoop(Actuation.ACCELERATION, 0, integralGain, true);
  }

  /** It closes on its set speed with a time constant in s. */
  public static OwnLoop ofSpeed(double timeConstant) {
    return new OwnLoop(Actuation.SPEED, 1 / timeConstant, 0, true);
  }

  @Override
  public Controls of(Vehicle vehicle) {
    return new Controls() {
      private double integral;
      private double lastSpeed = Double.NaN;

      @Override
      public double force(Command command, Plant plant, double resistance, double duration) {
        double speed = plant.state().speed();
        double gained = Double.isNaN(lastSpeed) ? 0 : speed - lastSpeed;
        lastSpeed = speed;
        boolean bySpeed = target == Actuation.SPEED;
        double error =
            bySpeed
                ? command.targetSpeed() - speed
                : command.targetAcceleration() - gained / duration;
        double wanted = gain * error + integral + (bySpeed ? 0 : command.targetAcceleration());
        double force = vehicle.mass() * wanted + (knowsGrade ? resistance : 0);
        boolean stuck =
            error > 0 ? force > plant.fullLoad() : force < vehicle.minForce() || speed == 0;
        integral += stuck ? 0 : integralGain * error * duration;
        // Like any that can stop and go, it holds the vehicle at a set speed of nothing.
        boolean holds = bySpeed && command.targetSpeed() == 0 && speed < HOLDING_SPEED;
        return holds ? Math.min(force, resistance - vehicle.mass() * HOLDING) : force;
      }
    };
  }
}
