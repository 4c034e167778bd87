package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Decides whether a traffic light means stop, and tells when it will be green.
 *
 * <p>Yellow times are often made for better brakes than ours, which leaves a stretch where the car
 * can neither stop nor pass before red. So green means stop too, if the car is about to lose the
 * chance of stopping and may not reach the line in time.
 */
final class SignalWatch {
  /** The time to spare at the line, in s. */
  private static final double SPARE_TIME = 0.5;

  /** A car that is told to go needs at most this time in s, and then makes this speed in m/s. */
  private static final double MOVING_OFF_TIME = 1.5;

  private static final double MOVING_OFF_SPEED = 2;

  private static final int SIGNALS_TIMED = 2;

  private record Key(String signal, String program, int link) {}

  private final Poller poller;
  private final SignalLocator locator;
  private final Set<String> announced = new HashSet<>();
  private final Map<Key, Optional<SignalPlan>> plans = new HashMap<>();

  SignalWatch(Poller poller, SignalLocator locator) {
    this.locator = locator;
    this.poller = poller;
  }

  /** The next signals whose timing is known. */
  List<SignalTiming> timings(CarState car) {
    List<SignalTiming> timings = new ArrayList<>();
    double last = 0;
    for (SignalAhead signal : car.signals()) {
      Optional<SignalPlan> plan = timings.size() < SIGNALS_TIMED ? plan(signal) : Optional.empty();
      double distance = plan.isPresent() ? locator.distanceTo(signal, car) : 0;
      // A signal that the route passes twice is located where it does so first.
      if (plan.isPresent() && distance > last) {
        last = distance;
        plan.get()
            .timing(phase(signal), left(signal, car.time()), distance)
            .ifPresent(timings::add);
      }
    }
    return timings;
  }

  /** Times are in s; {@code lineSpeed} is the least speed in m/s to expect at the line. */
  boolean showsStop(SignalAhead signal, double now, Braking braking, double lineSpeed) {
    // Once announced, the stop holds although the car slows and could decide later again.
    boolean held = announced.remove(signal.id()) && braking.speed() > MOVING_OFF_SPEED;
    if (Signals.isRed(signal.state()) || Signals.isYellow(signal.state())) {
      return !turnsGreen(signal, now);
    }
    if (!held && signal.distance() > braking.warning()) {
      return false;
    }
    double rolling = 2 * signal.distance() / (braking.speed() + lineSpeed);
    double movingOff = MOVING_OFF_TIME + signal.distance() / MOVING_OFF_SPEED;
    double arrival = braking.speed() > 0 ? Math.min(rolling, movingOff) : movingOff;
    boolean stop = arrival + SPARE_TIME > timeToRed(signal, now);
    if (stop) {
      announced.add(signal.id());
    }
    return stop;
  }

  /** TraCI shows the state of the step before, but SUMO's drivers act on that of the next. */
  private boolean turnsGreen(SignalAhead signal, double now) {
    return left(signal, now) <= 0
        && plan(signal).filter(plan -> plan.givesPriorityAfter(phase(signal))).isPresent();
  }

  private double timeToRed(SignalAhead signal, double now) {
    return plan(signal)
        .map(plan -> left(signal, now) + plan.redAfter(phase(signal)))
        .orElse(SignalPlan.FAR_OFF);
  }

  private int phase(SignalAhead signal) {
    return poller.get(Signals.phase(signal.id()));
  }

  private double left(SignalAhead signal, double now) {
    return poller.get(Signals.nextSwitch(signal.id())) - now;
  }

  private Optional<SignalPlan> plan(SignalAhead signal) {
    String active = poller.get(Signals.activeProgram(signal.id()));
    return plans.computeIfAbsent(
        new Key(signal.id(), active, signal.link()),
        key ->
            poller.traci().ask(Signals.programs(key.signal())).stream()
                .filter(program -> program.id().equals(active) && !program.phases().isEmpty())
                .findFirst()
                .map(program -> new SignalPlan(program, key.link())));
  }
}
