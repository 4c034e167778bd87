package ecodrive.internal.route.elevation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds heights that no road could have. Each test asks whether the way to other heights is steeper
 * than a road, by more than the noise, so a real hill passes however sharp its top is.
 */
final class Outliers {
  /** From wide to narrow, so that a run of bad heights goes before it can outvote good ones. */
  private static final int[] NEIGHBOURS_EACH_SIDE = {15, 3, 1};

  private static final int FEWEST_REAL_HEIGHTS = 5;
  private static final double DEVIATIONS = 5;
  private static final double LEAST_TOLERANCE = 1;

  /** Lower steps, in m, come from coarse heights, and smoothing takes care of them. */
  private static final double LOWEST_CLIFF = 10;

  /** The grade that spreading a jump adds to the road's own. */
  private static final double SPREAD_GRADE = 0.05;

  private final double steepest;
  private final double tolerance;

  Outliers(double steepest, Noise noise) {
    this.steepest = steepest;
    tolerance = LEAST_TOLERANCE + DEVIATIONS * noise.typical();
  }

  /** Without runs of zeros that begin or end with a jump: a receiver's way to say "no fix". */
  Profile withoutDropouts(Profile profile) {
    Profile others = profile.keeping(i -> profile.height(i) != 0);
    if (staysClearOfZero(others)) {
      return others;
    }
    BitSet dropped = new BitSet();
    int start = 0;
    while (start < profile.size()) {
      int end = start;
      while (end < profile.size() && profile.height(end) == 0) {
        end++;
      }
      boolean entered = start == 0 || isJump(profile, start - 1, start);
      boolean left = end > start && (end == profile.size() || isJump(profile, end - 1, end));
      if (entered && left) {
        dropped.set(start, end);
      }
      start = end + 1;
    }
    // Where zeros are half of the road, they are more likely its height.
    return 2 * dropped.cardinality() < profile.size()
        ? profile.keeping(i -> !dropped.get(i))
        : profile;
  }

  /** Whether enough heights lie so far from zero, for their steps, that the road is never there. */
  private static boolean staysClearOfZero(Profile others) {
    if (others.size() < FEWEST_REAL_HEIGHTS) {
      return false;
    }
    double[] steps =
        IntStream.range(0, others.size() - 1).mapToDouble(i -> Math.abs(others.rise(i))).toArray();
    Arrays.sort(steps);
    double clearance = LOWEST_CLIFF + DEVIATIONS * steps[steps.length * 3 / 4];
    return IntStream.range(0, others.size()).allMatch(i -> Math.abs(others.height(i)) > clearance);
  }

  /** Without heights that cannot be reached from the median of their neighbours. */
  Profile withoutSpikes(Profile profile) {
    Profile remaining = profile;
    for (int side : NEIGHBOURS_EACH_SIDE) {
      Profile before = remaining;
      double[] window = new double[2 * side + 1];
      if (before.size() >= window.length) {
        remaining = before.keeping(i -> !isJump(before, i, medianNear(before, i, window)));
      }
    }
    return remaining;
  }

  /** Without the heights around each lasting jump, so that a gentle ramp bridges it. */
  Profile withoutCliffs(Profile profile) {
    int size = profile.size();
    double[] reach = new double[size];
    for (int i = 0; i + 1 < size; i++) {
      if (Math.abs(profile.rise(i)) > LOWEST_CLIFF && isJump(profile, i, i + 1)) {
        double half = Math.abs(profile.rise(i)) / SPREAD_GRADE / 2;
        reach[i] = Math.max(reach[i], half);
        reach[i + 1] = half;
      }
    }
    for (int i = 1; i < size; i++) {
      reach[i] = Math.max(reach[i], reach[i - 1] - profile.run(i - 1));
    }
    for (int i = size - 2; i >= 0; i--) {
      reach[i] = Math.max(reach[i], reach[i + 1] - profile.run(i));
    }
    return profile.keeping(i -> reach[i] <= 0);
  }

  private boolean isJump(Profile profile, int from, int to) {
    double run = Math.abs(profile.distance(to) - profile.distance(from));
    return Math.abs(profile.height(to) - profile.height(from)) > steepest * run + tolerance;
  }

  /** The index of the nearest point that has the median height of those around a point. */
  private static int medianNear(Profile profile, int index, double[] window) {
    int first = Math.max(0, Math.min(profile.size() - window.length, index - window.length / 2));
    Arrays.setAll(window, i -> profile.height(first + i));
    Arrays.sort(window);
    int nearest = -window.length;
    for (int i = first; i < first + window.length; i++) {
      if (profile.height(i) == window[window.length / 2]
          && Math.abs(i - index) < Math.abs(nearest - index)) {
        nearest = i;
      }
    }
    return nearest;
  }
}
