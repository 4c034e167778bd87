package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Obstacle;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Schedule;
import java.util.Optional;

/**
 * The highest speed that traffic leaves along one horizon: under the live limit, towards leaders
 * and stop lines, and not too soon at a red light whose end is known. Units are SI.
 */
final class TrafficSpeed {
  /** Obstacles are approached at no less than this deceleration, which is about that of rolling. */
  private static final double GENTLEST = 0.4;

  /** And at up to this one when time is short, or when a red light is about to end. */
  static final double FIRM = 1.5;

  /** The deceleration when there is no reason for either. */
  private static final double USUAL = 0.7;

  /** Behind a moving vehicle, the gap settles with this time constant. */
  private static final double GAP_TIME = 5;

  /**
   * Rather than crawl towards a green more slowly than this, and hold up those behind, it stops.
   */
  private static final double SLOWEST_APPROACH = 5;

  /** A leader that gains less than this in a second is only wavering. */
  private static final double PULLING_AWAY = 0.5;

  /** A leader that would be caught up with within this time is being followed. */
  private static final double FOLLOWING_TIME = 15;

  /** Within this distance of a signal or a stop, a loose gap is time that cannot be won back. */
  private static final double CLOSING_UP = 400;

  private final Preview preview;
  private final double approach;
  private final boolean closesUp;
  private final double gapTime;
  private final Optional<Slowing> slowing;
  private final boolean stopsAtSignal;

  /** Down to a speed at a deceleration, and on at that speed up to a position. */
  private record Slowing(double speed, double deceleration, double position) {}

  TrafficSpeed(Preview preview, Schedule schedule, boolean saves) {
    this.preview = preview;
    boolean urgent = schedule.pace().urgent();
    closesUp = urgent && schedule.notBefore().isEmpty() && nextLine() < CLOSING_UP;
    gapTime = GAP_TIME * (closesUp ? 0.5 : saves && !urgent ? 2 : 1);
    slowing = schedule.notBefore().flatMap(this::slowingFor);
    stopsAtSignal = schedule.notBefore().isPresent() && slowing.isEmpty();
    approach = stopsAtSignal ? gliding() : urgent ? FIRM : USUAL;
  }

  private double nextLine() {
    double line = preview.leg().end();
    for (RedPhase red : preview.redPhases()) {
      line = Math.min(line, red.position());
    }
    return line - preview.state().position();
  }

  /** Whether time is so short that the gap to a vehicle ahead should not be let grow. */
  boolean closesUp() {
    return closesUp;
  }

  /** The deceleration that burns nothing and brakes nothing. */
  private double gliding() {
    double force = preview.course().energy().cutOff().glideForce(preview.state().speed());
    return clamp(preview.resistance() - force, GENTLEST, USUAL);
  }

  /** The gentlest way to cover d in T: d = w T + (v - w)² / 2a, for the lower speed w. */
  private Optional<Slowing> slowingFor(Schedule.Passing passing) {
    double speed = preview.state().speed();
    double time = passing.time() - preview.time();
    double excess = speed * time - (passing.position() - preview.state().position());
    for (double deceleration : new double[] {gliding(), USUAL, FIRM}) {
      double most = deceleration * time;
      double drop =
          excess > 0 ? most - Math.sqrt(most * most - 2 * deceleration * excess) : excess / time;
      if (speed - drop >= SLOWEST_APPROACH) {
        return Optional.of(new Slowing(speed - drop, deceleration, passing.position()));
      }
    }
    return Optional.empty();
  }

  /** The speed at the end of a step that starts from a state and ends a time from now. */
  double after(State from, double after, double routeLimit) {
    double allowed =
        preview.liveLimit() < routeLimit ? preview.liveLimit() : Double.POSITIVE_INFINITY;
    if (slowing.isPresent() && from.position() < slowing.get().position()) {
      double slowed = preview.state().speed() - slowing.get().deceleration() * after;
      allowed = Math.min(allowed, Math.max(slowing.get().speed(), slowed));
    }
    double time = preview.from().deadTime() + after;
    for (Obstacle obstacle : preview.obstacles()) {
      allowed =
          time < obstacle.clearsAfter() ? Math.min(allowed, behind(obstacle, from, time)) : allowed;
    }
    return allowed;
  }

  private double behind(Obstacle obstacle, State from, double time) {
    double leadSpeed = obstacle.speedAt(time);
    double place = from.position() + from.speed() * preview.step();
    double spare =
        obstacle.aimAt(time) - place - obstacle.gapFor(Math.min(from.speed(), leadSpeed), time);
    boolean clears = Double.isFinite(obstacle.clearsAfter()) && !stopsAtSignal;
    double most =
        Math.min(
            preview.course().comfort().maxDeceleration(),
            Margins.APPROACH_BRAKING_SHARE * obstacle.braking());
    double deceleration = Math.min(most, clears ? FIRM : approach);
    // The square root is braking to a stop; the offset makes it linear behind a moving vehicle.
    double offset = deceleration * gapTime * Math.min(1, leadSpeed / 5);
    double closing =
        spare > 0
            ? Math.sqrt(2 * deceleration * spare + offset * offset) - offset
            : spare / GAP_TIME;
    return Math.max(0, leadSpeed + closing);
  }

  /** Whether a vehicle ahead will keep this one below a speed, a time from now, within a while. */
  boolean follows(State from, double after, double speed) {
    return preview.obstacles().stream()
        .anyMatch(
            ahead ->
                !ahead.stands()
                    && ahead.aimAt(after) - from.position() - ahead.gapFor(speed, after)
                        < FOLLOWING_TIME * (speed - ahead.speedAt(after)));
  }

  /** Whether a vehicle that is near ahead is pulling away, a time from now. */
  boolean isRising(double after) {
    double near = GAP_TIME * Math.max(SLOWEST_APPROACH, preview.state().speed());
    return preview.obstacles().stream()
        .anyMatch(
            ahead ->
                ahead.speedAt(after + 1) > ahead.speedAt(after) + PULLING_AWAY
                    && ahead.position() - preview.state().position() < near);
  }
}
