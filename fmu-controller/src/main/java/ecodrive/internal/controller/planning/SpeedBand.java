package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.trip.Comfort;
import java.util.Arrays;

/**
 * The kinetic energies between which a plan may drive a leg: under the envelope, and within the
 * comfort band around the set speed. The band gives way to starting, stopping and a want of power.
 */
final class SpeedBand {
  /** Around a stop or a lower limit, the band's floor falls at this rate, in m/s². */
  private static final double GIVING_WAY = 0.5;

  /** The floor stays this share of the energy below the fastest trip, so that a plan has room. */
  private static final double ROOM = 0.02;

  /**
   * A map may make time seem free, as in a cut-off downhill, and it is least sure at a crawl. So
   * plans on one keep this speed in m/s, or this share of a lower set speed or limit.
   */
  private static final double NO_CRAWL = 3;

  private static final double NO_CRAWL_SHARE = 0.5;

  private final double[] lowest;
  private final double[] highest;
  private final double[] flatOut;

  SpeedBand(Course course, Leg leg, double setSpeed) {
    Comfort comfort = course.comfort();
    double top = top(course, setSpeed);
    highest = new double[leg.cells() + 1];
    Arrays.setAll(highest, i -> leg.highestUnder(top, i));
    flatOut = SpeedProfiles.flatOut(course, leg, i -> highest[i], Margins.TRACTION_SHARE);
    lowest = new double[highest.length];
    lowest[0] = flatOut[0];
    lowest[leg.cells()] = flatOut[leg.cells()];
    for (int i = 1; i < leg.cells(); i++) {
      double held = Math.min(setSpeed, leg.ceilingAt(leg.position(i)).limit());
      double least = course.energy().hasModes() ? Math.min(NO_CRAWL, NO_CRAWL_SHARE * held) : 0;
      double floor = Math.max(least, held - comfort.underspeed() + Margins.BAND_CLEARANCE);
      lowest[i] = Math.min(floor * floor / 2, lowest[i - 1] + leg.length(i - 1) * GIVING_WAY);
    }
    for (int i = leg.cells() - 1; i > 0; i--) {
      double floor = Math.min(lowest[i], lowest[i + 1] + leg.length(i) * GIVING_WAY);
      lowest[i] =
          clamp(
              Math.max(floor, leg.runUp(i)),
              Math.min(Leg.CRAWL, flatOut[i] / 20),
              (1 - ROOM) * flatOut[i]);
    }
  }

  /** The highest speed in m/s of a plan around a set speed. */
  static double top(Course course, double setSpeed) {
    return setSpeed + Math.max(0, course.comfort().overspeed() - Margins.BAND_CLEARANCE);
  }

  double lowest(int node) {
    return lowest[node];
  }

  double highest(int node) {
    return highest[node];
  }

  /** The fastest way through the band, with the share of the traction that a plan may use. */
  double[] flatOut() {
    return flatOut.clone();
  }
}
