package ecodrive.internal.vehicle;

import ecodrive.vehicle.Vehicle;

/**
 * Integrates {@code m v' = F - roadLoad(s) - drag v²} and {@code tau F' = Ft + Fb - F}.
 *
 * <p>The force is exact. The rest is Runge-Kutta in steps that end where the slope changes and
 * where the vehicle stops or moves off, so that the result does not depend on the caller's step.
 */
public final class Motion {
  private static final double LONGEST_STEP = 0.1;
  private static final double STEPS_PER_TIME_CONSTANT = 5;
  private static final double SETTLED_FORCE = 1e-6;
  private static final int BISECTIONS = 40;

  private final Vehicle vehicle;
  private final Slope slope;
  private final double settledStep;
  private MotionState state = MotionState.AT_START;

  public Motion(Vehicle vehicle, Slope slope) {
    this.vehicle = vehicle;
    this.slope = slope;
    // Drag pulls the speed to its terminal value with a time constant of no less than this.
    double greatestPull = vehicle.maxForce() + vehicle.mass() * Vehicle.GRAVITY;
    double dragTime = vehicle.mass() / (2 * Math.sqrt(vehicle.dragFactor() * greatestPull));
    settledStep = Math.min(LONGEST_STEP, dragTime / STEPS_PER_TIME_CONSTANT);
  }

  public MotionState state() {
    return state;
  }

  public void restore(MotionState saved) {
    state = saved;
  }

  /** The acceleration now, in m/s²; zero while the vehicle stands and nothing moves it off. */
  public double acceleration() {
    double acceleration = acceleration(state.speed(), state.wheelForce(), load());
    return state.speed() > 0 ? acceleration : Math.max(0, acceleration);
  }

  /** The fuel rate now, in g/s, for a commanded traction force in N. */
  public double fuelRate(double traction) {
    return vehicle.fuel().rate(state.speed(), saturatedTraction(traction));
  }

  /** Drives for a time in s with the commands in N held. They are saturated first. */
  public void advance(double traction, double brake, double duration) {
    double drive = saturatedTraction(traction);
    double command = drive + Math.max(vehicle.minForce(), Math.min(0, brake));
    double remaining = duration;
    while (remaining > 0) {
      if (state.speed() == 0 && state.wheelForce() <= load()) {
        remaining -= stand(drive, command, remaining);
      }
      if (remaining > 0) {
        remaining -= move(drive, command, Math.min(remaining, longestStep(command)));
      }
    }
  }

  private double longestStep(double command) {
    boolean settled = Math.abs(command - state.wheelForce()) < SETTLED_FORCE;
    double forLag = vehicle.forceTimeConstant() / STEPS_PER_TIME_CONSTANT;
    return settled ? settledStep : Math.min(settledStep, forLag);
  }

  /** Stands until the force overcomes the load, at most for the duration; returns the time. */
  private double stand(double drive, double command, double duration) {
    double time = duration;
    if (command > load()) {
      double ratio = (command - state.wheelForce()) / (command - load());
      time = Math.min(duration, vehicle.forceTimeConstant() * StrictMath.log(ratio));
    }
    double fuel = state.fuelUsed() + time * vehicle.fuel().rate(0, drive);
    state = new MotionState(state.position(), 0, forceAfter(command, time), fuel);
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
    state =
        new MotionState(
            Math.max(state.position(), next.position()),
            Math.max(0, next.speed()),
            next.wheelForce(),
            next.fuelUsed());
    return time;
  }

  private MotionState rungeKutta(double drive, double command, double step) {
    double load = load();
    double midForce = forceAfter(command, step / 2);
    double endForce = forceAfter(command, step);
    double v1 = state.speed();
    double a1 = acceleration(v1, state.wheelForce(), load);
    double v2 = v1 + step / 2 * a1;
    double a2 = acceleration(v2, midForce, load);
    double v3 = v1 + step / 2 * a2;
    double a3 = acceleration(v3, midForce, load);
    double v4 = v1 + step * a3;
    double a4 = acceleration(v4, endForce, load);
    double fuelRates =
        vehicle.fuel().rate(v1, drive)
            + 2 * vehicle.fuel().rate(v2, drive)
            + 2 * vehicle.fuel().rate(v3, drive)
            + vehicle.fuel().rate(v4, drive);
    return new MotionState(
        state.position() + step / 6 * (v1 + 2 * v2 + 2 * v3 + v4),
        v1 + step / 6 * (a1 + 2 * a2 + 2 * a3 + a4),
        endForce,
        state.fuelUsed() + step / 6 * fuelRates);
  }

  private double acceleration(double speed, double force, double load) {
    return (force - load - vehicle.dragFactor() * speed * speed) / vehicle.mass();
  }

  private double forceAfter(double command, double time) {
    // StrictMath gives the same bits on every platform and in every JIT tier.
    double decay = StrictMath.exp(-time / vehicle.forceTimeConstant());
    return command + (state.wheelForce() - command) * decay;
  }

  private double load() {
    return vehicle.roadLoad(slope.sineAt(state.position()));
  }

  private double saturatedTraction(double traction) {
    return Math.max(0, Math.min(vehicle.maxForce(), traction));
  }
}
