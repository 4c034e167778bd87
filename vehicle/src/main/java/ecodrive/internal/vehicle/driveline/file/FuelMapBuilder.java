package ecodrive.internal.vehicle.driveline.file;

import ecodrive.internal.text.TextFile;
import ecodrive.internal.vehicle.driveline.FuelMap;
import ecodrive.internal.vehicle.powertrain.Curve;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Makes a fuel map that covers all that the engine can do, from points that may not. What is
 * missing follows from the Willans line: the fuel of one revolution is nothing at the drag torque,
 * rises evenly with the torque, and changes little with the speed.
 */
final class FuelMapBuilder {
  /** Speeds that round to the same multiple of this, in rad/s, are one. */
  private static final double SAME_SPEED = 1e-4;

  private FuelMapBuilder() {}

  static FuelMap build(TextFile file, TorqueCurves curves, double idleSpeed) {
    List<FuelPoint> points = FuelMapFile.read(file, curves);
    Map<Long, List<FuelPoint>> bySpeed = new TreeMap<>();
    for (FuelPoint point : points) {
      bySpeed
          .computeIfAbsent(Math.round(point.speed() / SAME_SPEED), key -> new ArrayList<>())
          .add(point);
    }
    if (bySpeed.size() < 2) {
      throw file.problem("a fuel map needs two engine speeds or more");
    }
    if (bySpeed.values().stream().anyMatch(line -> line.size() < 2)) {
      return ScatteredPoints.toMap(points, curves, idleSpeed);
    }
    NavigableMap<Double, Curve> lines = new TreeMap<>();
    bySpeed.values().forEach(line -> lines.put(line.get(0).speed(), lineOf(file, line, curves)));
    if (idleSpeed < lines.firstKey()) {
      lines.put(idleSpeed, moved(lines.firstEntry(), idleSpeed));
    }
    double topSpeed = curves.fullLoad().lastKnot();
    if (topSpeed > lines.lastKey()) {
      lines.put(topSpeed, moved(lines.lastEntry(), topSpeed));
    }
    return new FuelMap(toArray(lines.keySet()), List.copyOf(lines.values()));
  }

  /** The line of one speed, from the drag torque to the full load at least. */
  private static Curve lineOf(TextFile file, List<FuelPoint> points, TorqueCurves curves) {
    NavigableMap<Double, Double> rates = new TreeMap<>();
    for (FuelPoint point : points) {
      Double earlier = rates.put(point.torque() + 0.0, point.rate());
      if (earlier != null && earlier != point.rate()) {
        throw file.problem(
            point.line(), "an earlier line gives this speed and torque another rate");
      }
    }
    double speed = points.get(0).speed();
    double drag = curves.drag().at(speed);
    double fullLoad = curves.fullLoad().at(speed);
    double highest = rates.lastKey();
    if (highest <= drag) {
      throw file.problem(points.get(0).line(), "this speed has no torque above the engine's drag");
    }
    if (highest < fullLoad) {
      rates.put(fullLoad, rates.lastEntry().getValue() * (fullLoad - drag) / (highest - drag));
    }
    if (rates.firstKey() > drag) {
      rates.put(drag, 0.0);
    }
    return new Curve(toArray(rates.keySet()), toArray(rates.values()));
  }

  private static Curve moved(Map.Entry<Double, Curve> line, double speed) {
    Curve rates = line.getValue();
    return Curve.sampled(rates.knots(), torque -> rates.at(torque) * speed / line.getKey());
  }

  private static double[] toArray(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
