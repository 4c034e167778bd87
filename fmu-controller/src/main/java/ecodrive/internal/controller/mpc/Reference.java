package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.Obstacle;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.CutOff;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Pace;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The pace rolled out from the present state and held back by traffic, without the force lag. It is
 * what cruising tracks, where {@code planned} ends its horizon, and the MPC's first guess.
 *
 * @param hindered whether traffic holds the vehicle below its pace anywhere on the horizon
 * @param stopTime when the leg's stop is reached, in s after the start; infinite if that is later
 */
public record Reference(Pace pace, Horizon horizon, boolean hindered, double stopTime) {
  /** Obstacles are approached at this deceleration, in m/s², which is little more than coasting. */
  private static final double APPROACH = 0.7;

  /** Short of time, the approach is this much harder. */
  private static final double HASTE = 1.6;

  /** Behind a moving vehicle, the gap settles with this time constant, in s. */
  private static final double GAP_TIME = 5;

  /** Held back by less than this, in m/s, the vehicle counts as free. */
  private static final double NOTICEABLE = 0.15;

  /** A glide goes on down to this share of the plan's speed, since a small top-up burns most. */
  private static final double SLOWEST_GLIDE = 0.95;

  /** A force within this much of the pace's, in m/s², is that force with an error in speed. */
  private static final double SAME_FORCE = 0.3;

  /** Any vehicle is taken to manage this much, in m/s², so that the rollout ends. */
  private static final double LEAST_ACCELERATION = 0.05;

  public static Reference roll(Preview preview, Pace pace, Mode mode, int steps) {
    LongitudinalDynamics vehicle = preview.vehicle();
    double step = preview.step();
    double acceleration =
        Math.min(pace.acceleration(), preview.course().comfort().maxAcceleration());
    List<State> states = new ArrayList<>(List.of(preview.smoothState()));
    List<Double> commands = new ArrayList<>();
    boolean hindered = false;
    double stopTime = Double.POSITIVE_INFINITY;
    for (int k = 0; k < steps; k++) {
      double position = states.get(k).position();
      double speed = states.get(k).speed();
      double after = (k + 1) * step;
      double load =
          preview.course().road().mean(position, position + speed * step)
              + preview.from().steadyBias();
      double resistance = vehicle.resistance(load, speed);
      double pull = Math.max(LEAST_ACCELERATION, vehicle.traction(speed) - resistance);
      double highest = speed + step * Math.min(acceleration, pull);
      double free = Math.min(highest, freeSpeed(preview, pace, mode, states.get(k), resistance));
      double routeLimit = preview.leg().ceilingAt(position).limit();
      double wanted =
          Math.min(free, speedInTraffic(preview, pace, states.get(k), after, routeLimit));
      hindered |= wanted < free - NOTICEABLE;
      wanted = Math.min(wanted, preview.allowedSpeed(routeLimit, after));
      double next =
          Math.max(wanted, speed - step * Math.max(LEAST_ACCELERATION, vehicle.maxBrake() + load));
      if (free < 1e-6 && next < 1e-6 && stopTime == Double.POSITIVE_INFINITY) {
        stopTime = preview.time() + k * step + pace.timeToStop(position);
      }
      double reached = Math.min(position + step * (speed + next) / 2, preview.leg().end());
      double force =
          clamp((next - speed) / step + resistance, -vehicle.maxBrake(), vehicle.traction(speed));
      double planned = pace.forceAt((position + reached) / 2);
      commands.add(next == free && Math.abs(force - planned) < SAME_FORCE ? planned : force);
      states.add(new State(reached, next, commands.get(k)));
      if (k > 0) {
        // The lower of two forces, so that a glide is not shortened at both ends.
        states.set(k, new State(position, speed, Math.min(commands.get(k - 1), commands.get(k))));
      }
    }
    return new Reference(
        pace, new Horizon(preview.time(), step, states, commands), hindered, stopTime);
  }

  /** The speed after a step on a free road: the pace's, unless the mode lets the vehicle roll. */
  private static double freeSpeed(
      Preview preview, Pace pace, Mode mode, State from, double resistance) {
    double step = preview.step();
    double paced = pace.speedAfter(from.position(), step);
    if (mode == Mode.COASTING) {
      double rolled =
          Math.min(from.speed() - step * resistance, pace.ceilingAfter(from.position(), step));
      return Math.max(rolled, Math.min(paced, pace.setSpeed()));
    }
    if (mode != Mode.PLANNED || preview.course().energy().isConvex()) {
      return paced;
    }
    CutOff cutOff = preview.course().energy().cutOff();
    double planned = pace.forceAt(from.position() + from.speed() * step / 2);
    double glide = cutOff.holds(from.speed(), planned) ? cutOff.edge(from.speed()) : 0;
    double rolled = from.speed() + step * (glide - resistance);
    if (Math.abs(planned - glide) > CutOff.RAMP / 2 || rolled < SLOWEST_GLIDE * paced) {
      return paced;
    }
    double envelope = preview.leg().ceilingAt(from.position() + step * rolled).speed();
    double top = Math.min(envelope, pace.setSpeed() + preview.course().comfort().overspeed());
    return Math.min(rolled, Math.max(paced, top));
  }

  private static double speedInTraffic(
      Preview preview, Pace pace, State from, double after, double routeLimit) {
    double allowed =
        preview.liveLimit() < routeLimit ? preview.liveLimit() : Double.POSITIVE_INFINITY;
    double time = preview.from().deadTime() + after;
    for (Obstacle obstacle : preview.obstacles()) {
      double leadSpeed = obstacle.speedAt(time);
      double place = from.position() + from.speed() * preview.step();
      double spare =
          obstacle.aimAt(time) - place - obstacle.gapFor(Math.min(from.speed(), leadSpeed), time);
      double approach = Math.min(APPROACH, obstacle.braking() / 2) * (pace.urgent() ? HASTE : 1);
      approach = Math.min(approach, preview.course().comfort().maxDeceleration());
      // The square root is braking to a stop; the offset makes it linear behind a moving vehicle.
      double offset = approach * GAP_TIME * Math.min(1, leadSpeed / 5);
      double closing =
          spare > 0 ? Math.sqrt(2 * approach * spare + offset * offset) - offset : spare / GAP_TIME;
      allowed = Math.min(allowed, Math.max(0, leadSpeed + closing));
    }
    return allowed;
  }

  /** The horizon up to where the vehicle comes to rest for good, if it does. */
  Horizon untilRest() {
    int steps = horizon.steps();
    while (steps > 2 && horizon.state(steps - 1).stands() && horizon.state(steps).stands()) {
      steps--;
    }
    return horizon.cut(steps);
  }

  /** The lowest and highest speed after the start. */
  DoubleSummaryStatistics speeds() {
    return horizon.states().stream().skip(1).mapToDouble(State::speed).summaryStatistics();
  }
}
