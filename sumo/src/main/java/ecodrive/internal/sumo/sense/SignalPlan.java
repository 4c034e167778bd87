package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Signals.Phase;
import ecodrive.internal.sumo.traci.Signals.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a signal's program says about one of its links. Times are in s. */
final class SignalPlan {
  /** For adaptive plans that list no yellow phase, as NEMA's. */
  private static final double USUAL_YELLOW = 3;

  /** Red that is further off than this is of no concern yet. */
  static final double FAR_OFF = 60;

  private final Program program;
  private final int link;
  private final double[] redAfterPhase;

  /** The phases in the order in which they repeat; empty if the plan branches. */
  private final List<Integer> cycle = new ArrayList<>();

  SignalPlan(Program program, int link) {
    this.program = program;
    this.link = link;
    redAfterPhase = shortestTimesToRed();
    if (program.control() != Signals.Control.OTHER) {
      findCycle();
    }
  }

  /** By Bellman and Ford, since a plan may branch and loop. */
  private double[] shortestTimesToRed() {
    int count = program.phases().size();
    double[] times = new double[count];
    Arrays.fill(times, FAR_OFF);
    for (int round = 0; round < count; round++) {
      for (int index = 0; index < count; index++) {
        for (int next : program.after(index)) {
          double time = Signals.isRed(state(next)) ? 0 : phase(next).shortest() + times[next];
          times[index] = Math.min(times[index], time);
        }
      }
    }
    return times;
  }

  private void findCycle() {
    List<Integer> visited = new ArrayList<>();
    int index = 0;
    while (!visited.contains(index)) {
      if (program.after(index).size() > 1) {
        return;
      }
      visited.add(index);
      index = program.after(index).get(0);
    }
    cycle.addAll(visited.subList(visited.indexOf(index), visited.size()));
  }

  /** The least time from the end of a phase until red. */
  double redAfter(int phase) {
    return redAfterPhase[phase] == 0 && !isFixed() ? USUAL_YELLOW : redAfterPhase[phase];
  }

  /** Whether the phase after this one is sure to give the link green with priority. */
  boolean givesPriorityAfter(int phase) {
    return isFixed() && state(program.after(phase).get(0)) == 'G';
  }

  /**
   * The present or next green. Where traffic decides, that is the earliest start and the latest
   * end, so the car is never slowed for a red that may not come. Empty if the plan does not tell.
   *
   * @param left the least time until the present phase ends
   * @param distance to the line, in m
   */
  Optional<SignalTiming> timing(int phase, double left, double distance) {
    int now = cycle.indexOf(phase);
    long greens = cycle.stream().filter(index -> Signals.isGreen(state(index))).count();
    if (now < 0 || greens == 0 || greens == cycle.size()) {
      return Optional.empty();
    }
    double earliest = left - phase(phase).shortest();
    double latest = earliest + phase(phase).longest();
    int place = now;
    // A green that ends at this very moment is over.
    if (!isGreen(now) || (latest <= 0 && !isGreen(now + 1))) {
      do {
        earliest += at(place).shortest();
        latest += at(++place).longest();
      } while (!isGreen(place));
    } else {
      for (int before = now - 1; isGreen(before); before--) {
        earliest -= at(before).shortest();
      }
    }
    while (isGreen(place + 1)) {
      latest += at(++place).longest();
    }
    double period = isFixed() ? cycle.stream().mapToDouble(i -> phase(i).shortest()).sum() : 0;
    return Optional.of(new SignalTiming(distance, earliest, latest, period));
  }

  private boolean isFixed() {
    return program.control() == Signals.Control.FIXED_TIME;
  }

  private boolean isGreen(int place) {
    return Signals.isGreen(at(place).state().charAt(link));
  }

  private Phase at(int place) {
    return phase(cycle.get(Math.floorMod(place, cycle.size())));
  }

  private char state(int phase) {
    return phase(phase).state().charAt(link);
  }

  private Phase phase(int index) {
    return program.phases().get(index);
  }
}
