package ecodrive.vehicle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A powertrain's steady energy use by speed and wheel force, with its idling, cut-off, regeneration
 * and power limit. It is bilinear, and held beyond its edges. At each speed its points end at the
 * greatest force; below the lowest one the friction brakes do the rest. Immutable.
 */
public final class EnergyMap {
  /** Where the energy comes from. */
  public enum Source {
    /** Rates are in g/s. */
    FUEL,
    /** Rates are in W, and negative while it charges. */
    BATTERY
  }

  /** A rate at a speed in m/s and a wheel force in N. */
  public record Point(double speed, double force, double rate) {}

  private final Source source;
  private final double[] speeds;

  /** By speed, in ascending order of force. */
  private final double[][] forces;

  private final double[][] rates;

  /**
   * The map through these points, which may come in any order.
   *
   * @throws IllegalArgumentException if they do not describe a powertrain
   */
  public EnergyMap(Source source, List<Point> points) {
    this.source = source;
    List<Point> sorted = new ArrayList<>(points);
    // Adding zero makes -0 the same speed or force as 0.
    sorted.replaceAll(point -> new Point(point.speed() + 0.0, point.force() + 0.0, point.rate()));
    sorted.sort(Comparator.comparingDouble(Point::speed).thenComparingDouble(Point::force));
    speeds = sorted.stream().mapToDouble(Point::speed).distinct().toArray();
    if (speeds.length < 2) {
      throw new IllegalArgumentException("an energy map needs two speeds or more");
    }
    forces = new double[speeds.length][];
    rates = new double[speeds.length][];
    sorted.forEach(this::check);
    int from = 0;
    for (int i = 0; i < speeds.length; i++) {
      int to = from;
      while (to < sorted.size() && sorted.get(to).speed() == speeds[i]) {
        to++;
      }
      forces[i] = sorted.subList(from, to).stream().mapToDouble(Point::force).toArray();
      rates[i] = sorted.subList(from, to).stream().mapToDouble(Point::rate).toArray();
      checkForces(speeds[i], forces[i]);
      from = to;
    }
  }

  private void check(Point point) {
    String where = " at " + point.speed() + " m/s and " + point.force() + " N";
    if (!Double.isFinite(point.speed() + point.force() + point.rate()) || point.speed() < 0) {
      throw new IllegalArgumentException("an energy map cannot have " + point.rate() + where);
    }
    if (source == Source.FUEL && point.rate() < 0) {
      throw new IllegalArgumentException("the fuel rate is negative" + where);
    }
  }

  private static void checkForces(double speed, double[] forces) {
    if (forces.length < 2 || Arrays.stream(forces).distinct().count() < forces.length) {
      throw new IllegalArgumentException(
          "an energy map needs two forces or more at " + speed + " m/s, each of them once");
    }
  }

  public Source source() {
    return source;
  }

  /** By speed, and then by force. */
  public List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < speeds.length; i++) {
      for (int j = 0; j < forces[i].length; j++) {
        points.add(new Point(speeds[i], forces[i][j], rates[i][j]));
      }
    }
    return points;
  }

  /** The rate in g/s or W at a speed in m/s and a wheel force in N. */
  public double rate(double speed, double force) {
    int i = intervalOf(speeds, speed);
    return between(rateInRow(i, force), rateInRow(i + 1, force), share(speeds, i, speed));
  }

  /** The greatest wheel force in N at a speed in m/s. */
  public double maxForce(double speed) {
    int i = intervalOf(speeds, speed);
    double slower = forces[i][forces[i].length - 1];
    double faster = forces[i + 1][forces[i + 1].length - 1];
    return between(slower, faster, share(speeds, i, speed));
  }

  private double rateInRow(int row, double force) {
    int j = intervalOf(forces[row], force);
    return between(rates[row][j], rates[row][j + 1], share(forces[row], j, force));
  }

  /** The first or the last interval for a value beyond them. */
  private static int intervalOf(double[] ascending, double value) {
    int low = 0;
    int high = ascending.length - 2;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (ascending[middle] <= value) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private static double share(double[] ascending, int interval, double value) {
    double share = (value - ascending[interval]) / (ascending[interval + 1] - ascending[interval]);
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EnergyMap map
        && source == map.source
        && Arrays.equals(speeds, map.speeds)
        && Arrays.deepEquals(forces, map.forces)
        && Arrays.deepEquals(rates, map.rates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(speeds) ^ Arrays.deepHashCode(rates);
  }
}
