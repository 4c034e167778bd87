package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.traci.Signals;
import ecodrive.internal.sumo.traci.Signals.Phase;
import ecodrive.internal.sumo.traci.Signals.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a signal's program says about one of its links. Times are in s. */
final class SignalPlan {

  private final Program program;
  private final int link;

  /** The phases in the order in which they repeat; empty if the plan branches. */
  private final List<Integer> cycle = new ArrayList<>();

  SignalPlan(Program program, int link) {
    this.program = program;
    this.link = link;

    if (program.control() != Signals.Control.OTHER) {
      findCycle();
    }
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

  /** Whether the phase after this one is sure to give the link green with priority. */
  boolean givesPriorityAfter(int phase) {
    return isFixed() && state(program.after(phase).get(0)) == 'G';
  }

  /**
   * The present or next green. Where traffic decides, that is its earliest start and its earliest
   * end: the car is not slowed for a red that may be over, and counts on no extension. Empty if the
   * plan does not tell.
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
    double start = left - phase(phase).shortest();
    double end = left;
    int place = now;
    // A fixed green that ends at this very moment is over. Any other may yet be extended.
    if (!isGreen(now) || (isFixed() && end <= 0 && !isGreen(now + 1))) {
      do {
        start = end;
        end += at(++place).shortest();
      } while (!isGreen(place));
    } else {
      for (int before = now - 1; isGreen(before); before--) {
        start -= at(before).shortest();
      }
    }
    while (isGreen(place + 1)) {
      end += at(++place).shortest();
    }
    double period = isFixed() ? cycle.stream().mapToDouble(i -> phase(i).shortest()).sum() : 0;
    return Optional.of(new SignalTiming(distance, start, end, period));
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
