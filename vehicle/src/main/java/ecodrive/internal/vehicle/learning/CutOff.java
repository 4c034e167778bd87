package ecodrive.internal.vehicle.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The wheel force, by speed, below which an engine is dragged and gets no fuel.
 *
 * <p>Each cell votes for being above or below the edge. The edge is the path over the speeds that
 * offends the votes least and bends least, found by dynamic programming. Costs are negative log
 * likelihoods.
 */
final class CutOff {
  static final CutOff NONE = new CutOff(new double[] {Double.NEGATIVE_INFINITY});

  /** The edge lies this many {@link Scales#levelOf levels} below zero at most. The last is none. */
  private static final int DEPTHS = 64;

  private static final int ABSENT = DEPTHS - 1;

  /** Engines drag with about 1.5 % of a vehicle's weight. */
  private static final double USUAL_DEPTH = 21;

  private static final double COST_OF_UNUSUAL_DEPTH = 5e-5;
  private static final double COST_OF_PRESENCE = 0.01;

  /** By how many levels the edge usually moves from one m/s to the next. */
  private static final double DRIFT = 1.2;

  private static final double COST_OF_JUMP = 8;
  private static final double STRONGEST_VOTE = 4.5;

  /** What a cut-off has to explain to be believed. */
  private static final double EVIDENCE = 10;

  /** The share of the running rate by which it may be wrong below the forces it was fitted at. */
  private static final double RUNNING_ERROR = 0.2;

  /** The share of the running rate that a meter may show while the fuel is cut off. */
  private static final double RESIDUE = 0.15;

  /** In N, at each whole m/s; minus infinity where the fuel is never cut off. */
  private final double[] forces;

  private CutOff(double[] forces) {
    this.forces = forces;
  }

  /** The edge in N at the nearest whole m/s; minus infinity where there is none. */
  double forceAt(double speed) {
    return forces[Math.min(forces.length - 1, (int) (speed + 0.5))];
  }

  boolean covers(Cell cell) {
    return cell.force() < forceAt(cell.speed());
  }

  static CutOff fit(List<Cell> cells, RunningRate running, Scales scales) {
    double[][] votes = votes(cells, running, scales);
    double[][] costs = new double[votes.length][];
    costs[0] = votes[0];
    for (int speed = 1; speed < votes.length; speed++) {
      costs[speed] = votes[speed].clone();
      for (int depth = 0; depth < DEPTHS; depth++) {
        int before = bestBefore(costs[speed - 1], depth);
        costs[speed][depth] += costs[speed - 1][before] + costOfStep(before, depth);
      }
    }
    double[] last = costs[votes.length - 1];
    int depth = ABSENT;
    for (int i = 0; i < DEPTHS; i++) {
      depth = last[i] < last[depth] ? i : depth;
    }
    if (last[depth] > -EVIDENCE) {
      return NONE;
    }
    double[] forces = new double[votes.length];
    for (int speed = votes.length - 1; speed > 0; speed--) {
      forces[speed] = depth == ABSENT ? Double.NEGATIVE_INFINITY : scales.forceAt(-depth);
      depth = bestBefore(costs[speed - 1], depth);
    }
    forces[0] = Double.NEGATIVE_INFINITY;
    CutOff cutOff = new CutOff(forces);
    return cutOff.readsNothing(cells, running) ? cutOff : NONE;
  }

  /** By speed and depth, what an edge there costs more than none. */
  private static double[][] votes(List<Cell> cells, RunningRate running, Scales scales) {
    double fastest = 1;
    for (Cell cell : cells) {
      fastest = Math.max(fastest, cell.speed());
    }
    double[][] votes = new double[(int) (fastest + 0.5) + 1][DEPTHS];
    for (Cell cell : cells) {
      if (cell.force() < 0) {
        double expected = Math.max(0, running.at(cell.speed(), cell.force()));
        double spread = running.spreadOf(cell);
        double ifOff = vote(cell.rate(), spread + RESIDUE * expected / 2);
        double ifRunning = vote(cell.rate() - expected, spread + RUNNING_ERROR * expected);
        int depth = (int) Math.min(ABSENT - 1, -scales.levelOf(cell.force()));
        votes[(int) (cell.speed() + 0.5)][depth] += ifOff - ifRunning;
      }
    }
    for (double[] row : votes) {
      for (int depth = ABSENT - 1; depth >= 0; depth--) {
        row[depth] += row[depth + 1];
      }
      for (int depth = 0; depth < ABSENT; depth++) {
        double unusual = depth - USUAL_DEPTH;
        row[depth] += COST_OF_PRESENCE + COST_OF_UNUSUAL_DEPTH * unusual * unusual;
      }
    }
    return votes;
  }

  private static double vote(double error, double spread) {
    return Math.min(STRONGEST_VOTE, error * error / (2 * spread * spread));
  }

  private static int bestBefore(double[] costs, int depth) {
    int best = depth;
    double least = costs[depth];
    for (int before = 0; before < DEPTHS; before++) {
      if (costs[before] < least && costs[before] + costOfStep(before, depth) < least) {
        least = costs[before] + costOfStep(before, depth);
        best = before;
      }
    }
    return best;
  }

  private static double costOfStep(int from, int to) {
    double drift = (to - from) / DRIFT;
    boolean ends = (from == ABSENT) != (to == ABSENT);
    return ends ? COST_OF_JUMP : Math.min(COST_OF_JUMP, drift * drift / 2);
  }

  /** An engine that only idles low is nearer to nothing than to a running rate that is too high. */
  private boolean readsNothing(List<Cell> cells, RunningRate running) {
    double[] excesses = new double[cells.size()];
    int count = 0;
    for (Cell cell : cells) {
      if (covers(cell)) {
        excesses[count++] = cell.rate() - RESIDUE * running.at(cell.speed(), 0);
      }
    }
    return count > 0 && Robust.median(Arrays.copyOf(excesses, count)) < 0;
  }

  /** The cells in which the engine runs. */
  List<Cell> above(List<Cell> cells) {
    List<Cell> above = new ArrayList<>();
    for (Cell cell : cells) {
      if (!covers(cell)) {
        above.add(cell);
      }
    }
    return above;
  }
}
