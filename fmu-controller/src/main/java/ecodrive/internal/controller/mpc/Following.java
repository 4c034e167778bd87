package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Obstacle;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.tracking.Track;
import ecodrive.internal.controller.trip.Comfort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The speeds at which the traffic's constraints can be met in comfort, at any point of a horizon.
 * Times count from its start, and units are SI.
 */
final class Following {
  /** The deceleration at which obstacles are approached, and what is wanted is restored. */
  static final double GENTLE = 0.7;

  /** The same when time is short, when a red light is about to end, and for a new speed limit. */
  static final double FIRM = 1.5;

  /** Behind a moving vehicle, the gap settles with this time constant. */
  private static final double GAP_TIME = 12;

  /** Where it catches up, the gap is closed with this one. */
  private static final double CLOSING_TIME = 2;

  /**
   * Rather than crawl towards a green more slowly than this, and hold up those behind, it stops.
   */
  private static final double SLOWEST_APPROACH = 5;

  /** The longest headway is no shorter than this distance, and this share of it is aimed at. */
  private static final double SHORTEST_LONG_GAP = 20;

  private static final double LONG_GAP_SHARE = 0.82;

  /** A leader within that distance and this time is near. */
  private static final double NEAR = 3;

  /** A set speed that is this share below the limit leaves ample time. */
  private static final double AMPLE = 0.25;

  /** Even in a hurry, this much keeps a line of cars stable. */
  private static final double LEAST_LEISURE = 0.3;

  /** The time constants of following: the longest, and that at the longest headway. */
  private static final double LAZIEST = 3;

  private static final double KEEPING_UP = 1.2;

  private final Preview preview;
  private final double approach;
  private final Guess.Wishes wishes;

  /** Up to 1: how far the set speed is below the limit, so that lost time can be made up. */
  private final double leisure;

  private final Optional<Schedule.Passing> green;

  /** The speed that reaches that green neither too soon nor at a crawl; infinite if none does. */
  private final double speedToGreen;

  /**
   * The highest speed at the end of a step.
   *
   * @param deceleration with which it may be braked for
   */
  record Bound(ActiveConstraint reason, double speed, double deceleration) {}

  Following(Preview preview, Schedule schedule, Guess.Wishes wishes) {
    this.preview = preview;
    this.wishes = wishes;
    approach = schedule.urgent() ? FIRM : GENTLE;
    double limit =
        Math.min(preview.liveLimit(), preview.leg().ceilingAt(preview.state().position()).limit());
    leisure =
        clamp(
            schedule.urgent() ? 0 : (1 - schedule.plan().setSpeed() / limit) / AMPLE,
            LEAST_LEISURE,
            1);
    green = schedule.notBefore();
    speedToGreen = green.map(this::speedTo).orElse(Double.POSITIVE_INFINITY);
  }

  /** Covers d in T by slowing to the speed w and holding it: d = w T + (v - w)² / 2a. */
  private double speedTo(Schedule.Passing passing) {
    double speed = preview.state().speed();
    double time = passing.time() - preview.time();
    double excess = speed * time - (passing.position() - preview.state().position());
    double most = GENTLE * time;
    double drop = excess > 0 ? most - Math.sqrt(most * most - 2 * GENTLE * excess) : excess / time;
    return speed - drop >= SLOWEST_APPROACH ? speed - drop : Double.POSITIVE_INFINITY;
  }

  /** Each bound on the step that starts from a state and ends a time from now. */
  List<Bound> bounds(State from, double after) {
    List<Bound> bounds = new ArrayList<>();
    if (Double.isFinite(preview.liveLimit())) {
      bounds.add(new Bound(ActiveConstraint.LIMIT, preview.liveSpeed(), comfortable(FIRM)));
    }
    if (green.isPresent() && from.position() < green.get().position()) {
      bounds.add(new Bound(ActiveConstraint.STOP_LINE, speedToGreen, comfortable(GENTLE)));
    }
    double time = preview.from().deadTime() + after;
    for (Obstacle obstacle : preview.obstacles()) {
      if (time < obstacle.clearsAfter()) {
        bounds.add(behind(obstacle, from, time));
      }
    }
    return bounds;
  }

  /**
   * The speed follows the leader's with the time gap as its time constant, which keeps that gap and
   * lets no swing grow. Behind a restless leader the time constant is longer, if there is time for
   * it: the gap then opens while it speeds up, and is used up in place of the brakes while it
   * slows.
   */
  private Bound behind(Obstacle obstacle, State from, double time) {
    double step = preview.step();
    double speed = from.speed();
    double leadSpeed = obstacle.speedAt(time);
    double before = obstacle.speedAt(time - step);
    double gap = obstacle.gapFor(Math.min(speed, leadSpeed), time);
    double spare = obstacle.aimAt(time) - from.position() - speed * step - gap;
    boolean passes =
        Double.isFinite(obstacle.clearsAfter())
            && (green.isEmpty() || Double.isFinite(speedToGreen));
    double deceleration =
        comfortable(
            Math.min(
                Margins.APPROACH_BRAKING_SHARE * obstacle.braking(), passes ? FIRM : approach));
    // To match its speed, the vehicle may use up half of the gap.
    double room = obstacle.aimAt(time - step) - from.position() - gap / 2;
    double needed =
        square(Math.max(0, speed - before)) / (2 * Math.max(0.1, room))
            + Math.max(0, before - leadSpeed) / step;
    double most = Math.min(Math.max(deceleration, needed), Comfort.hardestBraking(speed));
    if (leadSpeed == 0) {
      return new Bound(obstacle.kind(), Math.sqrt(2 * deceleration * Math.max(0, spare)), most);
    }
    // No gap may open for the sake of energy at a green, nor while the trip is late.
    boolean catchesUp =
        wishes.usesGreen() || (wishes.flatOut() && leadSpeed > speed + Track.JITTER);
    double extra =
        (catchesUp ? 0 : leisure)
            * obstacle.track().unrest()
            * Math.max(
                0, Math.min(LAZIEST, LONG_GAP_SHARE * wishes.maxHeadway()) - obstacle.headway());
    double buffer = extra * Math.max(speed, SLOWEST_APPROACH);
    double beyond = spare - clamp(spare, 0, buffer);
    // The square root is braking to a stop; the offset makes it linear behind a moving vehicle.
    double gapTime = catchesUp ? CLOSING_TIME : GAP_TIME;
    double offset = deceleration * gapTime * Math.min(1, leadSpeed / SLOWEST_APPROACH);
    double closing =
        beyond > 0
            ? Math.sqrt(2 * deceleration * beyond + offset * offset) - offset
            : beyond / GAP_TIME;
    double wanted = Math.max(0, leadSpeed + closing);
    double lazier = wanted > speed ? extra : clamp(spare / Math.max(1, speed), 0, extra);
    double timeGap = beyond > 0 ? obstacle.headway() : obstacle.gapSlope(speed, time);
    double next = between(speed, wanted, Math.min(1, step / (timeGap + lazier)));
    if (speed >= leadSpeed) {
      return new Bound(obstacle.kind(), next, most);
    }
    // A gap that opens by itself is worth no braking.
    double fading =
        Math.max(0, preview.state().force())
            * ForceLag.over(time, 2 * preview.from().timeConstant()).decay();
    double resistance = preview.vehicle().resistance(preview.load(), speed);
    double rolling = Math.min(deceleration, Math.max(0, resistance) - fading);
    boolean regains = spare < 0 && obstacle.timeToRegainGap() > 0;
    return new Bound(obstacle.kind(), regains ? 0 : next, rolling);
  }

  private double comfortable(double deceleration) {
    return Math.min(
        deceleration, Margins.CRUISE_BRAKING_SHARE * preview.course().comfort().maxDeceleration());
  }

  /** The speed of a leader that is near enough to be followed, a time from now. */
  OptionalDouble leadSpeed(double after) {
    double near = SHORTEST_LONG_GAP + NEAR * preview.state().speed();
    for (Obstacle obstacle : preview.obstacles()) {
      if (obstacle.kind() == ActiveConstraint.LEADER && obstacle.track().gap() < near) {
        return OptionalDouble.of(obstacle.speedAt(preview.from().deadTime() + after));
      }
    }
    return OptionalDouble.empty();
  }

  /** The lowest speed that keeps up with the leader; zero where the gap may grow. */
  double lowestSpeed(State from, double after) {
    double time = preview.from().deadTime() + after;
    return followed()
        .map(
            leader -> {
              double behind =
                  furthestBack(time, from.speed())
                      - from.position()
                      - from.speed() * preview.step();
              return between(
                  from.speed(),
                  leader.speedAt(time) + behind / LAZIEST,
                  Math.min(1, preview.step() / KEEPING_UP));
            })
        .orElse(0.0);
  }

  /** The position behind which the longest headway would be passed; minus infinity if it may be. */
  double furthestBack(double time, double speed) {
    return followed()
        .map(
            leader -> {
              double rear =
                  preview.state().position()
                      + leader.track().gap()
                      + leader.aimAt(time)
                      - leader.aimAt(0);
              return rear - LONG_GAP_SHARE * longestGap(speed);
            })
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** A leader that has got well beyond the longest headway is no longer followed. */
  private Optional<Obstacle> followed() {
    for (Obstacle obstacle : preview.obstacles()) {
      boolean seen = obstacle.kind() == ActiveConstraint.LEADER && obstacle.track().unseen() == 0;
      if (seen
          && wishes.maxHeadway() < Comfort.UNLIMITED
          && obstacle.track().gap() < 2 * longestGap(obstacle.speedAt(0))) {
        return Optional.of(obstacle);
      }
    }
    return Optional.empty();
  }

  private double longestGap(double speed) {
    return Math.max(SHORTEST_LONG_GAP, wishes.maxHeadway() * speed);
  }
}
