package ecodrive.internal.vehicle.learning;

import java.util.List;

/**
 * The braking beyond which the rate falls no further, since the friction brakes do the rest.
 *
 * @param force in N, positive; infinite where no limit was met
 * @param power at the wheels in W, likewise
 */
public record RegenerationLimit(double force, double power) {
  static final RegenerationLimit NONE =
      new RegenerationLimit(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  private static final int CANDIDATES = 12;
  private static final int REFINEMENTS = 3;

  /** What a limit has to explain, in the units of {@link RunningRate#surpriseWith}. */
  private static final double EVIDENCE = 30;

  /** The lowest wheel force in N that still lowers the rate at a speed in m/s. */
  double forceAt(double speed) {
    return speed * force > power ? -power / speed : -force;
  }

  /** The hardest braking among cells. */
  static RegenerationLimit reachedIn(List<Cell> cells) {
    double force = 0;
    double power = 0;
    for (Cell cell : cells) {
      force = Math.max(force, -cell.force());
      power = Math.max(power, -cell.force() * cell.speed());
    }
    return new RegenerationLimit(force, power);
  }

  /** The physical terms with the limits that suit the cells best, found one after the other. */
  static RunningRate fit(RunningRate earlier, List<Cell> cells) {
    double[] weights = earlier.weights(cells);
    RegenerationLimit reached = reachedIn(cells);
    Search search = new Search(earlier, cells, weights);
    RegenerationLimit limit = earlier.limit();
    limit = search.along(limit, reached, true);
    limit = search.along(limit, reached, false);
    return earlier.refitted(cells, weights, limit);
  }

  private static final class Search {
    private final RunningRate earlier;
    private final List<Cell> cells;
    private final double[] weights;

    Search(RunningRate earlier, List<Cell> cells, double[] weights) {
      this.earlier = earlier;
      this.cells = cells;
      this.weights = weights;
    }

    /** Tries the power or the force at shares of what was reached, and then around the best. */
    RegenerationLimit along(RegenerationLimit start, RegenerationLimit reached, boolean ofPower) {
      double most = ofPower ? reached.power : reached.force;
      double best = Double.POSITIVE_INFINITY;
      double least = surprise(start.with(best, ofPower)) - EVIDENCE;
      double step = most / CANDIDATES;
      for (int i = 1; i < CANDIDATES; i++) {
        double trial = surprise(start.with(i * step, ofPower));
        if (trial < least) {
          least = trial;
          best = i * step;
        }
      }
      for (int i = 0; i < REFINEMENTS && Double.isFinite(best); i++) {
        step /= 2;
        for (double value : new double[] {best - step, best + step}) {
          double trial = surprise(start.with(value, ofPower));
          if (trial < least) {
            least = trial;
            best = value;
          }
        }
      }
      return start.with(best, ofPower);
    }

    private double surprise(RegenerationLimit limit) {
      return earlier.surpriseWith(cells, weights, limit);
    }
  }

  private RegenerationLimit with(double value, boolean ofPower) {
    return ofPower ? new RegenerationLimit(force, value) : new RegenerationLimit(value, power);
  }
}
