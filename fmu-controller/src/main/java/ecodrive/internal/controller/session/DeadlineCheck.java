package ecodrive.internal.controller.session;

import ecodrive.internal.controller.ShortestTrip;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import java.util.List;

/**
 * Refuses a hopeless deadline as early as the start allows.
 *
 * @param givenSines of the route's elevation, if that was given to be used
 */
record DeadlineCheck(RoadRules rules, List<Double> givenSines) {
  /** A host that has given no start by the end of initialisation may still give one up to here. */
  private static final double LATEST_UNTOLD_START = 0.5;

  /** For a start that is known. */
  void from(Start start, Settings settings) {
    RoadRules limited =
        rules.limitedTo(settings.maxSpeed(), settings.comfort().lateralAcceleration());
    ShortestTrip.requireReachable(settings, limited.from(start), givenSines);
  }

  /** For one that the first step will bring. */
  void fromUntoldStart(Settings settings) {
    Start latest = new Start(LATEST_UNTOLD_START * rules.length(), 0);
    if (!ShortestTrip.mayBeReachable(settings, rules.from(latest), givenSines)) {
      throw new IllegalArgumentException(
          ShortestTrip.refusal(settings, rules, givenSines)
              + "; for a start far along the road, set trip.startPosition");
    }
  }
}
