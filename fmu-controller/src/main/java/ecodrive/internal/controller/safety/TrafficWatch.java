package ecodrive.internal.controller.safety;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Turns the traffic inputs into obstacles, and decides whether a signal can still be obeyed. */
public final class TrafficWatch {
  /** Kept beyond every limit, in m, for sensor noise. */
  private static final double CLEARANCE = 0.15;

  /** In m. */
  private static final double STANDOFF = 0.7;

  private static final double LEAST_STANDOFF = 0.05;
  private static final double NEAR_STOP = 0.5;

  /** Slower than this, in m/s, the vehicle stops for a signal even if it rolls over the line. */
  private static final double CRAWL = 1.5;

  /** An obstacle that jumps by more than this, in m, is another one. */
  private static final double SAME_OBSTACLE = 5;

  /** The brakes may be this much better than is thought, so a stop is tried when in doubt. */
  private static final double HOPE_KNOWN = 1.1;

  private static final double HOPE_BLIND = 1.25;

  /** A leader's speed is averaged over this time in s, but never off by more than this in m/s. */
  private static final double SMOOTHING_TIME = 4;

  private static final double JITTER = 0.8;

  /** Its acceleration is averaged over this time in s, and counts beyond this much in m/s². */
  private static final double TREND_TIME = 1;

  private static final double LEAST_TREND = 0.15;

  private final double minGap;
  private final double headway;
  private double leadPosition = Double.POSITIVE_INFINITY;
  private double leadSpeed;
  private double leadAcceleration;
  private double obeyedLine = Double.POSITIVE_INFINITY;

  public TrafficWatch(double minGap, double headway) {
    this.minGap = minGap;
    this.headway = headway;
  }

  /**
   * The obstacles at this sample.
   *
   * @param position the vehicle's own when the measurement was made
   * @param elapsed since the last sample, in s
   * @param stop where the vehicle aims to stand at the end of this leg
   */
  public List<Obstacle> update(
      Vantage vantage, Measurement measured, double position, double elapsed, double stop) {
    List<Obstacle> obstacles = new ArrayList<>(2);
    if (measured.leadGap() < Measurement.NONE) {
      followLead(position + measured.leadGap(), Math.max(0, measured.leadSpeed()), elapsed);
      obstacles.add(lead(vantage, Math.max(0, measured.leadSpeed()), stop));
    } else {
      leadPosition = Double.POSITIVE_INFINITY;
    }
    double line = position + measured.stopLineDistance();
    boolean shown = measured.stopLineDistance() < Measurement.NONE;
    if (shown && (Math.abs(line - obeyedLine) < SAME_OBSTACLE || canStopAt(vantage, line))) {
      obeyedLine = line;
      double limit = line - CLEARANCE;
      obstacles.add(
          new Obstacle(
              limit, limit, standoff(limit, stop), 0, 0, 0, 0, vantage.assuredBraking(line)));
    } else {
      obeyedLine = Double.POSITIVE_INFINITY;
    }
    return obstacles;
  }

  /** Smooths a driver's jitter, but follows at once what goes beyond it. */
  private void followLead(double position, double speed, double elapsed) {
    double expected = leadPosition + elapsed * (leadSpeed + speed) / 2;
    double smoothed = speed;
    if (elapsed > 0 && Math.abs(position - expected) < SAME_OBSTACLE) {
      double band = Math.min(JITTER, speed / 10);
      double averaged = Numbers.between(leadSpeed, speed, elapsed / (elapsed + SMOOTHING_TIME));
      smoothed = Numbers.clamp(averaged, speed - band, speed + band);
      double seen = Numbers.clamp((smoothed - leadSpeed) / elapsed, -Obstacle.LEAD_BRAKING, 2);
      leadAcceleration = Numbers.between(leadAcceleration, seen, elapsed / (elapsed + TREND_TIME));
    } else {
      leadAcceleration = 0;
    }
    leadPosition = position;
    leadSpeed = smoothed;
  }

  /** Safety goes by the measured speed, and only the prediction by the smoothed one. */
  private Obstacle lead(Vantage vantage, double measuredSpeed, double stop) {
    double limit = leadPosition - minGap - CLEARANCE;
    double resting = limit + measuredSpeed * measuredSpeed / (2 * Obstacle.LEAD_BRAKING);
    double braking = Math.min(Obstacle.LEAD_BRAKING, vantage.assuredBraking(resting));
    double reaction = vantage.period() + vantage.timeConstant() + vantage.deadTime();
    double trend = leadAcceleration - Numbers.clamp(leadAcceleration, -LEAST_TREND, LEAST_TREND);
    // The added time covers the stopping distance that the smoothing may credit the leader with.
    return new Obstacle(
        limit,
        resting,
        standoff(limit, stop),
        leadSpeed,
        trend,
        headway,
        reaction + JITTER / Obstacle.LEAD_BRAKING,
        braking);
  }

  /** An obstacle right at the route's stop must not keep the vehicle from reaching it. */
  private static double standoff(double limit, double stop) {
    return limit > stop - NEAR_STOP
        ? Numbers.clamp(limit - stop, LEAST_STANDOFF, STANDOFF)
        : STANDOFF;
  }

  /** A vehicle that cannot stop drives on: braking would only leave it in the junction at red. */
  private static boolean canStopAt(Vantage vantage, double line) {
    State state = vantage.state();
    double hope = vantage.course().caution().isBlind() ? HOPE_BLIND : HOPE_KNOWN;
    double drag = (vantage.resistance() - vantage.load()) / 2;
    double braking = hope * vantage.vehicle().maxBrake() + vantage.loadUpTo(line) + drag;
    double distance =
        Stopping.distance(
            state.speed(),
            state.force() - vantage.resistance(),
            -Math.max(0.05, braking),
            vantage.timeConstant());
    return state.speed() < CRAWL || distance <= line - state.position() + CLEARANCE;
  }

  public void save(DataOutput out) throws IOException {
    out.writeDouble(leadPosition);
    out.writeDouble(leadSpeed);
    out.writeDouble(leadAcceleration);
    out.writeDouble(obeyedLine);
  }

  public void restore(DataInput in) throws IOException {
    leadPosition = Numbers.readNumber(in);
    leadSpeed = Numbers.readNumber(in);
    leadAcceleration = Numbers.readNumber(in);
    obeyedLine = Numbers.readNumber(in);
  }
}
