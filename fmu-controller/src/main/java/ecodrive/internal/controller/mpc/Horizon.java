package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.between;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.solver.QpSolution;
import java.util.ArrayList;
import java.util.List;

/**
 * Predicted states at equal steps, and the commands between them: the MPC's guess, and its answer.
 *
 * @param startTime in s after the start of the trip, like the step
 * @param commands per mass; one fewer than the states
 */
public record Horizon(double startTime, double step, List<State> states, List<Double> commands) {
  int steps() {
    return commands.size();
  }

  State state(int k) {
    return states.get(k);
  }

  double command(int k) {
    return commands.get(k);
  }

  State end() {
    return state(steps());
  }

  /** The first steps alone. */
  Horizon cut(int steps) {
    return new Horizon(startTime, step, states.subList(0, steps + 1), commands.subList(0, steps));
  }

  /** The prediction as seen from a later time and state, carried on at a steady acceleration. */
  Horizon shifted(double time, State start, int steps, double newStep) {
    List<State> newStates = new ArrayList<>(List.of(start));
    List<Double> newCommands = new ArrayList<>();
    for (int k = 0; k <= steps; k++) {
      double place = Math.max(0, (time + k * newStep - startTime) / step);
      int i = Math.min((int) (place + 1e-9), steps() - 1);
      if (k > 0) {
        double share = place - i;
        double speed = Math.max(0, between(state(i).speed(), state(i + 1).speed(), share));
        double force = between(state(i).force(), state(i + 1).force(), Math.min(1, share));
        int from = share < 1 ? i : steps();
        double covered = (place - from) * step * (state(from).speed() + speed) / 2;
        newStates.add(new State(state(from).position() + covered, speed, force));
      }
      if (k < steps) {
        newCommands.add(command(i));
      }
    }
    return new Horizon(time, newStep, newStates, newCommands);
  }

  /** With a QP's deviations added. */
  Horizon plus(QpSolution deviations) {
    List<State> newStates = new ArrayList<>(List.of(state(0)));
    List<Double> newCommands = new ArrayList<>();
    for (int k = 1; k <= steps(); k++) {
      newCommands.add(command(k - 1) + deviations.input(k - 1, 0) + deviations.input(k - 1, 1));
      newStates.add(
          new State(
              state(k).position() + deviations.state(k, State.POSITION),
              state(k).speed() + deviations.state(k, State.SPEED),
              state(k).force() + deviations.state(k, State.FORCE)));
    }
    return new Horizon(startTime, step, newStates, newCommands);
  }

  /** The largest difference in position from another prediction of the same steps, in m. */
  double distanceFrom(Horizon other) {
    double largest = 0;
    for (int k = 0; k <= steps(); k++) {
      largest = Math.max(largest, Math.abs(state(k).position() - other.state(k).position()));
    }
    return largest;
  }
}
