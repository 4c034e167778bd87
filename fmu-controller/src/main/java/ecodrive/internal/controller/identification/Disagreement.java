package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.model.Numbers;

/**
 * How the road loads of two trips differ on the stretches that both cover, in m/s².
 *
 * @param variance about the mean difference, which a steady wind explains
 */
record Disagreement(int stretches, double variance, double peak) {
  /** Two trips on one road differ by less than this. */
  private static final double SAME_ROAD_RMS = 0.08;

  private static final double SAME_ROAD_PEAK = 0.35;

  /** Odometers are searched this far apart, in m and as a share, in steps of this many m. */
  private static final double WIDEST_OFFSET = 60;

  private static final double WIDEST_STRETCH = 0.025;
  private static final double SEARCH_STEP = 20;

  /** Trips that agree this well need no search, and one must leave no more than this share. */
  private static final double ALIGNED_RMS = 0.03;

  private static final double WORTH_SHIFTING = 0.7;

  static Disagreement between(Evidence one, Evidence other) {
    return of(one.gradeLoads(), other.gradeLoads(), 0, 0);
  }

  /** A trip on the odometer that best matches another's, roughly: a start for {@link DayFit}. */
  static Evidence aligned(Evidence trip, Evidence reference) {
    double[] loads = trip.gradeLoads();
    double[] target = reference.gradeLoads();
    Disagreement unshifted = of(loads, target, 0, 0);
    if (unshifted.variance < Numbers.square(ALIGNED_RMS)) {
      return trip;
    }
    double cell = trip.length() / loads.length;
    double least = WORTH_SHIFTING * unshifted.variance;
    Evidence best = trip;
    int turns = (int) (WIDEST_STRETCH * trip.length() / SEARCH_STEP);
    for (double offset = -WIDEST_OFFSET; offset <= WIDEST_OFFSET; offset += SEARCH_STEP) {
      for (int turn = -turns; turn <= turns; turn++) {
        double stretch = turn * SEARCH_STEP / trip.length();
        Disagreement shifted = of(loads, target, offset / cell, stretch);
        if (shifted.variance < least && shifted.stretches > WORTH_SHIFTING * unshifted.stretches) {
          least = shifted.variance;
          best = trip.on(trip.day().shifted(offset, stretch));
        }
      }
    }
    return best;
  }

  /** With the first trip read an offset, in stretches, and a share further along. */
  private static Disagreement of(double[] loads, double[] target, double offset, double stretch) {
    int count = 0;
    double sum = 0;
    double squares = 0;
    double peak = 0;
    for (int i = 0; i < target.length; i++) {
      double place = i + offset + stretch * (i + 0.5);
      if (place < 0 || place > loads.length - 1) {
        continue;
      }
      int below = (int) place;
      double difference =
          Numbers.between(loads[below], loads[(int) Math.ceil(place)], place - below) - target[i];
      if (!Double.isNaN(difference)) {
        count++;
        sum += difference;
        squares += difference * difference;
        peak = Math.max(peak, Math.abs(difference));
      }
    }
    double variance = count == 0 ? 0 : squares / count - Numbers.square(sum / count);
    return new Disagreement(count, variance, peak);
  }

  boolean allowsOneRoad() {
    return variance < Numbers.square(SAME_ROAD_RMS) && peak < SAME_ROAD_PEAK;
  }
}
