package ecodrive.internal.vehicle.driveline;

import static ecodrive.internal.vehicle.driveline.Driveline.NEUTRAL;

import ecodrive.internal.text.Decimals;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
import ecodrive.vehicle.Vehicle;

/**
 * A vehicle with a {@link Driveline}, in time: {@code (m + coupledMass) v' = F - roadLoad - drag
 * v²}. The commanded force passes through the body's lag, the gearbox and the engine give what they
 * can of it, and the brakes do the rest.
 *
 * <p>Like an engine's control unit, it reads its commands at ticks of its own, and holds its forces
 * between them. So the result does not depend on the caller's step.
 */
public final class DrivelineMotion {
  /** In s. */
  public static final double TICK = 0.01;

  /** A caller's time that is this near to a tick, in s, differs from it only by rounding. */
  private static final double SAME_TIME = 1e-9;

  private final Vehicle body;
  private final Driveline driveline;
  private final Engine engine;
  private final Slope slope;
  private final double weighingShare;
  private final double lagShare;
  private final int shiftTicks;
  private final int settledTicks;
  private DrivelineState state;

  /** What the engine does during a tick, and what the wheels get of it. */
  private record Drive(EngineState engine, double fuelRate, double force, double coupledMass) {}

  /** At rest at the start of the road. The body's own energy model is not used. */
  public DrivelineMotion(Vehicle body, Driveline driveline, Slope slope) {
    this.body = body;
    this.driveline = driveline;
    this.slope = slope;
    engine = driveline.engine();
    weighingShare = 1 - driveline.axle().inertiaMass() / body.mass();
    if (weighingShare <= 0) {
      throw new IllegalArgumentException(
          "vehicle.mass is %s kg, but includes the %s kg that the wheels' inertia stands for"
              .formatted(
                  Decimals.exact(body.mass()), Decimals.exact(driveline.axle().inertiaMass())));
    }
    lagShare = -StrictMath.expm1(-TICK / body.forceTimeConstant());
    Gearbox.Shift shift = driveline.gearbox().shift();
    shiftTicks = (int) Math.round(shift.time() / TICK);
    settledTicks = shiftTicks + (int) Math.round(shift.dwell() / TICK);
    state = steadyAt(0, 0);
  }

  /**
   * Puts the vehicle at a position in m. At a speed in m/s, its wheel force holds that if it can.
   */
  public void startAt(double position, double speed) {
    state = steadyAt(position, speed);
  }

  public DrivelineState state() {
    return state;
  }

  public void restore(DrivelineState saved) {
    state = saved;
  }

  /** The motion at the caller's time. */
  public MotionState motion() {
    MotionState end = state.motion();
    double lead = state.lead();
    if (lead < SAME_TIME) {
      return end;
    }
    double speed = Math.max(0, end.speed() - lead * state.acceleration());
    return new MotionState(
        Math.max(0, end.position() - lead * (speed + end.speed()) / 2),
        speed,
        end.wheelForce(),
        Math.max(0, end.fuelUsed() - lead * state.fuelRate()));
  }

  /** In rad/s; 0 while the engine is stopped. */
  public double engineSpeed() {
    return state.engine().firing() == EngineState.Firing.STOPPED ? 0 : state.engine().speed();
  }

  /**
   * Drives for a time in s with the commands held. The forces, in N, are saturated first.
   *
   * @param gearRequest from 1; 0 leaves the gear to the gearbox
   */
  public void advance(
      double traction, double brake, int gearRequest, CoastRequest coast, double duration) {
    double braking = Math.max(body.minForce(), Math.min(0, brake));
    long ticks = (long) Math.ceil((duration - state.lead() - SAME_TIME) / TICK);
    double lead = state.lead() + ticks * TICK - duration;
    for (long i = 0; i < ticks; i++) {
      double command = saturatedTraction(traction, state.motion().speed()) + braking;
      state = tick(command, gearRequest, coast);
    }
    state = state.withLead(lead);
  }

  private DrivelineState tick(double command, int gearRequest, CoastRequest coast) {
    double demand = state.demand() + lagShare * (command - state.demand());
    int gear = nextGear(demand, gearRequest, coast);
    int ticksInGear = gear == state.gear() ? state.ticksInGear() : 0;
    boolean stop = coast == CoastRequest.ENGINE_STOPPED && gear == NEUTRAL;
    Drive drive = drive(gear, shiftTicks - ticksInGear, demand, stop);

    MotionState from = state.motion();
    double force = command < 0 ? Math.min(drive.force(), demand) : drive.force();
    double acceleration =
        (force - resistance(from.position(), from.speed())) / (body.mass() + drive.coupledMass());
    double speed = Math.max(0, from.speed() + TICK * acceleration);
    MotionState to =
        new MotionState(
            from.position() + TICK * (from.speed() + speed) / 2,
            speed,
            force - drive.coupledMass() * acceleration,
            from.fuelUsed() + TICK * drive.fuelRate());
    return new DrivelineState(
        to,
        (speed - from.speed()) / TICK,
        drive.fuelRate(),
        demand,
        gear,
        Math.min(settledTicks, ticksInGear + 1),
        drive.engine(),
        0);
  }

  /** A change is never broken off, and only the gearbox's own choice waits for the dwell. */
  private int nextGear(double demand, int gearRequest, CoastRequest coast) {
    int present = state.gear();
    double speed = state.motion().speed();
    if (state.ticksInGear() < shiftTicks) {
      return present;
    }
    if (coast != CoastRequest.IN_GEAR) {
      return NEUTRAL;
    }
    if (gearRequest > 0) {
      return driveline.allowedGear(present, gearRequest, speed);
    }
    if (present == NEUTRAL) {
      return driveline.automaticGear(present, speed, demand);
    }
    if (state.ticksInGear() < settledTicks) {
      return present;
    }
    int gear = driveline.automaticGear(present, speed, demand);
    while (gear > present && !wouldLast(gear, demand)) {
      gear--;
    }
    return gear;
  }

  /**
   * Whether a higher gear would be kept, after the speed that the change costs. A gearbox that knew
   * nothing of the load would hunt on a climb, and bring a truck to a halt there.
   */
  private boolean wouldLast(int gear, double demand) {
    MotionState now = state.motion();
    Gearbox.Shift shift = driveline.gearbox().shift();
    double resistance = resistance(now.position(), now.speed());
    double lacking = Math.max(0, resistance - shift.torqueShare() * Math.max(0, now.wheelForce()));
    double speed = Math.max(0, now.speed() - shift.time() * lacking / body.mass());
    return driveline.automaticGear(gear, speed, demand) >= gear
        && driveline.maxForce(gear, speed) >= Math.min(demand, resistance);
  }

  /** During a change of gear the engine goes evenly to its new speed, against its own inertia. */
  private Drive drive(int gear, int shiftTicksLeft, double demand, boolean stop) {
    double speed = state.motion().speed();
    boolean shifting = shiftTicksLeft > 0;
    double target =
        gear == NEUTRAL ? engine.idleSpeed() : driveline.engineSpeed(gear, speed, demand);
    double change = shifting ? (target - state.engine().speed()) / shiftTicksLeft : 0;
    double engineSpeed = shifting ? state.engine().speed() + change : target;
    double ownLoad = engine.auxiliaryTorque(engineSpeed) + engine.inertia() * change / TICK;

    double share = shifting ? driveline.gearbox().shift().torqueShare() : 1;
    boolean open = gear == NEUTRAL || share == 0;
    double wanted = open ? 0 : driveline.wantedTorque(gear, speed, demand);
    double load = ownLoad + share * Math.min(wanted, engine.maxTorque(engineSpeed));
    EngineState next = state.engine().next(engine, engineSpeed, load, stop, TICK);
    double torque = next.torque(engine, load);
    boolean coupled = !open && !shifting && !driveline.slips(gear, speed, demand);
    return new Drive(
        next,
        next.fuelRate(engine, torque, TICK),
        open ? driveline.neutralForce() : driveline.wheelForce(gear, torque - ownLoad),
        coupled ? driveline.coupledMass(gear) : 0);
  }

  private DrivelineState steadyAt(double position, double speed) {
    double resistance = resistance(position, speed);
    double holding =
        resistance > 0
            ? saturatedTraction(resistance, speed)
            : Math.max(body.minForce(), resistance);
    double demand = speed > 0 ? holding : 0;
    int gear = driveline.automaticGear(NEUTRAL, speed, demand);
    double force = Math.min(demand, driveline.maxForce(gear, speed));
    return new DrivelineState(
        new MotionState(position, speed, force, 0),
        speed > 0 ? (force - resistance) / body.mass() : 0,
        driveline.fuelRate(gear, speed, demand),
        demand,
        gear,
        settledTicks,
        EngineState.firedAt(driveline.engineSpeed(gear, speed, demand)),
        0);
  }

  private double resistance(double position, double speed) {
    return weighingShare * body.roadLoad(slope.sineAt(position))
        + body.dragFactor() * speed * speed;
  }

  private double saturatedTraction(double traction, double speed) {
    double most = speed > 0 ? Math.min(body.maxForce(), body.maxPower() / speed) : body.maxForce();
    return Math.max(0, Math.min(most, traction));
  }
}
