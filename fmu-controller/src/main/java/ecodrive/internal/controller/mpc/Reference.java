package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.safety.Obstacle;
import ecodrive.internal.controller.safety.Vantage;

/**
 * The pace rolled out from the present state and held back by traffic, without the force lag. It is
 * what tracking follows, and the MPC's first guess.
 */
final class Reference {
  /** Obstacles are approached at this deceleration, in m/s², which is little more than coasting. */
  private static final double APPROACH = 0.7;

  /** Short of time, the approach is this much harder. */
  private static final double HASTE = 1.6;

  /** Behind a moving vehicle, the gap settles with this time constant, in s. */
  private static final double GAP_TIME = 5;

  /** Held back by less than this, in m/s, the vehicle counts as free. */
  private static final double NOTICEABLE = 0.15;

  final Horizon horizon;
  private boolean urgent;
  private boolean hindered;
  private double stopTime;

  Reference(int steps) {
    horizon = new Horizon(steps);
  }

  /** Whether traffic holds the vehicle below its pace anywhere on the horizon. */
  boolean hindered() {
    return hindered;
  }

  /** When the leg's stop is reached, in s after the start; infinite if not on the horizon. */
  double stopTime() {
    return stopTime;
  }

  void roll(Situation situation, Pace pace) {
    Vantage vantage = situation.vantage();
    VehicleModel vehicle = vantage.vehicle();
    double step = situation.step();
    horizon.steps = horizon.maxSteps();
    horizon.step = step;
    horizon.startTime = situation.time();
    horizon.setState(0, situation.start());
    urgent = pace.urgent();
    hindered = false;
    stopTime = Double.POSITIVE_INFINITY;
    for (int k = 0; k < horizon.steps; k++) {
      double position = horizon.positions[k];
      double speed = horizon.speeds[k];
      double load = vantage.course().road().at(position + speed * step / 2) + vantage.steadyBias();
      double resistance = load + vehicle.drag() * speed * speed;
      double pull = Math.max(0.05, vehicle.tractionAt(speed) - resistance);
      double highest = speed + step * Math.min(pace.acceleration(), pull);
      double routeLimit = situation.leg().ceilingAt(position).limit();
      double after = (k + 1) * step;
      double free = Math.min(highest, pace.speedAfter(position, step));
      double wanted = Math.min(free, speedInTraffic(situation, position, speed, after, routeLimit));
      hindered |= wanted < free - NOTICEABLE;
      wanted = Math.min(wanted, situation.allowedSpeed(routeLimit, after));
      double next = Math.max(wanted, speed - step * Math.max(0.1, vehicle.maxBrake() + load));
      if (free < 1e-6 && next < 1e-6 && stopTime == Double.POSITIVE_INFINITY) {
        stopTime = situation.time() + k * step + pace.timeToStop(position);
      }
      double reached = position + step * (speed + next) / 2;
      double force = (next - speed) / step + resistance;
      horizon.commands[k] = Numbers.clamp(force, -vehicle.maxBrake(), vehicle.maxTraction());
      horizon.setState(
          k + 1, new State(Math.min(reached, situation.leg().end()), next, horizon.commands[k]));
    }
  }

  private double speedInTraffic(
      Situation situation, double position, double speed, double after, double routeLimit) {
    boolean limited = situation.liveLimit() < routeLimit;
    double allowed = limited ? situation.liveLimit() : Double.POSITIVE_INFINITY;
    double time = situation.vantage().deadTime() + after;
    for (Obstacle obstacle : situation.obstacles()) {
      double leadSpeed = obstacle.speedAt(time);
      double place = position + speed * situation.step();
      double spare =
          obstacle.aimAt(time) - place - obstacle.gapFor(Math.min(speed, leadSpeed), time);
      double approach = Math.min(APPROACH, obstacle.braking() / 2) * (urgent ? HASTE : 1);
      // The square root is braking to a stop; the offset makes it linear behind a moving vehicle.
      double offset = approach * GAP_TIME * Math.min(1, leadSpeed / 5);
      double closing =
          spare > 0 ? Math.sqrt(2 * approach * spare + offset * offset) - offset : spare / GAP_TIME;
      allowed = Math.min(allowed, Math.max(0, leadSpeed + closing));
    }
    return allowed;
  }
}
