package ecodrive.internal.identification;

import java.util.ArrayList;
import java.util.List;

/**
 * Observations by what the engine does. The model has no term for idling and none for cut-off, so
 * fitting those would only bend the coefficients of driving.
 */
record Regimes(List<Observation> driving, List<Observation> standing, List<Observation> cutOff) {
  /** In m/s. */
  private static final double SLOWEST_DRIVING = 0.3;

  /** Below this share of the mean fuel per metre, the injectors are shut. */
  private static final double CUT_OFF_SHARE = 0.02;

  static Regimes of(List<Observation> observations) {
    double distance = observations.stream().mapToDouble(o -> o.speed() * o.duration()).sum();
    double shut = CUT_OFF_SHARE * fuel(observations) / distance;
    Regimes regimes = new Regimes(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Observation observation : observations) {
      if (observation.speed() < SLOWEST_DRIVING) {
        regimes.standing.add(observation);
      } else if (observation.traction() == 0 && observation.rate() <= shut * observation.speed()) {
        regimes.cutOff.add(observation);
      } else {
        regimes.driving.add(observation);
      }
    }
    return regimes;
  }

  static double seconds(List<Observation> observations) {
    return observations.stream().mapToDouble(Observation::duration).sum();
  }

  /** The fuel in g. */
  static double fuel(List<Observation> observations) {
    return observations.stream().mapToDouble(o -> o.rate() * o.duration()).sum();
  }
}
