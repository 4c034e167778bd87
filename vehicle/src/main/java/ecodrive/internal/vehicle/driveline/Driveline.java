package ecodrive.internal.vehicle.driveline;

/**
 * An engine, a gearbox and an axle, with the steady relations between them. A gear is from 1, a
 * speed is the vehicle's in m/s, and a force is at the wheels in N.
 */
public record Driveline(Engine engine, Gearbox gearbox, Axle axle) {
  public static final int NEUTRAL = 0;

  public int gears() {
    return gearbox.gears().size();
  }

  /** The engine's speed over the vehicle's with the clutch closed, in rad/m. */
  public double gearing(int gear) {
    return gearbox.ratio(gear) * axle.ratio() / axle.wheelRadius();
  }

  /** The mass in kg that the engine's inertia adds with the clutch closed. */
  public double coupledMass(int gear) {
    return engine.inertia() * gearing(gear) * gearing(gear);
  }

  /** The force for a torque at the clutch. */
  public double wheelForce(int gear, double clutchTorque) {
    return gearbox.afterLosses(gear, clutchTorque) * gearing(gear) - axle.dragForce();
  }

  /** The torque at the clutch for a force. */
  public double clutchTorque(int gear, double force) {
    return gearbox.beforeLosses(gear, (force + axle.dragForce()) / gearing(gear));
  }

  /** In rad/s. Where the gear would turn it too slowly for this force, the clutch slips. */
  public double engineSpeed(int gear, double speed, double force) {
    double least = force > 0 ? gearbox.launchSpeed() : engine.idleSpeed();
    return Math.max(least, speed * gearing(gear));
  }

  /** Whether the clutch slips, and so lets the engine pull but not brake. */
  public boolean slips(int gear, double speed, double force) {
    return engineSpeed(gear, speed, force) > speed * gearing(gear);
  }

  /** The force at full load. */
  public double maxForce(int gear, double speed) {
    double engineSpeed = engineSpeed(gear, speed, Double.POSITIVE_INFINITY);
    return forceOf(gear, engineSpeed, engine.maxTorque(engineSpeed));
  }

  /** The least force of a firing engine. Below it the brakes do the rest, or the fuel is cut. */
  public double leastFiredForce(int gear, double speed) {
    double engineSpeed = engineSpeed(gear, speed, 0);
    return slips(gear, speed, 0)
        ? wheelForce(gear, 0)
        : forceOf(gear, engineSpeed, engine.firedTorque(engineSpeed, Double.NEGATIVE_INFINITY));
  }

  /** Whether the engine turns fast enough for its fuel to be cut. */
  public boolean canCutOff(int gear, double speed) {
    return speed * gearing(gear) >= engine.cutOff().leastSpeed();
  }

  /** The force with the fuel cut. */
  public double cutOffForce(int gear, double speed) {
    double engineSpeed = engineSpeed(gear, speed, 0);
    return forceOf(gear, engineSpeed, engine.drag().at(engineSpeed));
  }

  /** The force in neutral, with the engine idling or stopped. */
  public double neutralForce() {
    return -axle.dragForce();
  }

  /** The torque at the crankshaft of a firing engine that comes as near to a force as it can. */
  public double engineTorque(int gear, double speed, double force) {
    double engineSpeed = engineSpeed(gear, speed, force);
    return engine.firedTorque(
        engineSpeed, wantedTorque(gear, speed, force) + engine.auxiliaryTorque(engineSpeed));
  }

  /** The fuel rate of that engine, in g/s. */
  public double fuelRate(int gear, double speed, double force) {
    return engine.fuelMap().rate(engineSpeed(gear, speed, force), engineTorque(gear, speed, force));
  }

  /** The torque that a force asks of the clutch, as far as the clutch can pass it on. */
  double wantedTorque(int gear, double speed, double force) {
    double torque = clutchTorque(gear, force);
    return slips(gear, speed, force) ? Math.max(0, torque) : torque;
  }

  /**
   * The nearest gear to a wanted one that keeps the engine between idling and its top speed, or
   * else the first or the last. A gear that is not yet engaged has to clear these bounds by the
   * hysteresis, so that a request at one of them does not make the gearbox hunt.
   */
  public int allowedGear(int present, int wanted, double speed) {
    int gear = Math.max(1, Math.min(gears(), wanted));
    while (gear > 1 && speed * gearing(gear) < engine.idleSpeed() + margin(present, gear)) {
      gear--;
    }
    while (gear < gears() && speed * gearing(gear) > engine.topSpeed() - margin(present, gear)) {
      gear++;
    }
    return gear;
  }

  /** The gear that the gearbox chooses by itself: the highest that its shift lines allow. */
  public int automaticGear(int present, double speed, double force) {
    // Out of neutral there is no gear to hold on to, so none needs the margins of an upshift.
    int from = present == NEUTRAL ? gears() : present;
    int gear = gears();
    while (gear > 1 && !suits(from, gear, speed, force)) {
      gear--;
    }
    return allowedGear(from, gear, speed);
  }

  private boolean suits(int present, int gear, double speed, double force) {
    ShiftLines lines = gearbox.shiftLines();
    double engineSpeed = speed * gearing(gear);
    double torque = clutchTorque(gear, force);
    if (maxForce(gear, speed) > maxForce(gear - 1, speed)) {
      // Whatever the lines say, the gear below has run out of speed.
      return true;
    }
    if (gear <= present) {
      return engineSpeed >= lines.down().at(torque);
    }
    return engineSpeed >= lines.down().at(torque) + lines.hysteresis()
        && (torque <= (1 - lines.reserve()) * engine.maxTorque(engineSpeed)
            || (gear == present + 1 && isAboveUpperLine(present, speed, force)));
  }

  private boolean isAboveUpperLine(int gear, double speed, double force) {
    double engineSpeed = speed * gearing(gear);
    double torque = Math.min(clutchTorque(gear, force), engine.maxTorque(engineSpeed));
    return engineSpeed > gearbox.shiftLines().up().at(torque);
  }

  private double margin(int present, int gear) {
    return gear == present ? 0 : gearbox.shiftLines().hysteresis();
  }

  private double forceOf(int gear, double engineSpeed, double engineTorque) {
    return wheelForce(gear, engineTorque - engine.auxiliaryTorque(engineSpeed));
  }
}
