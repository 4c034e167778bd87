package ecodrive.internal.controller.tracking;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.model.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The radar's targets, as of its last reading. It is fed at every step of the host, so that it can
 * tell an echo from a vehicle between two control samples. Units are SI.
 *
 * @param time of that reading; minus infinity before the first
 * @param confirmed the targets to drive by, of which some may be remembered only
 * @param candidate a target that has been seen too briefly for that
 */
public record Tracker(
    double time, double ownSpeed, List<Track> confirmed, Optional<Track> candidate) {
  public static final Tracker EMPTY =
      new Tracker(Double.NEGATIVE_INFINITY, 0, List.of(), Optional.empty());

  public static final int MOST_CONFIRMED = 3;

  /** A target is confirmed at the last step that comes sooner than this after its first reading. */
  private static final double LONGEST_CONFIRMATION = 0.25;

  /** One that vanishes is remembered for as long as it was seen, and for this time at most. */
  private static final double MEMORY = 4;

  /** One that stands this near is remembered for longer, while no other is seen in its place. */
  private static final double CLOSE = 20;

  private static final double MEMORY_WHEN_CLOSE = 10;

  /** One that is more than this time ahead matters little, and has probably left the range. */
  private static final double FAR_AHEAD = 8;

  private static final double HARD_BRAKING = 2.5;

  /**
   * After a reading.
   *
   * @param step the time until the next one
   * @param overridden whether the driver decides the force
   */
  public Tracker update(double now, double step, Measurement measured, boolean overridden) {
    boolean seen = measured.leadGap() < Measurement.NONE;
    if (now <= time) {
      return this;
    }
    double elapsed = Double.isFinite(time) ? now - time : 0;
    double speed = Math.max(0, measured.speed());
    double covered = elapsed * (ownSpeed + speed) / 2;
    double gap = measured.leadGap();
    double leadSpeed = Math.max(0, measured.leadSpeed());
    int match = -1;
    double least = Track.GATE;
    for (int i = 0; i < confirmed.size(); i++) {
      double distance = confirmed.get(i).distanceTo(elapsed, covered, gap, leadSpeed);
      match = distance < least ? i : match;
      least = Math.min(least, distance);
    }
    // A driver who drives on towards a target that is no longer seen knows that it has gone.
    boolean remembers = !overridden || speed < Math.max(ownSpeed, State.UNDER_WAY);
    List<Track> kept = new ArrayList<>();
    for (int i = 0; i < confirmed.size(); i++) {
      Track track = confirmed.get(i);
      Track next =
          i == match
              ? track.read(elapsed, covered, gap, leadSpeed)
              : track.unread(elapsed, covered);
      if (i == match
          || (remembers && next.gap() > 0 && next.unseen() <= memoryOf(next, speed, match >= 0))) {
        kept.add(next);
      }
    }
    if (!seen || match >= 0) {
      // A radar misses readings, so a candidate need not be seen in each one.
      Optional<Track> waiting =
          candidate
              .map(track -> track.unread(elapsed, covered))
              .filter(track -> track.unseen() < LONGEST_CONFIRMATION);
      return new Tracker(now, speed, kept, waiting);
    }
    Track fresh =
        candidate
            .filter(track -> track.distanceTo(elapsed, covered, gap, leadSpeed) < Track.GATE)
            .map(track -> track.read(elapsed, covered, gap, leadSpeed))
            .orElse(Track.first(gap, leadSpeed));
    if (elapsed > 0 && fresh.age() + step < LONGEST_CONFIRMATION) {
      return new Tracker(now, speed, kept, Optional.of(fresh));
    }
    kept.add(fresh);
    kept.sort(Comparator.comparingDouble(Track::unseen));
    return new Tracker(now, speed, kept.stream().limit(MOST_CONFIRMED).toList(), Optional.empty());
  }

  private static double memoryOf(Track track, double ownSpeed, boolean replaced) {
    boolean close = !replaced && track.gap() < CLOSE && track.speed() < 2 * State.UNDER_WAY;
    boolean near = track.gap() < CLOSE + FAR_AHEAD * ownSpeed;
    double seenFor = track.age() - track.unseen();
    return close && seenFor > 1 ? MEMORY_WHEN_CLOSE : near ? Math.min(MEMORY, seenFor) : 0;
  }

  /**
   * Whether a target has only just been confirmed, or brakes too hard to wait for the next sample.
   */
  public boolean isUrgent() {
    return confirmed.stream()
        .anyMatch(
            track ->
                track.age() < 2 * LONGEST_CONFIRMATION
                    || (track.unseen() == 0 && track.braking() > HARD_BRAKING));
  }

  /** With each confirmed target changed. */
  public Tracker map(UnaryOperator<Track> change) {
    return new Tracker(time, ownSpeed, confirmed.stream().map(change).toList(), candidate);
  }
}
