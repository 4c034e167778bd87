package ecodrive.internal.route.elevation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Heights in m at increasing distances in m: linear between them, and level beyond the ends. */
public final class Profile {
  private final double[] distances;
  private final double[] heights;

  /** Takes over both arrays. */
  public Profile(double[] distances, double[] heights) {
    this.distances = distances;
    this.heights = heights;
  }

  public int size() {
    return distances.length;
  }

  public double distance(int index) {
    return distances[index];
  }

  public double height(int index) {
    return heights[index];
  }

  public double heightAt(double distance) {
    int found = Arrays.binarySearch(distances, distance);
    int after = -found - 1;
    if (found >= 0 || after == 0 || after == size()) {
      return heights[found >= 0 ? found : Math.max(0, after - 1)];
    }
    return heights[after - 1] + slope(after - 1) * (distance - distances[after - 1]);
  }

  /** The length of the segment from a point to the next. */
  double run(int segment) {
    return distances[segment + 1] - distances[segment];
  }

  double rise(int segment) {
    return heights[segment + 1] - heights[segment];
  }

  double slope(int segment) {
    return rise(segment) / run(segment);
  }

  /** The greatest slope, up or down. */
  double steepest() {
    return IntStream.range(0, size() - 1).mapToDouble(i -> Math.abs(slope(i))).max().orElse(0);
  }

  /** The sum of all rises. */
  public double climb() {
    return IntStream.range(0, size() - 1).mapToDouble(i -> Math.max(0, rise(i))).sum();
  }

  /** The profile through only those points whose index passes. */
  Profile keeping(IntPredicate kept) {
    int[] indices = IntStream.range(0, size()).filter(kept).toArray();
    return new Profile(
        Arrays.stream(indices).mapToDouble(i -> distances[i]).toArray(),
        Arrays.stream(indices).mapToDouble(i -> heights[i]).toArray());
  }

  Profile withHeights(double[] changed) {
    return new Profile(distances, changed);
  }
}
