package ecodrive.internal.vehicle.learning.driveline;

import ecodrive.internal.vehicle.learning.driveline.DrivelineLog.Point;
import java.util.Arrays;
import java.util.List;

/** The engine's speed over the vehicle's in each gear, in rad/m, as a log shows it. */
final class Gearings {
  /** Below this speed in m/s the quotient is mostly noise. */
  private static final double MOVING = 2;

  /** The engine has reached its new speed this long after a change, in s. */
  private static final double SYNCHRONISED = 1.4;

  /** A clutch that slips only raises the quotient, so a low quantile is taken. */
  private static final double QUANTILE = 0.25;

  /** With the clutch closed, the engine's speed is within this share of the gearing's. */
  private static final double SLIP = 0.04;

  /** Steps narrow towards the top. The next is hoped to be this power of the last. */
  private static final double NARROWING = 0.5;

  /** By gear, from 1; 0 for one that was not driven. */
  private final double[] seen;

  Gearings(DrivelineLog log, int gears) {
    seen = new double[gears + 1];
    double lower = Double.POSITIVE_INFINITY;
    for (int gear = 1; gear <= gears; gear++) {
      double gearing = gearingOf(log, gear);
      if (gearing > 0 && gearing < (1 - SLIP) * lower) {
        seen[gear] = gearing;
        lower = gearing;
      }
    }
  }

  private static double gearingOf(DrivelineLog log, int gear) {
    List<Point> points =
        log.where(
            point ->
                point.at().gear() == gear
                    && point.held() > SYNCHRONISED
                    && point.at().speed() > MOVING);
    return points.isEmpty()
        ? 0
        : DrivelineLog.quantile(
            points, point -> point.at().engineSpeed() / point.at().speed(), QUANTILE);
  }

  /** 0 for a gear that was not driven. */
  double of(int gear) {
    return gear < seen.length ? seen[gear] : 0;
  }

  boolean wasDriven(int gear) {
    return of(gear) > 0;
  }

  /** Whether the engine turns with the wheels, in a gear that has settled. */
  boolean isLocked(Point point) {
    double geared = of(point.at().gear()) * point.at().speed();
    return point.held() > DrivelineLog.SETTLED
        && Math.abs(point.at().engineSpeed() - geared) < SLIP * geared;
  }

  /**
   * From the first gear, with a guess for those that were skipped and for the next higher one, so
   * that they are tried. The others are 0.
   */
  List<Double> withGuesses() {
    double[] all = seen.clone();
    int below = 0;
    for (int gear = 1; gear < seen.length; gear++) {
      if (wasDriven(gear)) {
        for (int skipped = below + 1; below > 0 && skipped < gear; skipped++) {
          all[skipped] =
              all[skipped - 1] * StrictMath.pow(seen[gear] / seen[below], 1.0 / (gear - below));
        }
        below = gear;
      }
    }
    if (below > 1 && below + 1 < all.length && all[below - 1] > 0) {
      all[below + 1] = all[below] * StrictMath.pow(all[below] / all[below - 1], NARROWING);
    }
    return Arrays.stream(all).skip(1).boxed().toList();
  }
}
