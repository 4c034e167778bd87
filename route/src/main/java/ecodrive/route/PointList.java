package ecodrive.route;

import ecodrive.route.Route.Point;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/** An immutable list of points kept by column, in a third of the memory that objects would take. */
final class PointList extends AbstractList<Point> implements RandomAccess {
  final double[] distances;
  final double[] elevations;
  final OptionalColumn limits;
  final OptionalColumn stops;
  final OptionalColumn curvatures;

  /** A column that takes no memory while every point has the usual value. */
  static final class OptionalColumn {
    private final int size;
    private final double usual;
    private double[] values = {};

    private OptionalColumn(int size, double usual) {
      this.size = size;
      this.usual = usual;
    }

    double get(int index) {
      return values.length == 0 ? usual : values[index];
    }

    private void set(int index, double value) {
      if (Double.compare(value, usual) != 0) {
        if (values.length == 0) {
          values = new double[size];
          Arrays.fill(values, usual);
        }
        values[index] = value;
      }
    }
  }

  PointList(List<Point> points) {
    int size = points.size();
    distances = new double[size];
    elevations = new double[size];
    limits = new OptionalColumn(size, Double.POSITIVE_INFINITY);
    stops = new OptionalColumn(size, 0);
    curvatures = new OptionalColumn(size, 0);
    int index = 0;
    for (Point point : points) {
      distances[index] = point.distance();
      elevations[index] = point.elevation();
      limits.set(index, point.speedLimit());
      stops.set(index, point.stop());
      curvatures.set(index, point.curvature());
      index++;
    }
  }

  @Override
  public Point get(int index) {
    return new Point(
        distances[index],
        elevations[index],
        limits.get(index),
        stops.get(index),
        curvatures.get(index));
  }

  @Override
  public int size() {
    return distances.length;
  }
}
