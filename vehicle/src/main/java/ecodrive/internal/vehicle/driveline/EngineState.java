package ecodrive.internal.vehicle.driveline;

/**
 * An engine at one moment.
 *
 * @param speed in rad/s. A stopped engine keeps the speed at which it will start again.
 * @param overrunTime for which it has been dragged without a break, in s
 * @param owedFuel of the g that firing again has cost, those that are still to be burnt
 * @param owedRate at which they are, in g/s
 */
public record EngineState(
    double speed, Firing firing, double overrunTime, double owedFuel, double owedRate) {
  /** The fuel of a tip-in or a restart is burnt over this time, in s. */
  private static final double REFIRING_TIME = 1;

  /** Whether fuel is injected. */
  public enum Firing {
    FIRED,
    CUT_OFF,
    STOPPED
  }

  static EngineState firedAt(double speed) {
    return new EngineState(speed, Firing.FIRED, 0, 0, 0);
  }

  /** The state a time in s later, at a new speed and with a torque in N·m asked of it. */
  EngineState next(Engine engine, double newSpeed, double load, boolean stop, double time) {
    FuelCutOff cutOff = engine.cutOff();
    double dragShare = load / engine.drag().at(newSpeed);
    double overrun = dragShare >= cutOff.dragShare() ? overrunTime + time : 0;
    boolean cut =
        firing == Firing.CUT_OFF
            ? !cutOff.ends(dragShare, newSpeed)
            : cutOff.begins(overrun, newSpeed);
    Firing next = stop ? Firing.STOPPED : cut ? Firing.CUT_OFF : Firing.FIRED;

    double cost = 0;
    if (firing == Firing.STOPPED && !stop) {
      cost = engine.restartFuel();
    } else if (firing == Firing.CUT_OFF && next == Firing.FIRED) {
      cost = cutOff.tipInFuel();
    }
    double owed = Math.max(0, owedFuel - owedRate * time) + cost;
    return new EngineState(
        newSpeed, next, overrun, owed, cost > 0 ? owed / REFIRING_TIME : owedRate);
  }

  /** The torque in N·m that it gives when it is asked for a load. */
  double torque(Engine engine, double load) {
    return firing == Firing.FIRED ? engine.firedTorque(speed, load) : engine.drag().at(speed);
  }

  /** The mean fuel rate in g/s over the next time in s, at a torque in N·m. */
  double fuelRate(Engine engine, double torque, double time) {
    double running =
        switch (firing) {
          case FIRED -> engine.fuelMap().rate(speed, torque);
          case CUT_OFF -> 0;
          case STOPPED -> engine.stoppedRate();
        };
    return running + Math.min(owedRate, owedFuel / time);
  }
}
