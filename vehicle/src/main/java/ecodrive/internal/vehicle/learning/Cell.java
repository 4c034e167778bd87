package ecodrive.internal.vehicle.learning;

import java.util.ArrayList;
import java.util.List;

/**
 * The means of the readings at nearly one speed and force. Fitting cells in place of readings
 * bounds the work, and keeps hours of cruising from drowning a few seconds of something else.
 *
 * @param speed in m/s
 * @param force in N
 * @param rate in g/s or W
 * @param doubt by how many N an error of the meter's lag may have moved the force
 */
record Cell(double speed, double force, double rate, int count, double doubt) {
  /** Slower than this, in m/s, the vehicle stands. */
  static final double STANDING = 0.1;

  /** Between standing and this speed, in m/s, a clutch slips and no steady rate holds. */
  static final double MOVING = 0.8;

  /** Reaches a force of the vehicle's weight. A greater one is a fault of the log. */
  private static final int LEVELS = 175;

  private static final int SPEEDS = 122;

  /** The share by which a lag that was found may be wrong. */
  private static final double LAG_ERROR = 0.25;

  static List<Cell> of(List<Stretch> stretches, MeterLag lag, Scales scales) {
    double[][] sums = new double[SPEEDS * 2 * LEVELS][];
    double mistiming = LAG_ERROR * lag.distanceTo(MeterLag.NONE);
    for (Stretch lagging : stretches) {
      Stretch stretch = lag.removedFrom(lagging);
      for (int i = 1; i < stretch.size(); i++) {
        double speed = stretch.speeds[i];
        double level = scales.levelOf(stretch.forces[i]);
        if (Math.abs(level) >= LEVELS || (speed >= STANDING && speed < MOVING)) {
          continue;
        }
        int index = ((int) (speed + 0.5)) * 2 * LEVELS + (int) (level + LEVELS);
        if (sums[index] == null) {
          sums[index] = new double[5];
        }
        sums[index][0] += speed;
        sums[index][1] += stretch.forces[i];
        sums[index][2] += stretch.rates[i];
        sums[index][3]++;
        sums[index][4] += mistiming * slew(stretch, i);
      }
    }
    List<Cell> cells = new ArrayList<>();
    for (double[] sum : sums) {
      if (sum != null) {
        cells.add(
            new Cell(
                sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], (int) sum[3], sum[4] / sum[3]));
      }
    }
    return cells;
  }

  /** How fast the force changes around a reading, in N/s. */
  private static double slew(Stretch stretch, int i) {
    int next = Math.min(i + 1, stretch.size() - 1);
    return Math.abs(stretch.forces[next] - stretch.forces[i - 1])
        / (stretch.times[next] - stretch.times[i - 1]);
  }

  boolean isStanding() {
    return speed < STANDING;
  }
}
