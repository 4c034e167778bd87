package ecodrive.internal.controller;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Pace;

/**
 * The time that traffic has cost this trip: what the vehicle fell behind its pace while it was held
 * back, and just after.
 *
 * @param steadyLimit the speed limit input of every sample so far; minus infinity once it has
 *     changed, and infinity before the first. The pace allows for such a limit, so it is no
 *     traffic.
 */
public record TrafficLoss(
    double seconds, boolean hindered, boolean recovering, double steadyLimit) {
  static final TrafficLoss NONE = new TrafficLoss(0, false, false, Double.POSITIVE_INFINITY);

  /** A vehicle at this share of its pace has recovered from a hold-up. */
  private static final double RECOVERED = 0.97;

  /** Whether the inputs have shown that this road has traffic: a vehicle, a signal or a limit. */
  boolean isInTraffic(Preview preview) {
    return hindered
        || steadyLimit < Measurement.NONE
        || !preview.obstacles().isEmpty()
        || !preview.redPhases().isEmpty();
  }

  /** After a sample that came a time in s after the last. */
  TrafficLoss update(
      Preview preview, Pace pace, boolean heldBack, double speedLimit, double elapsed) {
    boolean steady = steadyLimit == Double.POSITIVE_INFINITY || steadyLimit == speedLimit;
    boolean byTraffic = heldBack && !(steady && preview.obstacles().isEmpty());
    double share =
        preview.state().speed()
            / Math.max(State.STANDING, pace.speedAfter(preview.state().position(), 0));
    boolean losing = byTraffic || (recovering && share < RECOVERED);
    return new TrafficLoss(
        seconds + (losing ? elapsed * Math.max(0, 1 - share) : 0),
        hindered || byTraffic,
        losing,
        steady ? speedLimit : Double.NEGATIVE_INFINITY);
  }
}
