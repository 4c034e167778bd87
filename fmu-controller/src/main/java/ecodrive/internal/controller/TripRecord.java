package ecodrive.internal.controller;

import ecodrive.internal.controller.trip.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The samples of the trip so far, from which the next one will learn. It is immutable, and shares
 * all but its last sample with the record before, so a saved state need not copy any.
 */
public final class TripRecord {
  public static final TripRecord EMPTY = new TripRecord(null, null);

  /** Samples closer than this, in s, would fill the memory and teach nothing more. */
  private static final double SHORTEST_INTERVAL = 0.2;

  /** An unfinished trip must be longer than this, in m, to be worth a place in the memory. */
  private static final double SHORTEST_PART = 50;

  private final @Nullable TripRecord before;
  private final @Nullable Sample first;
  private final @Nullable Sample last;

  private TripRecord(@Nullable TripRecord before, @Nullable Sample last) {
    this.before = before;
    this.last = last;
    first = before == null || before.first == null ? last : before.first;
  }

  public static TripRecord of(List<Sample> samples) {
    TripRecord record = EMPTY;
    for (Sample sample : samples) {
      record = new TripRecord(record, sample);
    }
    return record;
  }

  /** With a sample if it is the last, or if it is due and its position and speed can be trusted. */
  TripRecord with(Sample sample, ControllerState after) {
    boolean due = last == null || sample.time() - last.time() > SHORTEST_INTERVAL - 1e-6;
    boolean kept = after.progress().finished() || (due && after.estimate().odometry().agrees());
    return kept ? new TripRecord(this, sample) : this;
  }

  /** Whether the vehicle has come far enough, and knows how far, for the trip to teach anything. */
  boolean teaches(ControllerState state) {
    boolean sure = !state.estimate().isLost() && state.estimate().odometry().retries() == 0;
    return sure
        && first != null
        && last != null
        && last.position() - first.position() > (state.progress().finished() ? 0 : SHORTEST_PART);
  }

  double endTime() {
    return Objects.requireNonNull(last).time();
  }

  /** The first sample, while there is no other. */
  public Optional<Sample> onlySample() {
    return before == EMPTY ? Optional.ofNullable(last) : Optional.empty();
  }

  /** A copy, oldest first. */
  public List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    for (TripRecord at = this; at != null && at.last != null; at = at.before) {
      samples.add(at.last);
    }
    Collections.reverse(samples);
    return samples;
  }
}
