package ecodrive.internal.vehicle.driveline;

import ecodrive.internal.vehicle.powertrain.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A firing engine's fuel rate in g/s, as lines over its torque in N·m, each at one engine speed in
 * rad/s. It is linear between the lines, and held beyond them. Immutable.
 */
public final class FuelMap {
  private static final int SAMPLED_TORQUES = 21;

  private final double[] speeds;
  private final List<Curve> lines;

  /**
   * The map with these lines at these speeds.
   *
   * @throws IllegalArgumentException unless two speeds or more ascend, each with a line
   */
  public FuelMap(double[] speeds, List<Curve> lines) {
    Curve.requireAscending(speeds);
    if (lines.size() != speeds.length) {
      throw new IllegalArgumentException("a fuel map needs a line at each of its speeds");
    }
    this.speeds = speeds.clone();
    this.lines = List.copyOf(lines);
  }

  /** A rate over speed and torque, tabulated at these speeds between two torques. */
  public static FuelMap sampled(
      double[] speeds, double leastTorque, double greatestTorque, DoubleBinaryOperator rate) {
    double[] torques = new double[SAMPLED_TORQUES];
    for (int i = 0; i < torques.length; i++) {
      torques[i] = leastTorque + (greatestTorque - leastTorque) * i / (torques.length - 1);
    }
    return new FuelMap(
        speeds,
        Arrays.stream(speeds)
            .mapToObj(speed -> Curve.sampled(torques, torque -> rate.applyAsDouble(speed, torque)))
            .toList());
  }

  public double rate(double speed, double torque) {
    int i = Curve.intervalOf(speeds, speed);
    double slower = lines.get(i).at(torque);
    return slower + Curve.shareOf(speeds, i, speed) * (lines.get(i + 1).at(torque) - slower);
  }

  public double[] speeds() {
    return speeds.clone();
  }

  public List<Curve> lines() {
    return lines;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FuelMap map
        && Arrays.equals(speeds, map.speeds)
        && lines.equals(map.lines);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(speeds) + lines.hashCode();
  }
}
