package ecodrive.internal.route.elevation;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns recorded heights into a road that can be driven, changing no more than it must. */
public final class Cleaner {
  /** The slope of the steepest streets there are. Anything steeper is an error of recording. */
  public static final double STEEPEST_ROAD = 0.35;

  /** The slope that noisy heights are trusted up to, with room for a real 25 %. */
  private static final double STEEPEST_SMOOTHED = 0.27;

  /** The variance of the smoothed slope is this times the noise density over the width cubed. */
  private static final double SLOPE_VARIANCE_FACTOR = 0.088;

  private static final double SLOPE_NOISE_LEFT = 0.003;

  /** The smoother's widths in m. They halve bumps of about 90, 220 and 750 m in length. */
  private static final double NARROWEST = 15;

  private static final double NARROWEST_FOR_JITTER = 35;
  private static final double WIDEST = 120;

  /** If more than this share of a road is impossible, its units are more likely wrong. */
  private static final double LARGEST_REPAIRED_SHARE = 1.0 / 3;

  /** Heights that are too far from any road to be repaired. */
  public static final class NotARoadException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final double distance;

    private NotARoadException(Profile profile, int segment) {
      super(
          "the height changes by %s m within %s m, and too much of the road is like that to repair"
              .formatted(rounded(profile.rise(segment), 2), rounded(profile.run(segment), 2)));
      distance = profile.distance(segment + 1);
    }

    /** Where the first impossible height is, in m. */
    public double distance() {
      return distance;
    }
  }

  /**
   * The outcome of cleaning.
   *
   * @param resampled whether the profile has its own points instead of those recorded
   * @param notes what was changed
   */
  public record Result(Profile profile, boolean resampled, List<String> notes) {}

  private final Profile recorded;
  private final double length;
  private final List<String> notes = new ArrayList<>();

  private Cleaner(Profile recorded, double length) {
    this.recorded = recorded;
    this.length = length;
  }

  /** Whether a profile is a road as it stands. */
  public static boolean isClean(Profile profile) {
    return profile.steepest() <= STEEPEST_ROAD && !Noise.zigzags(profile);
  }

  /**
   * Cleans the heights of a road that runs from 0 to a length in m.
   *
   * @param alwaysSmooth for heights that come with GPS positions, whose spacing is itself noisy
   * @throws NotARoadException if too much of it is steeper than any road
   */
  public static Result clean(Profile recorded, double length, boolean alwaysSmooth) {
    if (!alwaysSmooth && isClean(recorded)) {
      return new Result(recorded, false, List.of());
    }
    Cleaner cleaner = new Cleaner(recorded, length);
    Profile repaired = cleaner.withoutOutliers();
    boolean smooth = alwaysSmooth || !isClean(repaired);
    return new Result(smooth ? cleaner.smoothed(repaired) : repaired, smooth, cleaner.notes);
  }

  /** A cleaned profile without the bumps that are shorter than 2π times a width in m. */
  public static Profile smoothedFurther(Profile road, double width) {
    return Smoother.smooth(road, road.distance(road.size() - 1), width);
  }

  private Profile withoutOutliers() {
    Outliers outliers = new Outliers(STEEPEST_ROAD, Noise.of(recorded));
    Profile present = outliers.withoutDropouts(recorded);
    if (2 * present.size() < recorded.size()) {
      notes.add(
          ("%s of %s heights are exactly 0, and are taken as unknown; the road rests on the others,"
                  + " from %s m to %s m along it, and is level beyond")
              .formatted(
                  recorded.size() - present.size(),
                  recorded.size(),
                  rounded(present.distance(0), 0),
                  rounded(present.distance(present.size() - 1), 0)));
    } else {
      noteDropped(recorded, present, "of zero where the receiver had none");
    }
    noteZeros(present);
    Profile level = outliers.withoutSpikes(present);
    noteDropped(present, level, "far off the road");
    Profile bridged = outliers.withoutCliffs(level);
    if (bridged.size() < Math.max(2, (1 - LARGEST_REPAIRED_SHARE) * level.size())) {
      return level; // Jumps all along the way are noise, or else no road: smoothing will tell.
    }
    noteDropped(level, bridged, "around sudden jumps");
    return bridged;
  }

  /** Heights that leave 0 gently cannot be told from a road at sea level, so they are kept. */
  private void noteZeros(Profile kept) {
    long zeros = IntStream.range(0, kept.size()).filter(i -> kept.height(i) == 0).count();
    if (2 * zeros > kept.size() && zeros < kept.size()) {
      notes.add(
          "%s of %s heights are exactly 0 and probably missing; the road is level there"
              .formatted(zeros, kept.size()));
    }
  }

  private Profile smoothed(Profile repaired) {
    if (repaired.steepest() == 0) {
      notes.add(
          repaired.height(0) == 0
              ? "every height is 0, as when a file has none: the road is flat"
              : "every height is the same: the road is flat");
      return Smoother.smooth(repaired, length, NARROWEST);
    }
    double variance = SLOPE_VARIANCE_FACTOR * Noise.of(repaired).density();
    double wanted = StrictMath.cbrt(variance / (SLOPE_NOISE_LEFT * SLOPE_NOISE_LEFT));
    double narrowest = isClean(repaired) ? NARROWEST : NARROWEST_FOR_JITTER;
    double width = Math.max(narrowest, Math.min(WIDEST, wanted));
    Profile smooth = Smoother.throughSparse(Smoother.smooth(repaired, length, width), repaired);
    double tooSteep =
        IntStream.range(0, smooth.size() - 1)
            .filter(i -> Math.abs(smooth.slope(i)) > STEEPEST_SMOOTHED)
            .mapToDouble(smooth::run)
            .sum();
    if (tooSteep > LARGEST_REPAIRED_SHARE * length) {
      throw notARoad();
    }
    Profile road = Smoother.limitSlope(smooth, STEEPEST_SMOOTHED);
    notes.add(
        "smoothed away bumps shorter than %s m: climb %s m to %s m, steepest grade %s %% to %s %%"
            .formatted(
                rounded(2 * Math.PI * width, -1),
                rounded(repaired.climb(), 0),
                rounded(road.climb(), 0),
                rounded(100 * repaired.steepest(), 0),
                rounded(100 * road.steepest(), 0)));
    if (tooSteep > 0) {
      notes.add(
          "eased %s m of road to a grade of %s %%; terrain models miss tunnels and bridges"
              .formatted(rounded(tooSteep, 0), rounded(100 * STEEPEST_SMOOTHED, 0)));
    }
    return road;
  }

  private void noteDropped(Profile before, Profile after, String why) {
    int first = 0;
    while (first < after.size() && after.distance(first) == before.distance(first)) {
      first++;
    }
    if (after.size() < before.size()) {
      notes.add(
          "replaced %s %s, the first at %s m"
              .formatted(
                  Words.count(before.size() - after.size(), "height"),
                  why,
                  rounded(before.distance(first), 0)));
    }
  }

  private NotARoadException notARoad() {
    int segment =
        IntStream.range(0, recorded.size() - 1)
            .filter(i -> Math.abs(recorded.slope(i)) > STEEPEST_SMOOTHED)
            .findFirst()
            .orElse(0);
    return new NotARoadException(recorded, segment);
  }
}
