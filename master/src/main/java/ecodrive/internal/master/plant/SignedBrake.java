package ecodrive.internal.master.plant;

import ecodrive.internal.master.slave.Slave;
import java.util.Map;

/**
 * Turns a brake that is a signed force, and would push a standing vehicle backwards, into one that
 * acts as friction does. Within the commanded force, it gives what brings the speed v to zero:
 *
 * <pre>
 *   F = load - mass v / settling,   load' = (F - mass v' - load) / (2 settling)
 * </pre>
 *
 * <p>The load is all else that acts, such as the grade, as estimated from the motion.
 */
final class SignedBrake {
  /** In s. It has to be slower than a plant's lag, and than its step. */
  private static final double SETTLING = 0.5;

  /** A vehicle whose brakes are full on moves backwards more slowly than this, in m/s. */
  private static final double CREEP = 0.3;

  /** How long a trial brakes at most, and how long the vehicle must not go forwards; in s. */
  private static final double LONGEST_TRIAL = 60;

  private static final double STANDING_TIME = 3;

  private final double mass;
  private final double maxForce;
  private double load;
  private double applied;

  /** For a vehicle of this mass in kg, whose full accelerator pedal gives this force in N. */
  SignedBrake(double mass, double maxForce) {
    this.mass = mass;
    this.maxForce = maxForce;
  }

  /** Whether a plant that has just started goes backwards under this brake force, in N. */
  static boolean reverses(Slave plant, double brakeForce, double step) {
    plant.set(Signal.BRAKE_FORCE, brakeForce);
    plant.set(Signal.BRAKE_PEDAL, 1);
    double standing = 0;
    for (int i = 0; i * step < LONGEST_TRIAL && standing < STANDING_TIME; i++) {
      double before = plant.get(Signal.SPEED);
      plant.step(i * step, step);
      double speed = plant.get(Signal.SPEED);
      if (speed < -CREEP) {
        return speed < before;
      }
      standing += speed < CREEP ? step : 0;
    }
    return false;
  }

  /** Changes the commands for a step of so many s, which starts at this speed in m/s. */
  void adjust(Map<String, Double> commands, double speed, double step) {
    double brake = commands.getOrDefault(Signal.BRAKE_FORCE, 0.0);
    applied = commands.getOrDefault(Signal.TRACTION_FORCE, 0.0) + brake;
    double wanted = load - mass * speed / settling(step);
    if (brake < 0 && wanted > brake) {
      applied = Math.min(wanted, -brake);
      double share = Math.max(0, applied / brake);
      commands.put(Signal.BRAKE_FORCE, share * brake);
      commands.computeIfPresent(Signal.BRAKE_PEDAL, (name, pedal) -> share * pedal);
      commands.put(Signal.TRACTION_FORCE, Math.max(0, applied));
      commands.put(Signal.ACCELERATOR_PEDAL, Math.min(1, Math.max(0, applied) / maxForce));
    }
  }

  /** Takes note that the speed changed by so many m/s in that step. */
  void observe(double change, double step) {
    load += ((applied - load) * step - mass * change) / (2 * settling(step));
  }

  private static double settling(double step) {
    return Math.max(SETTLING, 2 * step);
  }
}
