package ecodrive.internal.route.elevation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far recorded heights scatter about the road.
 *
 * @param typical the standard deviation in m of most heights, which no outlier changes
 * @param density the variance times the spacing, in m³, which decides how much to smooth
 */
record Noise(double typical, double density) {
  /** Over a longer span in m, a road's own curvature would pass for noise. */
  private static final double LONGEST_SPAN = 120;

  private static final double MEDIAN_TO_DEVIATION = 1.4826;
  private static final double CLIPPED_ABOVE_QUANTILE = 0.99;

  /** A change of grade that a road does not make and take back within {@link #ZIGZAG_SPAN} m. */
  private static final double KINK = 0.035;

  private static final double ZIGZAG_SPAN = 40;

  /** Heights are noisy if they have so many zigzags, and one in each such length in m. */
  private static final int FEWEST_ZIGZAGS = 5;

  private static final double METRES_PER_ZIGZAG = 1000;

  /** The noise, from how far each height lies off the line between its neighbours. */
  static Noise of(Profile profile) {
    int[] close =
        IntStream.range(1, profile.size() - 1)
            .filter(i -> profile.run(i - 1) + profile.run(i) <= LONGEST_SPAN)
            .toArray();
    if (close.length < 3) {
      return new Noise(0, 0);
    }
    double[] offsets = Arrays.stream(close).mapToDouble(i -> offset(profile, i)).sorted().toArray();
    double clip = offsets[(int) (CLIPPED_ABOVE_QUANTILE * (offsets.length - 1))];
    double variance =
        Arrays.stream(offsets).map(x -> Math.min(x, clip)).map(x -> x * x).sum() / close.length;
    double spacing = Arrays.stream(close).mapToDouble(profile::run).sum() / close.length;
    return new Noise(MEDIAN_TO_DEVIATION * offsets[offsets.length / 2], variance * spacing);
  }

  /** Whether the grade jumps back and forth as jitter and whole-metre steps make it do. */
  static boolean zigzags(Profile profile) {
    int zigzags = 0;
    double lastKink = 0;
    double lastPlace = 0;
    for (int i = 1; i + 1 < profile.size(); i++) {
      double kink = profile.slope(i) - profile.slope(i - 1);
      if (Math.abs(kink) > KINK) {
        zigzags += kink * lastKink < 0 && profile.distance(i) - lastPlace <= ZIGZAG_SPAN ? 1 : 0;
        lastKink = kink;
        lastPlace = profile.distance(i);
      }
    }
    double length = profile.distance(profile.size() - 1) - profile.distance(0);
    return zigzags >= Math.max(FEWEST_ZIGZAGS, length / METRES_PER_ZIGZAG);
  }

  /** Scaled so that independent errors of deviation s give offsets of deviation s. */
  private static double offset(Profile profile, int i) {
    double share = profile.run(i - 1) / (profile.run(i - 1) + profile.run(i));
    double line = (1 - share) * profile.height(i - 1) + share * profile.height(i + 1);
    double spread = Math.sqrt(1 + share * share + (1 - share) * (1 - share));
    return Math.abs(profile.height(i) - line) / spread;
  }
}
