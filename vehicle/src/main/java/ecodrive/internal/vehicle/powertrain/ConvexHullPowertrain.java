package ecodrive.internal.vehicle.powertrain;

import ecodrive.vehicle.EnergyMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Another powertrain, charged at each force what the best mixture of its pulses and glides would
 * cost. Pulsing gains nothing on it, so a plan for it varies the speed only for the road.
 */
public final class ConvexHullPowertrain implements Powertrain, PowertrainMode {
  private static final int TOP_SPEED = 60;

  /** The hull is taken over forces this far apart, in N/kg, down to this far below zero. */
  private static final double FORCE_STEP = 0.05;

  private static final int STEPS_BELOW_ZERO = 60;

  private final Powertrain original;
  private final EnergyMap hull;

  private ConvexHullPowertrain(Powertrain original, EnergyMap hull) {
    this.original = original;
    this.hull = hull;
  }

  /** For a vehicle of a mass in kg. One with a single mode is convex as it is. */
  public static Powertrain of(Powertrain original, double mass) {
    if (original.modes().size() == 1) {
      return original;
    }
    List<EnergyMap.Point> points = new ArrayList<>();
    for (int speed = 0; speed <= TOP_SPEED; speed++) {
      points.addAll(lowerHull(original, speed, FORCE_STEP * mass));
    }
    return new ConvexHullPowertrain(original, new EnergyMap(original.source(), points));
  }

  private static List<EnergyMap.Point> lowerHull(Powertrain original, double speed, double step) {
    List<EnergyMap.Point> hull = new ArrayList<>();
    double most = original.maxForce(speed);
    for (int i = -STEPS_BELOW_ZERO; (i - 1) * step < most; i++) {
      double force = Math.min(most, i * step);
      EnergyMap.Point next = new EnergyMap.Point(speed, force, original.steadyRate(speed, force));
      while (hull.size() > 1
          && slope(hull.get(hull.size() - 2), hull.get(hull.size() - 1))
              >= slope(hull.get(hull.size() - 1), next)) {
        hull.remove(hull.size() - 1);
      }
      hull.add(next);
    }
    return hull;
  }

  private static double slope(EnergyMap.Point from, EnergyMap.Point to) {
    return (to.rate() - from.rate()) / (to.force() - from.force());
  }

  @Override
  public EnergyMap.Source source() {
    return original.source();
  }

  @Override
  public List<PowertrainMode> modes() {
    return List.of(this);
  }

  @Override
  public Kind kind() {
    return Kind.DRIVE;
  }

  @Override
  public double maxForce(double speed) {
    return original.maxForce(speed);
  }

  @Override
  public double steadyRate(double speed, double force) {
    return hull.rate(speed, force);
  }

  @Override
  public double rate(double speed, double force) {
    return hull.rate(speed, force);
  }
}
