package ecodrive.internal.route.elevation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Whittaker's smoother: the heights z on an even grid that minimise {@code ∫ (z - recorded)² + w⁴
 * z''² ds}, for a width w.
 *
 * <p>A wave of length L keeps {@code 1 / (1 + (2πw / L)⁴)} of its height. That edge is much sharper
 * than a moving average's, so jitter goes while hills and steady grades stay.
 */
final class Smoother {
  private static final double SPACING = 10;
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

  /** Points this many m apart say nothing of jitter. */
  private static final double SPARSE = 60;

  private Smoother() {}

  /** The smoothed profile from 0 to a length, for a width; both in m. */
  static Profile smooth(Profile recorded, double length, double width) {
    int cells = Math.max(2, (int) Math.ceil(length / SPACING));
    double step = length / cells;
    double[] grid = new double[cells + 1];
    Arrays.setAll(grid, i -> i == cells ? length : i * step);
    double ratio = width / step;
    return new Profile(grid, solve(means(recorded, grid), ratio * ratio * ratio * ratio));
  }

  /**
   * A smoothed profile, led back through the recorded heights if those are sparse. A planner's
   * points lie on the tops and in the dips, so rounding them off would lose real climb.
   */
  static Profile throughSparse(Profile smooth, Profile recorded) {
    int last = recorded.size() - 1;
    double sparse =
        IntStream.range(0, last).mapToDouble(recorded::run).filter(run -> run >= SPARSE).sum();
    if (2 * sparse < recorded.distance(last) - recorded.distance(0)) {
      return smooth;
    }
    double[] distances = new double[recorded.size()];
    double[] errors = new double[recorded.size()];
    int count = 0;
    for (int i = 0; i <= last; i++) {
      double distance = recorded.distance(i);
      if (count == 0 || distance - distances[count - 1] >= SPARSE / 2) {
        boolean alone =
            (i > 0 && recorded.run(i - 1) >= SPARSE) || (i < last && recorded.run(i) >= SPARSE);
        distances[count] = distance;
        errors[count++] = alone ? recorded.height(i) - smooth.heightAt(distance) : 0;
      }
    }
    Profile correction = new Profile(Arrays.copyOf(distances, count), Arrays.copyOf(errors, count));
    double[] heights = new double[smooth.size()];
    Arrays.setAll(heights, i -> smooth.height(i) + correction.heightAt(smooth.distance(i)));
    // The smoothed tops lie a little beside the recorded ones, and must not rise above them.
    int segment = 0;
    for (int i = 0; i < heights.length; i++) {
      while (segment + 1 < last && recorded.distance(segment + 1) < smooth.distance(i)) {
        segment++;
      }
      if (recorded.run(segment) >= SPARSE) {
        double from = recorded.height(segment);
        double to = recorded.height(segment + 1);
        heights[i] = Math.max(Math.min(from, to), Math.min(Math.max(from, to), heights[i]));
      }
    }
    return smooth.withHeights(heights);
  }

  /** Halfway between the nearest profiles above and below whose slope is within a limit. */
  static Profile limitSlope(Profile profile, double limit) {
    int size = profile.size();
    double[] above = new double[size];
    Arrays.setAll(above, profile::height);
    double[] below = above.clone();
    for (int i = 1; i < size; i++) {
      above[i] = Math.max(above[i], above[i - 1] - limit * profile.run(i - 1));
      below[i] = Math.min(below[i], below[i - 1] + limit * profile.run(i - 1));
    }
    for (int i = size - 2; i >= 0; i--) {
      above[i] = Math.max(above[i], above[i + 1] - limit * profile.run(i));
      below[i] = Math.min(below[i], below[i + 1] + limit * profile.run(i));
    }
    Arrays.setAll(above, i -> (above[i] + below[i]) / 2);
    return profile.withHeights(above);
  }

  /** The mean height around each inner grid point, so that dense recordings count in full. */
  private static double[] means(Profile recorded, double[] grid) {
    double[] means = new double[grid.length];
    int last = grid.length - 1;
    means[0] = recorded.heightAt(0);
    means[last] = recorded.heightAt(grid[last]);
    int next = 0;
    for (int i = 1; i < last; i++) {
      double start = (grid[i - 1] + grid[i]) / 2;
      double end = (grid[i] + grid[i + 1]) / 2;
      double area = 0;
      for (double from = start; from < end; ) {
        while (next < recorded.size() && recorded.distance(next) <= from) {
          next++;
        }
        double to = next < recorded.size() ? Math.min(end, recorded.distance(next)) : end;
        area += (to - from) * recorded.heightAt((from + to) / 2);
        from = to;
      }
      means[i] = area / (end - start);
    }
    return means;
  }

  /** Solves {@code (I + stiffness DᵀD) z = y} by elimination within its five diagonals. */
  private static double[] solve(double[] y, double stiffness) {
    int size = y.length;
    double[][] band = new double[3][size]; // band[k][i] is the entry in row i and column i + k.
    Arrays.fill(band[0], 1);
    for (int i = 0; i + 2 < size; i++) {
      for (int row = 0; row < 3; row++) {
        for (int column = row; column < 3; column++) {
          band[column - row][i + row] +=
              stiffness * SECOND_DIFFERENCE[row] * SECOND_DIFFERENCE[column];
        }
      }
    }
    // Relative to the first height, a level road stays level to the bit.
    double[] z = Arrays.stream(y).map(height -> height - y[0]).toArray();
    for (int i = 0; i < size; i++) {
      for (int below = 1; below < 3 && i + below < size; below++) {
        double factor = band[below][i] / band[0][i];
        for (int column = below; column < 3; column++) {
          band[column - below][i + below] -= factor * band[column][i];
        }
        z[i + below] -= factor * z[i];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int right = 1; right < 3 && i + right < size; right++) {
        z[i] -= band[right][i] * z[i + right];
      }
      z[i] /= band[0][i];
    }
    return Arrays.stream(z).map(height -> height + y[0]).toArray();
  }
}
