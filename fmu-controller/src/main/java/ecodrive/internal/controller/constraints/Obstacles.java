package ecodrive.internal.controller.constraints;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.StoppingDistance;
import ecodrive.internal.controller.tracking.Track;
import ecodrive.internal.controller.trip.Settings;
import java.util.List;

/** Turns the traffic inputs into obstacles, and decides whether a signal can still be obeyed. */
final class Obstacles {
  /** An obstacle this near to the route's stop, in m, gets only as much standoff as is left. */
  private static final double NEAR_STOP = 0.5;

  private static final double LEAST_STANDOFF = 0.05;

  /** Slower than this, in m/s, the vehicle stops for a signal even if it rolls over the line. */
  private static final double CRAWL = 1.5;

  private Obstacles() {}

  /** A target of the radar, as seen from a position. */
  static Obstacle leader(Preview ahead, double from, Track track, Settings settings) {
    // What has just cut in within the least gap is no collision yet.
    double leastGap =
        track.age() < Margins.CUT_IN_TIME && track.speed() > State.UNDER_WAY
            ? Math.min(settings.minGap(), track.firstGap() / 2)
            : settings.minGap();
    double limit = from + track.gap() - leastGap - Margins.GAP_CLEARANCE;
    double resting = limit + square(track.speed()) / (2 * Margins.LEAD_BRAKING);
    // The added time covers the stopping distance that the smoothing may credit the leader with.
    double reaction = ahead.from().reaction() + Track.JITTER / Margins.LEAD_BRAKING;
    return new Obstacle(
        ActiveConstraint.LEADER,
        limit,
        standoff(ahead, limit),
        track,
        settings.timeHeadway(),
        reaction,
        ahead.assuredBraking(resting),
        Double.POSITIVE_INFINITY);
  }

  static Obstacle stopLine(Preview ahead, double line, double clearsAfter) {
    double limit = line - Margins.GAP_CLEARANCE;
    Track standing = Track.first(line - ahead.state().position(), 0).established();
    return new Obstacle(
        ActiveConstraint.STOP_LINE,
        limit,
        standoff(ahead, limit),
        standing,
        0,
        0,
        ahead.assuredBraking(line),
        clearsAfter);
  }

  /** The time in s until a stop line's red phase ends; infinite if it is not known to be in one. */
  static double timeToGreen(double line, double now, List<RedPhase> reds) {
    return reds.stream()
        .filter(red -> red.isAt(line))
        .flatMap(red -> red.next(now).stream())
        .filter(red -> red.from() - Margins.BEFORE_RED < now)
        .mapToDouble(red -> red.until() - now)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A vehicle that cannot stop drives on: braking would only leave it in the junction at red. */
  static boolean canStopAt(Preview ahead, double line) {
    State state = ahead.state();
    double meanDrag = (ahead.resistance() - ahead.load()) / 2;
    double braking =
        ahead.course().margins().hopedBraking(ahead.vehicle()) + ahead.assuredLoad(line) + meanDrag;
    double distance =
        StoppingDistance.toRest(
            state.speed(),
            state.force() - ahead.resistance(),
            -Math.max(Preview.LEAST_BRAKING, braking),
            ahead.from().timeConstant());
    return state.speed() < CRAWL || distance <= line - state.position() + Margins.GAP_CLEARANCE;
  }

  /** An obstacle right at the route's stop must not keep the vehicle from reaching it. */
  private static double standoff(Preview ahead, double limit) {
    double beyondStop = limit - ahead.leg().end();
    return beyondStop > -NEAR_STOP
        ? clamp(beyondStop, LEAST_STANDOFF, Margins.STANDOFF)
        : Margins.STANDOFF;
  }
}
