package ecodrive.internal.vehicle.learning.driveline;

import ecodrive.internal.vehicle.learning.driveline.DrivelineLog.Point;
import ecodrive.internal.vehicle.powertrain.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An engine's greatest torque over its speed. What it has given, it can give, and a little more is
 * tried on each trip until the torque falls short of its command. Both are referred to the wheels.
 */
final class FullLoad {
  /** The knots lie this factor apart. */
  private static final double SPACING = 1.08;

  /** So much more than has been given is tried. */
  private static final double TRIAL = 1.15;

  /** Below the speed of a torque that was given, it is hoped to fall only with this power. */
  private static final double HOPED_RISE = 0.5;

  /** A torque is taken to last up to this multiple of its speed, and its power from there on. */
  private static final double PLATEAU = 1.5;

  /** A torque has fallen short below this share of what commands usually give. */
  private static final double SHORT = 0.92;

  private static final double USUAL_QUANTILE = 0.8;

  /** An engine's inertia is at most this, in kg·m² for each N·m of its peak torque. */
  private static final double MOST_INERTIA = 2.5e-3;

  /** Only a torque above this share of the peak can have met the full load. */
  private static final double HIGH_LOAD = 0.35;

  /** A torque that two neighbouring readings have shown at a speed. */
  private record Given(double speed, double force, boolean fellShort) {}

  private final Gearings gearings;
  private final double gearing;

  private FullLoad(Gearings gearings, double gearing) {
    this.gearings = gearings;
    this.gearing = gearing;
  }

  /**
   * From points with the clutch closed, for a gearing in rad/m, and between two referred speeds.
   */
  static Curve of(
      List<Point> locked, Gearings gearings, double gearing, double least, double most) {
    List<Given> given = new FullLoad(gearings, gearing).given(locked);
    int knots = 2 + (int) (StrictMath.log(most / least) / StrictMath.log(SPACING));
    double[] speeds = new double[knots];
    Arrays.setAll(speeds, i -> least * StrictMath.pow(SPACING, i));
    return Curve.sampled(speeds, speed -> at(speed, given));
  }

  private static double at(double speed, List<Given> given) {
    double shown = 0;
    double hoped = 0;
    double limit = Double.POSITIVE_INFINITY;
    for (Given one : given) {
      double faster = speed / one.speed();
      double lasting = one.force() * Math.min(1, PLATEAU / faster);
      shown = Math.max(shown, lasting * Math.min(1, faster * faster));
      hoped = Math.max(hoped, lasting * Math.min(1, StrictMath.pow(faster, HOPED_RISE)));
      limit = one.fellShort() ? Math.min(limit, one.force() * Math.max(1, faster)) : limit;
    }
    return Math.max(shown, Math.min(TRIAL * hoped, limit));
  }

  private List<Given> given(List<Point> locked) {
    double peak = locked.stream().mapToDouble(this::force).max().orElse(0);
    List<Point> loaded =
        locked.stream()
            .filter(point -> point.next().gear() == point.at().gear())
            .filter(point -> force(point) > HIGH_LOAD * peak)
            .toList();
    List<Point> commanded = loaded.stream().filter(point -> point.at().commanded() > 0).toList();
    double usual =
        commanded.isEmpty()
            ? 0
            : DrivelineLog.quantile(commanded, point -> answer(point, 0), USUAL_QUANTILE);
    List<Given> given = new ArrayList<>();
    for (Point point : loaded) {
      double inertia = MOST_INERTIA * peak * gearing * ratio(point) * ratio(point);
      boolean fellShort = point.at().commanded() > 0 && answer(point, inertia) < SHORT * usual;
      given.add(new Given(point.at().engineSpeed() / gearing, force(point), fellShort));
    }
    return given;
  }

  /** The share of its command that a force comes to, with what speeding up a mass in kg takes. */
  private static double answer(Point point, double mass) {
    double force = Math.max(point.at().force(), point.next().force());
    return (force + mass * Math.max(0, point.acceleration()))
        / Math.max(1, Math.min(point.at().commanded(), point.next().commanded()));
  }

  private double force(Point point) {
    return Math.min(point.at().force(), point.next().force()) / ratio(point);
  }

  private double ratio(Point point) {
    return gearings.of(point.at().gear()) / gearing;
  }
}
