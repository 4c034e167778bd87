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
final class CutOffFit {
  static final CutOffFit NONE = new CutOffFit(new double[] {Double.NEGATIVE_INFINITY});

  /** The edge lies this many {@link Scales#levelOf levels} below zero at most. The last is none. */
  private static final int DEPTHS = 64;

  private static final int ABSENT = DEPTHS - 1;

  /** At {@link Scales#SPEED}. It grows with a power of the slowness, down to a speed in m/s. */
  private static final double USUAL_DEPTH = 21;

  private static final double GEARING = 0.25;
  private static final int LOWEST_GEAR = 4;

  private static final double COST_OF_UNUSUAL_DEPTH = 5e-5;
  private static final double COST_OF_PRESENCE = 0.01;

  /** By how many levels the edge strays from one m/s to the next, beside its usual course. */
  private static final double DRIFT = 0.4;

  private static final double COST_OF_JUMP = 8;
  private static final double STRONGEST_VOTE = 4.5;

  /** Fuel seen within the edge outweighs none seen above it, so a blurred edge errs inwards. */
  private static final double WEIGHT_AGAINST = 1.5;

  /** The share of the jump at the edge beyond which a reading's noise blurs it. */
  private static final double BLURRING = 0.08;

  /** An edge that costs this much more than the best is as good a guess. */
  private static final double PLAUSIBLE = 2;

  /** The most levels by which an uncertain edge is put deeper. */
  private static final int CAUTION = 4;

  /** A controller keeps about so many levels from the edge anyway. */
  private static final int NARROW = 2;

  /** So many readings, within so many m/s, end the search for a shallower edge. */
  private static final int ENOUGH_GLIDING = 200;

  private static final double NEARBY = 2.5;

  /** What a cut-off has to explain to be believed. */
  private static final double EVIDENCE = 10;

  /** The share of the running rate by which it may be wrong below the forces it was fitted at. */
  private static final double RUNNING_ERROR = 0.2;

  /** The share of the running rate that a meter may show while the fuel is cut off. */
  private static final double RESIDUE = 0.15;

  /** In N, at each whole m/s; minus infinity where the fuel is never cut off. */
  private final double[] forces;

  private CutOffFit(double[] forces) {
    this.forces = forces;
  }

  /** The edge in N at the nearest whole m/s; minus infinity where there is none. */
  double forceAt(double speed) {
    return forces[Math.min(forces.length - 1, (int) (speed + 0.5))];
  }

  boolean covers(Cell cell) {
    return cell.force() < forceAt(cell.speed());
  }

  static CutOffFit fit(List<Cell> cells, RunningRate running, Scales scales) {
    double[][] votes = votes(cells, running, scales);
    double[][] fromBelow = pathCosts(votes, 1, scales);
    double[][] fromAbove = pathCosts(votes, -1, scales);
    double[] forces = new double[votes.length];
    forces[0] = Double.NEGATIVE_INFINITY;
    for (int speed = 1; speed < votes.length; speed++) {
      double[] costs = new double[DEPTHS];
      int best = ABSENT;
      for (int depth = ABSENT; depth >= 0; depth--) {
        costs[depth] = fromBelow[speed][depth] + fromAbove[speed][depth] - votes[speed][depth];
        best = costs[depth] < costs[best] ? depth : best;
      }
      if (costs[best] > -EVIDENCE) {
        return NONE;
      }
      int depth = toDriveBy(costs, best, glides(cells, scales, speed, best));
      depth = Math.max(depth, best + blur(running, speed));
      forces[speed] = best == ABSENT ? Double.NEGATIVE_INFINITY : scales.forceAt(-depth);
    }
    CutOffFit cutOff = new CutOffFit(forces);
    return cutOff.readsNothing(cells, running) ? cutOff : NONE;
  }

  /**
   * The depth to drive by. Gliding too deep wastes a little, and too shallow a lot. So across a gap
   * in the data the edge goes half way from its likeliest place to the deepest that is plausible:
   * the next trip glides there, and halves the gap. Once there have been many glides, it stays
   * where they were.
   */
  private static int toDriveBy(double[] costs, int best, int glides) {
    int deepest = best;
    while (deepest < ABSENT - 1 && costs[deepest + 1] < costs[best] + PLAUSIBLE) {
      deepest++;
    }
    int trying = best + Math.min(CAUTION, Math.max(0, deepest - best - NARROW) / 2);
    return glides < ENOUGH_GLIDING ? trying : Math.max(trying, deepest - 1);
  }

  /** The levels by which the meter's noise may have moved the likeliest edge. */
  private static int blur(RunningRate running, int speed) {
    double noise = running.spreadOf(new Cell(speed, 0, 0, 1, 0));
    return noise > BLURRING * running.at(speed, 0) ? 1 : 0;
  }

  /** The readings around a speed that lie just within an edge at a depth. */
  private static int glides(List<Cell> cells, Scales scales, int speed, int depth) {
    int count = 0;
    for (Cell cell : cells) {
      if (Math.abs(cell.speed() - speed) < NEARBY) {
        double within = -scales.levelOf(cell.force()) - depth;
        count += within >= 0 && within < CAUTION + NARROW ? cell.count() : 0;
      }
    }
    return count;
  }

  /**
   * Engines drag with about 1.5 % of a vehicle's weight: more in lower gears, or as they turn
   * faster.
   */
  private static double usualDepth(int speed, Scales scales) {
    return USUAL_DEPTH
        * StrictMath.pow(
            Scales.SPEED / Math.max(LOWEST_GEAR, speed), scales.oneGear() ? -GEARING : GEARING);
  }

  /** The cost of the best path up to each speed and depth, going up or down the speeds. */
  private static double[][] pathCosts(double[][] votes, int direction, Scales scales) {
    double[][] costs = new double[votes.length][];
    int first = direction > 0 ? 0 : votes.length - 1;
    costs[first] = votes[first];
    for (int speed = first + direction; speed >= 0 && speed < votes.length; speed += direction) {
      costs[speed] = votes[speed].clone();
      double usual = usualDepth(speed, scales) - usualDepth(speed - direction, scales);
      for (int depth = 0; depth < DEPTHS; depth++) {
        costs[speed][depth] += leastBefore(costs[speed - direction], depth, usual);
      }
    }
    return costs;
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
        double against = ifOff - ifRunning;
        // A reading taken in passing counts only for what it shows even if it was mistimed.
        double force = cell.force() + (against > 0 ? cell.doubt() : -cell.doubt());
        int depth = (int) Math.max(0, Math.min(ABSENT - 1, -scales.levelOf(force)));
        votes[(int) (cell.speed() + 0.5)][depth] +=
            against > 0 ? WEIGHT_AGAINST * against : against;
      }
    }
    for (int speed = 0; speed < votes.length; speed++) {
      double[] row = votes[speed];
      double usual = usualDepth(speed, scales);
      for (int depth = ABSENT - 1; depth >= 0; depth--) {
        row[depth] += row[depth + 1];
      }
      for (int depth = 0; depth < ABSENT; depth++) {
        double unusual = depth - usual;
        row[depth] += COST_OF_PRESENCE + COST_OF_UNUSUAL_DEPTH * unusual * unusual;
      }
    }
    return votes;
  }

  private static double vote(double error, double spread) {
    return Math.min(STRONGEST_VOTE, error * error / (2 * spread * spread));
  }

  private static double leastBefore(double[] costs, int depth, double usual) {
    double least = Double.POSITIVE_INFINITY;
    for (int before = 0; before < DEPTHS; before++) {
      if (costs[before] < least) {
        least = Math.min(least, costs[before] + costOfStep(before, depth, usual));
      }
    }
    return least;
  }

  private static double costOfStep(int from, int to, double usual) {
    double drift = from == ABSENT ? 0 : (to - from - usual) / (DRIFT + Math.abs(usual));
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
