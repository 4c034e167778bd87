package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Signals.Phase;
import ecodrive.internal.sumo.traci.Signals.Program;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.Vehicles.SignalAhead;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Decides whether a traffic light means stop.
 *
 * <p>Yellow times are often made for better brakes than ours, which leaves a stretch where the car
 * can neither stop nor pass before red. So green means stop too, if the car is about to lose the
 * chance of stopping and may not reach the line in time. That is the only use of a signal's plan.
 */
final class SignalWatch {
  /** The time to spare at the line, in s. */
  private static final double SPARE_TIME = 0.5;

  /** A car that is told to go needs at most this time in s, and then makes this speed in m/s. */
  private static final double MOVING_OFF_TIME = 1.5;

  private static final double MOVING_OFF_SPEED = 2;

  /** For adaptive plans that list no yellow phase, as NEMA's, in s. */
  private static final double USUAL_YELLOW = 3;

  /** Red that is further off than this, in s, is of no concern yet. */
  private static final double FAR_OFF = 60;

  private final Traci traci;
  private final Set<String> announced = new HashSet<>();

  SignalWatch(Traci traci) {
    this.traci = traci;
  }

  /** Times are in s; {@code lineSpeed} is the least speed in m/s to expect at the line. */
  boolean showsStop(SignalAhead signal, double now, Braking braking, double lineSpeed) {
    // Once announced, the stop holds although the car slows and could decide later again.
    boolean held = announced.remove(signal.id()) && braking.speed() > MOVING_OFF_SPEED;
    if (Signals.isRed(signal.state()) || Signals.isYellow(signal.state())) {
      return true;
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

  private double timeToRed(SignalAhead signal, double now) {
    Supplier<String> active = traci.askLater(Signals.activeProgram(signal.id()));
    Supplier<Double> nextSwitch = traci.askLater(Signals.nextSwitch(signal.id()));
    return traci.ask(Signals.programs(signal.id())).stream()
        .filter(program -> program.id().equals(active.get()) && !program.phases().isEmpty())
        .mapToDouble(program -> nextSwitch.get() - now + afterThisPhase(program, signal.link()))
        .findFirst()
        .orElse(FAR_OFF);
  }

  /** The least time in s from the end of the current phase until a link shows red. */
  static double afterThisPhase(Program program, int link) {
    List<Phase> phases = program.phases();
    // Shortest paths to red by Bellman and Ford, since a plan may branch and loop.
    double[] afterPhase = new double[phases.size()];
    Arrays.fill(afterPhase, FAR_OFF);
    for (int round = 0; round < phases.size(); round++) {
      for (int index = 0; index < phases.size(); index++) {
        List<Integer> next = phases.get(index).next();
        for (int following : next.isEmpty() ? List.of((index + 1) % phases.size()) : next) {
          Phase phase = phases.get(following);
          boolean red = Signals.isRed(phase.state().charAt(link));
          double time = red ? 0 : phase.shortest() + afterPhase[following];
          afterPhase[index] = Math.min(afterPhase[index], time);
        }
      }
    }
    double time = afterPhase[program.current()];
    return time == 0 && !program.fixedTime() ? USUAL_YELLOW : time;
  }
}
