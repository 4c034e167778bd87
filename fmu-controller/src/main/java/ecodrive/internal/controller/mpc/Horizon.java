package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.between;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.solver.QpSolution;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Predicted states and commands at equal steps: the MPC's guess, and its answer. */
final class Horizon {
  final double[] positions;
  final double[] speeds;
  final double[] forces;

  /** Traction plus brake, per mass. */
  final double[] commands;

  /** Zero while there is no prediction. */
  int steps;

  double step;
  double startTime;

  Horizon(int maxSteps) {
    positions = new double[maxSteps + 1];
    speeds = new double[maxSteps + 1];
    forces = new double[maxSteps + 1];
    commands = new double[maxSteps + 1];
  }

  int maxSteps() {
    return positions.length - 1;
  }

  State state(int k) {
    return new State(positions[k], speeds[k], forces[k]);
  }

  State end() {
    return state(steps);
  }

  void setState(int k, State state) {
    positions[k] = state.position();
    speeds[k] = state.speed();
    forces[k] = state.force();
  }

  /** Becomes another prediction as seen from a later time, carried on at a steady acceleration. */
  void resample(Horizon source, double time, int newSteps, double newStep) {
    steps = newSteps;
    step = newStep;
    startTime = time;
    int last = source.steps;
    for (int k = 0; k <= steps; k++) {
      double place = Math.max(0, (time + k * step - source.startTime) / source.step);
      int i = Math.min((int) (place + 1e-9), last - 1);
      double share = place - i;
      speeds[k] = Math.max(0, between(source.speeds[i], source.speeds[i + 1], share));
      forces[k] = between(source.forces[i], source.forces[i + 1], Math.min(1, share));
      commands[k] = source.commands[i];
      int from = share < 1 ? i : last;
      double meanSpeed = (source.speeds[from] + speeds[k]) / 2;
      positions[k] = source.positions[from] + (place - from) * source.step * meanSpeed;
    }
  }

  /** Adds a QP's deviations, and returns the largest one in position, in m. */
  double add(QpSolution solution) {
    double largest = 0;
    for (int k = 0; k < steps; k++) {
      commands[k] += solution.input(k, 0) + solution.input(k, 1);
      positions[k + 1] += solution.state(k + 1, State.POSITION);
      speeds[k + 1] += solution.state(k + 1, State.SPEED);
      forces[k + 1] += solution.state(k + 1, State.FORCE);
      largest = Math.max(largest, Math.abs(solution.state(k + 1, State.POSITION)));
    }
    return largest;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(steps);
    out.writeDouble(step);
    out.writeDouble(startTime);
    for (int k = 0; steps > 0 && k <= steps; k++) {
      out.writeDouble(positions[k]);
      out.writeDouble(speeds[k]);
      out.writeDouble(forces[k]);
      out.writeDouble(commands[k]);
    }
  }

  void restore(DataInput in) throws IOException {
    steps = Numbers.readCount(in, maxSteps());
    step = Numbers.readNumber(in);
    startTime = Numbers.readNumber(in);
    for (int k = 0; steps > 0 && k <= steps; k++) {
      positions[k] = Numbers.readNumber(in);
      speeds[k] = Numbers.readNumber(in);
      forces[k] = Numbers.readNumber(in);
      commands[k] = Numbers.readNumber(in);
    }
  }
}
