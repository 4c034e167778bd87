package ecodrive.internal.controller.session;

import ecodrive.internal.controller.ShortestTrip;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.text.Decimals;
import java.util.List;

/**
 * Refuses a hopeless deadline as early as the start allows.
 *
 * @param givenSines of the route's elevation, if that was given to be used
 */
record DeadlineCheck(RoadRules rules, List<Double> givenSines) {
  /** A host that has given no start by the end of initialisation may still give one up to here. */
  private static final double LATEST_UNTOLD_START = 0.5;

  private static final String ADVICE =
      "; for a start further along the road, set trip.startPosition";

  void fromToldStart(Start start, Settings settings) {
    if (start.position() >= rules.length()) {
      throw new IllegalArgumentException(
          "the trip is to start at "
              + Decimals.rounded(start.position(), 3)
              + " m, but the road ends at "
              + Decimals.rounded(rules.length(), 3)
              + " m");
    }
    require(settings, start, start, "");
  }

  void fromUntoldStart(Settings settings) {
    require(settings, new Start(LATEST_UNTOLD_START * rules.length(), 0), Start.AT_ORIGIN, ADVICE);
  }

  /** Zeros may come from a delay in the host's loop. */
  void fromFirstSample(Start start, Settings settings) {
    require(settings, start, start, start.equals(Start.AT_ORIGIN) ? ADVICE : "");
  }

  private void require(Settings settings, Start latest, Start likely, String advice) {
    RoadRules limited =
        rules.limitedTo(settings.maxSpeed(), settings.comfort().lateralAcceleration());
    if (!ShortestTrip.mayBeReachable(settings, limited.from(latest), givenSines)) {
      throw new IllegalArgumentException(
          ShortestTrip.refusal(settings, limited.from(likely), givenSines) + advice);
    }
  }
}
