package ecodrive.internal.proving;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Command;
import ecodrive.vehicle.Vehicle;

/**
 * A vehicle's own loop around its acceleration or its speed: a proportional and an integral part,
 * with or without the resistance fed forward. The gains are per mass, in SI units.
 */
public record VehicleLoop(Actuation target, double gain, double integralGain, boolean knowsGrade)
    implements Linkage.Kind {
  /** The least deceleration at a set speed of nothing, in m/s². */
  private static final double STOPPING = 0.3;

  /** It knows the grade, and trims what that leaves of the acceleration's error. */
  public static VehicleLoop ofAcceleration(double integralGain) {
    return new VehicleLoop(Actuation.ACCELERATION, 0, integralGain, true);
  }

  /** It closes on its set speed with a time constant in s. */
  public static VehicleLoop ofSpeed(double timeConstant) {
    return new VehicleLoop(Actuation.SPEED, 1 / timeConstant, 0, true);
  }

  @Override
  public Linkage of(Vehicle vehicle) {
    return new Linkage() {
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
        // Like any that can stop and go, it brakes at a set speed of nothing, whatever the grade.
        boolean stops = bySpeed && command.targetSpeed() == 0;
        return stops ? Math.min(force, resistance - vehicle.mass() * STOPPING) : force;
      }
    };
  }
}
