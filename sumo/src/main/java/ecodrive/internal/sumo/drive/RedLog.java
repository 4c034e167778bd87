package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.sense.CarState;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import java.util.ArrayList;
import java.util.List;

/** Notes when the signals on a car's way show red, both before it passes them and after. */
final class RedLog {
  private record Interval(double from, double to) {}

  private static final class Signal {
    private final List<Interval> reds = new ArrayList<>();
    private SignalAhead seen;
    private double position;
    private boolean red;

    Signal(SignalAhead seen, double from) {
      this.seen = seen;
      position = from + seen.distance();
    }
  }

  private final Poller poller;
  private final List<Signal> signals;

  /** For a car at its start. */
  RedLog(Poller poller, CarState car) {
    this.poller = poller;
    signals = car.signals().stream().map(seen -> new Signal(seen, car.position())).toList();
  }

  /** After the step between two times in s of the trip. */
  void note(CarState car, double from, double to) {
    locateNext(car);
    for (Signal signal : signals) {
      String state = poller.get(Signals.state(signal.seen.id()));
      boolean red = Signals.isRed(state.charAt(signal.seen.link()));
      if (red) {
        double since = signal.red ? signal.reds.remove(signal.reds.size() - 1).from() : from;
        signal.reds.add(new Interval(since, to));
      }
      signal.red = red;
    }
  }

  /** SUMO's distance to a far signal leaves out the junctions before it. */
  private void locateNext(CarState car) {
    int passed = signals.size() - car.signals().size();
    if (!car.signals().isEmpty() && passed >= 0) {
      Signal signal = signals.get(passed);
      SignalAhead next = car.signals().get(0);
      if (next.id().equals(signal.seen.id())) {
        signal.seen = next;
        signal.position = car.position() + next.distance();
      }
    }
  }

  List<RedPhase> phases() {
    return signals.stream()
        .flatMap(s -> s.reds.stream().map(red -> new RedPhase(s.position, red.from(), red.to())))
        .toList();
  }
}
