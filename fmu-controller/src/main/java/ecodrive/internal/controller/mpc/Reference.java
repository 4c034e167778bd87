package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.planning.Schedule;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The pace rolled out from the present state and held back by traffic, without the force lag. It is
 * what cruising tracks, where {@code planned} ends its horizon, and the MPC's first guess.
 *
 * @param hindered whether traffic holds the vehicle below its pace anywhere on the horizon
 * @param stopTime when the leg's stop is reached, in s after the start; infinite if that is later
 * @param cutOffTrim how far below the edge of the cut-off to glide, in m/s²
 */
public record Reference(
    Pace pace, Horizon horizon, boolean hindered, double stopTime, double cutOffTrim) {
  /** Held back by less than this, in m/s, the vehicle counts as free. */
  private static final double NOTICEABLE = 0.15;

  /** A force within this much of the pace's, in m/s², is that force with an error in speed. */
  private static final double SAME_FORCE = 0.3;

  /** Any vehicle is taken to manage this much, in m/s², so that the rollout ends. */
  private static final double LEAST_ACCELERATION = 0.05;

  /** This much faster than the pace, in m/s, is no error in following it. */
  private static final double OFF_PACE = 1;

  /** A glide gives way to the brakes this long before the envelope would ask for them, in s. */
  private static final double NOTICE = 3;

  public static Reference roll(
      Preview preview, Schedule schedule, Mode mode, int steps, double cutOffTrim) {
    Pace pace = schedule.pace();
    TrafficSpeed traffic =
        new TrafficSpeed(preview, schedule, mode != Mode.CRUISE && mode != Mode.COASTING);
    boolean pulses = mode == Mode.PLANNED && !preview.course().energy().isConvex();
    // Only signals and traffic change the pace by much from one sample to the next.
    boolean rollsDown =
        mode == Mode.PLANNED && (!preview.redPhases().isEmpty() || schedule.delay().reserve() > 0);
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
      double runUp =
          Math.min(
              pace.speedAfter(position, step), preview.leg().runUpSpeedAt(position + speed * step));
      double paced =
          mode == Mode.COASTING
              ? Math.max(runUp, coasting(pace, states.get(k), resistance, step))
              : pace.speedAfter(position, step);
      if (rollsDown) {
        paced = Math.max(paced, rollingDown(preview, pace, states.get(k), resistance + cutOffTrim));
      }
      double routeLimit = preview.leg().ceilingAt(position).limit();
      double cap = traffic.after(states.get(k), after, routeLimit);
      hindered |= cap < Math.min(highest, paced) - NOTICEABLE;
      double wanted =
          pulses
              ? new PulseAndGlide(preview, pace, traffic, cutOffTrim)
                  .next(states.get(k), resistance, paced, cap, after)
              : Math.min(paced, cap);
      wanted = Math.max(wanted, Math.min(runUp, cap));
      wanted = Math.min(Math.min(wanted, highest), preview.allowedSpeed(routeLimit, after));
      double next =
          Math.max(wanted, speed - step * Math.max(LEAST_ACCELERATION, vehicle.maxBrake() + load));
      if (paced < 1e-6 && next < 1e-6 && stopTime == Double.POSITIVE_INFINITY) {
        stopTime = preview.time() + k * step + pace.timeToStop(position);
      }
      double reached = Math.min(position + step * (speed + next) / 2, preview.leg().aim());
      double force =
          clamp((next - speed) / step + resistance, -vehicle.maxBrake(), vehicle.traction(speed));
      double planned = pace.forceAt((position + reached) / 2);
      commands.add(next == paced && Math.abs(force - planned) < SAME_FORCE ? planned : force);
      states.add(new State(reached, next, commands.get(k)));
      if (k > 0) {
        // The lower of two forces, so that a glide is not shortened at both ends.
        states.set(k, new State(position, speed, Math.min(commands.get(k - 1), commands.get(k))));
      }
    }
    return new Reference(
        pace, new Horizon(preview.time(), step, states, commands), hindered, stopTime, cutOffTrim);
  }

  /**
   * The speed after a step down to a pace that has become slower, or zero if it has not. Braking
   * would throw away what the faster one was paid for, so it glides unless a limit or stop is near.
   */
  private static double rollingDown(Preview preview, Pace pace, State from, double resistance) {
    double speed = from.speed();
    if (speed < pace.speedAfter(from.position(), 0) + OFF_PACE) {
      return 0;
    }
    double glide = preview.course().energy().cutOff().glideForce(speed);
    double rolled = speed + preview.step() * Math.min(0, glide - resistance);
    double ceiling = preview.leg().ceilingAt(from.position() + NOTICE * speed).speed();
    return Math.min(rolled, Math.max(ceiling, speed - preview.step() * TrafficSpeed.FIRM));
  }

  /** The speed after a step of a cruise control that rolls above its set speed. */
  private static double coasting(Pace pace, State from, double resistance, double step) {
    double rolled =
        Math.min(from.speed() - step * resistance, pace.ceilingAfter(from.position(), step));
    return Math.max(rolled, Math.min(pace.speedAfter(from.position(), step), pace.setSpeed()));
  }

  /**
   * The horizon up to where it has passed a position, if it does, but no shorter than some steps.
   */
  Horizon untilPast(double position, int leastSteps) {
    Horizon moving = untilRest();
    int steps = moving.steps();
    while (steps > leastSteps && moving.state(steps - 1).position() > position) {
      steps--;
    }
    return moving.cut(steps);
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
