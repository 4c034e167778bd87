package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whether a traffic light means stop, and tells when it will be green. */
final class SignalWatch {

  /** SUMO's drivers stop 1 m before a line, in m, and the controller keeps most of that itself. */
  private static final double SHORT_OF_THE_LINE = 0.3;

  private static final int SIGNALS_TIMED = 2;

  private record Key(String signal, String program, int link) {}

  private final Poller poller;
  private final SignalLocator locator;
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

  /** In m, to the first red, or to a yellow that a deceleration in m/s² can still stop for. */
  double stopLineDistance(CarState car, double deceleration) {
    double stopping = car.speed() * car.speed() / (2 * deceleration);
    return car.signals().stream()
        .filter(signal -> signal.distance() < Lookout.RANGE && Signals.showsStop(signal.state()))
        .filter(signal -> Signals.isRed(signal.state()) || signal.distance() > stopping)
        .filter(signal -> !turnsGreen(signal, car.time()))
        .mapToDouble(signal -> Math.max(0, signal.distance() - SHORT_OF_THE_LINE))
        .findFirst()
        .orElse(Surroundings.NOTHING);
  }

  /** TraCI shows the state of the step before, but SUMO's drivers act on that of the next. */
  private boolean turnsGreen(SignalAhead signal, double now) {
    return left(signal, now) <= 0
        && plan(signal).filter(plan -> plan.givesPriorityAfter(phase(signal))).isPresent();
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
