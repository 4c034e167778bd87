package ecodrive.internal.master.trip;

import java.util.List;

/** The lowest and the highest speed of a trip in m/s, apart from moving off and stopping. */
public record SpeedRange(double lowest, double highest) {
  /** In m/s. */
  private static final double STANDING = 0.1;

  /**
   * Between two standstills, the vehicle counts as under way from when it first reaches its mean
   * speed there until it last has it. Stretches that only creep up to a line are left out. The
   * range is NaN if it never moved.
   */
  public static SpeedRange of(Trace trace) {
    List<Sample> samples = trace.samples();
    double tripMean = mean(samples);
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    int from = 0;
    for (int to = 0; to <= samples.size(); to++) {
      if (to == samples.size() || samples.get(to).speed() < STANDING) {
        List<Sample> stretch = samples.subList(from, to);
        if (!stretch.isEmpty() && mean(stretch) > tripMean / 2) {
          lowest = Math.min(lowest, lowestUnderWay(stretch));
        }
        from = to + 1;
      } else {
        highest = Math.max(highest, samples.get(to).speed());
      }
    }
    return lowest <= highest
        ? new SpeedRange(lowest, highest)
        : new SpeedRange(Double.NaN, Double.NaN);
  }

  private static double lowestUnderWay(List<Sample> stretch) {
    double mean = mean(stretch);
    int first = 0;
    int last = stretch.size() - 1;
    while (first < last && stretch.get(first).speed() < mean) {
      first++;
    }
    while (first < last && stretch.get(last).speed() < mean) {
      last--;
    }
    return stretch.subList(first, last + 1).stream().mapToDouble(Sample::speed).min().orElseThrow();
  }

  private static double mean(List<Sample> samples) {
    return samples.stream().mapToDouble(Sample::speed).average().orElse(0);
  }
}
