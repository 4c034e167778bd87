package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;

/**
 * How wrong the model has been. Units are SI.
 *
 * @param steadyBias the filter's bias over the time in which a wind changes
 * @param recentBias what the map leaves of it over a few seconds, which is the evidence against it
 * @param speedError by how much the speed may run over its prediction before that is answered
 * @param agreed the distance over which the road has lately been as the map says
 */
public record ModelError(double steadyBias, double recentBias, double speedError, double agreed) {
  static final ModelError NONE = new ModelError(0, 0, 0, 0);

  /** Time constants: of a wind, of the evidence against a map, of forgetting a surprise. */
  private static final double STEADY_TIME = 12;

  private static final double RECENT_TIME = 3;
  private static final double SURPRISE_TIME = 60;

  /** A lasting bias of this size, which is a grade of 4 %, is another road. */
  private static final double OTHER_ROAD = 0.4;

  /** A map that was left is trusted again after it has been right for this distance. */
  private static final double PROOF = 300;

  /** An edge in the grade that comes this much early or late is still the map's. */
  private static final double NEARBY = 30;

  /** An innovation beyond this many standard deviations of the sensor is no noise. */
  private static final double NOTICEABLE = 3;

  /** Below this speed, starting and stopping surprise the model, and no limit is near. */
  private static final double WALKING_SPEED = 2;

  /**
   * Errors of the map and the actuator that are too small to surprise the filter run on as well.
   * This much speed covers them.
   */
  private static final double MOST_FOR_SMALL_ERRORS = 0.2;

  public boolean refutesMap() {
    return Math.abs(recentBias) > OTHER_ROAD;
  }

  boolean confirmsMap() {
    return agreed > PROOF;
  }

  /** The same on another map. */
  ModelError withoutBias() {
    return new ModelError(0, 0, speedError, 0);
  }

  /**
   * After the step that follows an estimate.
   *
   * @param map as the day places it, whether or not it is driven by
   * @param offMap what the road that is driven by has beyond the map's load
   * @param reaction the time from an event until the force has answered it
   * @param overridden whether the driver decided the force, whose surprises are not the model's
   */
  ModelError update(
      Estimate last,
      MotionFilter.Step step,
      ForceStep force,
      RoadLoad map,
      double offMap,
      double reaction,
      boolean overridden) {
    double elapsed = force.duration();
    MotionFilter motion = step.motion();
    // Whatever holds a standing vehicle, the grade does not show.
    double unexplained =
        motion.speed() > 0
            ? unexplained(motion.bias() + offMap, map, last.position() + step.distance())
            : 0;
    double recent = Numbers.lowPass(recentBias, unexplained, elapsed, RECENT_TIME);
    double noise = motion.sensor().noise();
    double surprise = Math.max(0, Math.abs(step.innovation()) - NOTICEABLE * noise);
    // A change of grade like this one would run on unanswered for the loop's reaction time. A map's
    // edges are a little blurred too, but such an error is over within a sample.
    boolean lasting = !last.onMap() || Math.abs(recent) > OTHER_ROAD / 2;
    double span = Math.max(last.motion().sensor().age() + elapsed, MotionFilter.SHORTEST_SURPRISE);
    double runOn =
        motion.speed() < WALKING_SPEED || overridden
            ? 0
            : surprise * (lasting ? reaction / span : 0.5);
    double unsteady = Math.abs(motion.bias() - steadyBias) + Math.max(0, force.surprise());
    double driftOn = Math.min(MOST_FOR_SMALL_ERRORS, (NOTICEABLE + 2) * unsteady * reaction);
    double now = motion.speed() == 0 ? 0 : runOn + driftOn + (NOTICEABLE + 1) * noise;
    return new ModelError(
        Numbers.lowPass(steadyBias, motion.bias(), elapsed, STEADY_TIME),
        recent,
        Math.max(now, Numbers.lowPass(speedError, 0, elapsed, SURPRISE_TIME)),
        Math.abs(recent) < OTHER_ROAD / 2 ? agreed + step.distance() : 0);
  }

  /** The part of a bias that no grade nearby on the map accounts for. */
  private static double unexplained(double bias, RoadLoad road, double position) {
    double behind = road.at(position - NEARBY) - road.at(position);
    double ahead = road.at(position + NEARBY) - road.at(position);
    double least = Math.min(0, Math.min(behind, ahead));
    double most = Math.max(0, Math.max(behind, ahead));
    return bias - Numbers.clamp(bias, least, most);
  }
}
