package ecodrive.internal.vehicle;

import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.Vehicle;

/**
 * Integrates {@code m v' = F - roadLoad(s) - drag v²} and {@code tau F' = Ft + Fb - F}.
 *
 * <p>The command Ft is cut to what the {@link Powertrain} can give at the present speed, and the
 * force F never passes its power limit.
 *
 * <p>The lag is exact. The rest is Runge-Kutta in steps that end where the slope changes and where
 * the vehicle stops or moves off, so that the result does not depend on the caller's step.
 */
public final class Motion {
  private static final double LONGEST_STEP = 0.1;
  private static final double STEPS_PER_TIME_CONSTANT = 5;
  private static final double SETTLED_FORCE = 1e-6;
  private static final int BISECTIONS = 40;

  private final Vehicle vehicle;
  private final Powertrain powertrain;
  private final Slope slope;
  private final double settledStep;
  private MotionState state = MotionState.AT_START;

  /** The step and the slope seldom change, so what follows from them is kept. */
  private double lastStep = Double.NaN;

  private double midDecay;
  private double endDecay;
  private double lastSine = Double.NaN;
  private double lastLoad;

  public Motion(Vehicle vehicle, Slope slope) {
    this.vehicle = vehicle;
    this.slope = slope;
    powertrain = Powertrain.of(vehicle);
    // Drag pulls the speed to its terminal value with a time constant of no less than this.
    double greatestPull = vehicle.maxForce() + vehicle.mass() * Vehicle.GRAVITY;
    double dragTime = vehicle.mass() / (2 * Math.sqrt(vehicle.dragFactor() * greatestPull));
    settledStep = Math.min(LONGEST_STEP, dragTime / STEPS_PER_TIME_CONSTANT);
  }

  public MotionState state() {
    return state;
  }

  /**
   * Puts the vehicle at a position in m. At a speed in m/s, its wheel force holds that if it can.
   */
  public void startAt(double position, double speed) {
    state = new MotionState(position, speed, 0, 0);
    if (speed > 0) {
      double holding = -vehicle.mass() * acceleration();
      state =
          new MotionState(
              position,
              speed,
              holding > 0 ? saturatedTraction(holding) : Math.max(vehicle.minForce(), holding),
              0);
    }
  }

  public void restore(MotionState saved) {
    state = saved;
  }

  /** The acceleration now, in m/s²; zero while the vehicle stands and nothing moves it off. */
  public double acceleration() {
    double acceleration = acceleration(state.speed(), state.wheelForce(), load());
    return state.speed() > 0 ? acceleration : Math.max(0, acceleration);
  }

  /** The rate now, in g/s or W, for a commanded traction force in N. */
  public double energyRate(double traction) {
    return rate(state.speed(), state.wheelForce(), saturatedTraction(traction));
  }

  /** The fuel rate now, in g/s, for a commanded traction force in N; 0 for an electric vehicle. */
  public double fuelRate(double traction) {
    return powertrain.isElectric() ? 0 : energyRate(traction);
  }

  /** The battery's power now, in W, and negative while it charges; 0 for one that burns fuel. */
  public double batteryPower() {
    return powertrain.isElectric() ? energyRate(0) : 0;
  }

  /** Drives for a time in s with the commands in N held. They are saturated first. */
  public void advance(double traction, double brake, double duration) {
    double braking = Math.max(vehicle.minForce(), Math.min(0, brake));
    double remaining = duration;
    while (remaining > 0) {
      double drive = saturatedTraction(traction);
      double command = drive + braking;
      if (state.speed() == 0 && state.wheelForce() <= load()) {
        remaining -= stand(drive, command, remaining);
      }
      if (remaining > 0) {
        remaining -= move(drive, command, Math.min(remaining, longestStep(command)));
      }
    }
  }

  private double longestStep(double command) {
    double forLag = vehicle.forceTimeConstant() / STEPS_PER_TIME_CONSTANT;
    return isSettled(command) ? settledStep : Math.min(settledStep, forLag);
  }

  private boolean isSettled(double command) {
    return Math.abs(command - state.wheelForce()) < SETTLED_FORCE;
  }

  /** Stands until the force overcomes the load, at most for the duration; returns the time. */
  private double stand(double drive, double command, double duration) {
    double time = duration;
    if (command > load()) {
      double ratio = (command - state.wheelForce()) / (command - load());
      time = Math.min(duration, vehicle.forceTimeConstant() * StrictMath.log(ratio));
    }
    double left = time;
    // A map's rate follows the force for as long as that changes, so Simpson's rule takes steps.
    while (left > 0 && !isSettled(command)) {
      double step = Math.min(left, vehicle.forceTimeConstant() / STEPS_PER_TIME_CONSTANT);
      double endForce = forceAfter(command, step);
      double rates =
          rate(0, state.wheelForce(), drive)
              + 4 * rate(0, forceAfter(command, step / 2), drive)
              + rate(0, endForce, drive);
      state = after(state.position(), 0, endForce, step / 6 * rates);
      left -= step;
    }
    double used = left * rate(0, state.wheelForce(), drive);
    state = after(state.position(), 0, forceAfter(command, left), used);
    return time;
  }

  /** Moves until the slope changes or the vehicle stops, at most for the duration. */
  private double move(double drive, double command, double duration) {
    double edge = slope.nextChangeAfter(state.position());
    double time = duration;
    MotionState next = rungeKutta(drive, command, time);
    if (next.speed() < 0 || next.position() > edge) {
      double before = 0;
      for (int i = 0; i < BISECTIONS; i++) {
        double middle = (before + time) / 2;
        MotionState trial = rungeKutta(drive, command, middle);
        if (trial.speed() < 0 || trial.position() > edge) {
          time = middle;
          next = trial;
        } else {
          before = middle;
        }
      }
    }
    state = next.speed() > 0 && next.position() > state.position() ? next : notReversing(next);
    return time;
  }

  private MotionState notReversing(MotionState next) {
    return new MotionState(
        Math.max(state.position(), next.position()),
        Math.max(0, next.speed()),
        next.wheelForce(),
        next.fuelUsed(),
        next.batteryEnergy());
  }

  private MotionState rungeKutta(double drive, double command, double step) {
    double load = load();
    if (step != lastStep) {
      lastStep = step;
      midDecay = decay(step / 2);
      endDecay = decay(step);
    }
    double midForce = forceDecayed(command, midDecay);
    double endForce = forceDecayed(command, endDecay);
    double v1 = state.speed();
    double a1 = acceleration(v1, state.wheelForce(), load);
    double v2 = v1 + step / 2 * a1;
    double a2 = acceleration(v2, midForce, load);
    double v3 = v1 + step / 2 * a2;
    double a3 = acceleration(v3, midForce, load);
    double v4 = v1 + step * a3;
    double a4 = acceleration(v4, endForce, load);
    double rates =
        rate(v1, state.wheelForce(), drive)
            + 2 * rate(v2, midForce, drive)
            + 2 * rate(v3, midForce, drive)
            + rate(v4, endForce, drive);
    double speed = v1 + step / 6 * (a1 + 2 * a2 + 2 * a3 + a4);
    return after(
        state.position() + step / 6 * (v1 + 2 * v2 + 2 * v3 + v4),
        speed,
        withinPower(speed, endForce),
        step / 6 * rates);
  }

  /** The next state, with so many more g or J used. */
  private MotionState after(double position, double speed, double force, double used) {
    double fuel = state.fuelUsed() + (powertrain.isElectric() ? 0 : used);
    double battery = state.batteryEnergy() + (powertrain.isElectric() ? used : 0);
    return new MotionState(position, speed, force, fuel, battery);
  }

  private double rate(double speed, double force, double drive) {
    return powertrain.rate(speed, withinPower(speed, force), withinPower(speed, drive));
  }

  private double acceleration(double speed, double force, double load) {
    double drag = vehicle.dragFactor() * speed * speed;
    return (withinPower(speed, force) - load - drag) / vehicle.mass();
  }

  private double withinPower(double speed, double force) {
    return Math.min(force, powertrain.maxForce(speed));
  }

  private double forceAfter(double command, double time) {
    return forceDecayed(command, decay(time));
  }

  private double forceDecayed(double command, double decay) {
    return command + (state.wheelForce() - command) * decay;
  }

  private double decay(double time) {
    // StrictMath gives the same bits on every platform and in every JIT tier.
    return StrictMath.exp(-time / vehicle.forceTimeConstant());
  }

  private double load() {
    double sine = slope.sineAt(state.position());
    if (sine != lastSine) {
      lastSine = sine;
      lastLoad = vehicle.roadLoad(sine);
    }
    return lastLoad;
  }

  private double saturatedTraction(double traction) {
    return Math.max(0, Math.min(powertrain.maxForce(state.speed()), traction));
  }
}
