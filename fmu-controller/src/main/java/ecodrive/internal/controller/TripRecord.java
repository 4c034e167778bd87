package ecodrive.internal.controller;

import ecodrive.internal.controller.trip.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The samples of the trip so far, from which the next one will learn. */
final class TripRecord {
  /** Samples closer than this, in s, would fill the memory and teach nothing more. */
  private static final double SHORTEST_INTERVAL = 0.2;

  /** An unfinished trip must be longer than this, in m, to be worth a place in the memory. */
  private static final double SHORTEST_PART = 50;

  private final List<Sample> samples;

  TripRecord(List<Sample> samples) {
    this.samples = new ArrayList<>(samples);
  }

  /**
   * Keeps a sample if it is the last, or if it is due and its position and speed can be trusted.
   */
  void add(Sample sample, ControllerState after) {
    boolean due = samples.isEmpty() || sample.time() - endTime() > SHORTEST_INTERVAL - 1e-6;
    if (after.progress().finished() || (due && after.estimate().odometry().agrees())) {
      samples.add(sample);
    }
  }

  /** Whether the vehicle has come far enough, and knows how far, for the trip to teach anything. */
  boolean teaches(ControllerState state) {
    boolean sure = !state.estimate().isLost() && state.estimate().odometry().retries() == 0;
    return sure
        && !samples.isEmpty()
        && samples.get(samples.size() - 1).position() - samples.get(0).position()
            > (state.progress().finished() ? 0 : SHORTEST_PART);
  }

  double endTime() {
    return samples.get(samples.size() - 1).time();
  }

  List<Sample> samples() {
    return Collections.unmodifiableList(samples);
  }
}
