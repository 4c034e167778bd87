package ecodrive.internal.vehicle.driveline.file;

import ecodrive.internal.vehicle.driveline.FuelMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Points from a test bed, which lie on no lines of equal speed. The fuel of one revolution is
 * nearly a plane over speed and torque, so at each node of a grid a plane is fitted to the points,
 * the nearest of them counting most.
 */
final class ScatteredPoints {
  private static final int SPEEDS = 21;

  /** Points within this share of the map's extent count alike, which evens out their noise. */
  private static final double SMOOTHING = 0.04;

  private final List<FuelPoint> points;
  private final double topSpeed;
  private final double peakTorque;

  private ScatteredPoints(List<FuelPoint> points, double topSpeed, double peakTorque) {
    this.points = points;
    this.topSpeed = topSpeed;
    this.peakTorque = peakTorque;
  }

  static FuelMap toMap(List<FuelPoint> measured, TorqueCurves curves, double idleSpeed) {
    double topSpeed = curves.fullLoad().lastKnot();
    double peakTorque = curves.fullLoad().highest();
    List<FuelPoint> points = new ArrayList<>(measured);
    double[] speeds = new double[SPEEDS];
    double leastTorque = 0;
    for (int i = 0; i < SPEEDS; i++) {
      speeds[i] = idleSpeed + (topSpeed - idleSpeed) * i / (SPEEDS - 1);
      double drag = curves.drag().at(speeds[i]);
      // A test bed seldom drags the engine, but what it burns there is known.
      points.add(new FuelPoint(0, speeds[i], drag, 0));
      leastTorque = Math.min(leastTorque, drag);
    }
    ScatteredPoints fit = new ScatteredPoints(points, topSpeed, peakTorque);
    return FuelMap.sampled(speeds, leastTorque, peakTorque, fit::rate);
  }

  private double rate(double speed, double torque) {
    // The weighted sums of the products of 1, x, y and z, where z is fitted as a + b x + c y.
    double[][] sums = new double[3][4];
    double[] terms = {1, 0, 0, 0};
    for (FuelPoint point : points) {
      terms[1] = (point.speed() - speed) / topSpeed;
      terms[2] = (point.torque() - torque) / peakTorque;
      terms[3] = point.rate() / point.speed();
      double square = 1 + (terms[1] * terms[1] + terms[2] * terms[2]) / (SMOOTHING * SMOOTHING);
      double weight = 1 / (square * square * square);
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 4; j++) {
          sums[i][j] += weight * terms[i] * terms[j];
        }
      }
    }
    // Eliminating c and then b leaves a, which is the value at the node.
    for (int pivot = 2; pivot > 0; pivot--) {
      for (int i = 0; i < pivot && sums[pivot][pivot] > 0; i++) {
        double factor = sums[i][pivot] / sums[pivot][pivot];
        for (int j = 0; j < 4; j++) {
          sums[i][j] -= factor * sums[pivot][j];
        }
      }
    }
    return Math.max(0, speed * sums[0][3] / sums[0][0]);
  }
}
