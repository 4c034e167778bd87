package ecodrive.internal.controller.tracking;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.lowPass;

import ecodrive.internal.controller.model.State;
import ecodrive.vehicle.Vehicle;

/**
 * One target of the radar. Units are SI.
 *
 * @param gap to its rear, with the noise smoothed
 * @param firstGap the gap at which it was first seen
 * @param speed as it was last read, which is what safety goes by
 * @param braking its present deceleration; likewise
 * @param steadySpeed with its driver's jitter smoothed, which is what predictions go by
 * @param steadyAcceleration likewise
 * @param unrest how much it has changed its speed lately, from 0 to 1
 * @param age the time since it was first seen
 * @param unseen the time since it was last seen
 */
public record Track(
    double gap,
    double firstGap,
    double speed,
    double braking,
    double steadySpeed,
    double steadyAcceleration,
    double unrest,
    double age,
    double unseen) {
  /** The steady speed is never further than this from the one that was read. */
  public static final double JITTER = 0.8;

  /** A reading that is further than this from a track, in m or m/s, is another target. */
  public static final double GATE = 5;

  /** The time constants of the gap, of the braking, and of the steady speed and acceleration. */
  private static final double GAP_TIME = 0.5;

  private static final double BRAKING_TIME = 0.25;
  private static final double STEADY_TIME = 0.35;
  private static final double TREND_TIME = 0.5;

  /** A gap that is further than this from the prediction is no noise. */
  private static final double GAP_NOISE = 1;

  /** A target that is unseen for less than this time is taken to go on as it did. */
  private static final double FLICKER = 0.5;

  /** A smaller acceleration is no trend. */
  private static final double LEAST_TREND = 0.02;

  private static final double BRISKEST_START = 2;

  /** Changes of speed that add up to this give full unrest, which is over after this time. */
  private static final double UNREST_SPEED = 1.5;

  private static final double UNREST_TIME = 40;

  /** At its first reading. */
  public static Track first(double gap, double speed) {
    return new Track(gap, gap, speed, 0, speed, 0, 0, 0, 0);
  }

  /** The same, as if it had been there for long. */
  public Track established() {
    return new Track(
        gap,
        firstGap,
        speed,
        braking,
        steadySpeed,
        steadyAcceleration,
        unrest,
        Double.POSITIVE_INFINITY,
        unseen);
  }

  /** After a time without a reading, in which the own vehicle has covered a distance. */
  Track unread(double elapsed, double covered) {
    double next = Math.max(0, speed + elapsed * Math.min(0, trend()));
    double fading = unseen < FLICKER ? 0 : elapsed;
    return new Track(
        gap + elapsed * (speed + next) / 2 - covered,
        firstGap,
        next,
        lowPass(braking, 0, fading, TREND_TIME),
        Math.max(0, steadySpeed + next - speed),
        lowPass(Math.min(0, steadyAcceleration), 0, fading, TREND_TIME),
        unrest,
        age + elapsed,
        unseen + elapsed);
  }

  /** How far a reading is from where this target would be after such a time. */
  double distanceTo(double elapsed, double covered, double readGap, double readSpeed) {
    double expected = gap + elapsed * (speed + readSpeed) / 2 - covered;
    return Math.max(
        Math.abs(readGap - expected), Math.abs(readSpeed - speed) - Vehicle.GRAVITY * elapsed);
  }

  /** After such a time and a reading. */
  Track read(double elapsed, double covered, double readGap, double readSpeed) {
    double expected = gap + elapsed * (speed + readSpeed) / 2 - covered;
    double span = elapsed + unseen;
    double band = Math.min(JITTER, readSpeed / 10);
    double steady =
        clamp(
            lowPass(steadySpeed, readSpeed, elapsed, STEADY_TIME),
            readSpeed - band,
            readSpeed + band);
    double change = clamp((steady - steadySpeed) / span, -Vehicle.GRAVITY, BRISKEST_START);
    double slowing = clamp((speed - readSpeed) / span, -Vehicle.GRAVITY, Vehicle.GRAVITY);
    return new Track(
        clamp(lowPass(expected, readGap, span, GAP_TIME), readGap - GAP_NOISE, readGap + GAP_NOISE),
        firstGap,
        readSpeed,
        lowPass(braking, slowing, span, BRAKING_TIME),
        steady,
        lowPass(steadyAcceleration, change, span, TREND_TIME),
        clamp(unrest + elapsed * (Math.abs(trend()) / UNREST_SPEED - 1 / UNREST_TIME), 0, 1),
        age + elapsed,
        0);
  }

  /** Whether it was moving when it was lost, so that it has probably left the lane. */
  public boolean hasProbablyLeft() {
    return unseen >= FLICKER && speed > State.UNDER_WAY;
  }

  /** The acceleration to predict with. */
  public double trend() {
    return steadyAcceleration - clamp(steadyAcceleration, -LEAST_TREND, LEAST_TREND);
  }
}
