package ecodrive.internal.vehicle.driveline;

import java.util.List;

/**
 * An automatic gearbox with its clutch or converter.
 *
 * @param gears from the first
 * @param dragTorque that it loses at its input whatever the load, in N·m
 * @param launchSpeed at which the engine pulls while the clutch slips, in rad/s
 */
public record Gearbox(
    List<Gear> gears, double dragTorque, double launchSpeed, Shift shift, ShiftLines shiftLines) {
  public static final int MOST_GEARS = 32;

  /** The input's speed over the output's, and the share of the torque that gets through. */
  public record Gear(double ratio, double efficiency) {}

  /**
   * How a change of gear goes.
   *
   * @param time that it takes, in s
   * @param torqueShare of the wanted torque that reaches the wheels meanwhile
   * @param dwell for which the gearbox then makes no change of its own, in s
   */
  public record Shift(double time, double torqueShare, double dwell) {}

  public Gearbox {
    gears = List.copyOf(gears);
    if (gears.isEmpty() || gears.size() > MOST_GEARS) {
      throw new IllegalArgumentException("a gearbox has 1 to " + MOST_GEARS + " gears");
    }
    for (int i = 1; i < gears.size(); i++) {
      if (gears.get(i).ratio() >= gears.get(i - 1).ratio()) {
        throw new IllegalArgumentException(
            "the ratio of gear " + (i + 1) + " must be below that of gear " + i);
      }
    }
  }

  public double ratio(int gear) {
    return gears.get(gear - 1).ratio();
  }

  /** What is left of a torque at the input after the losses, which also brake a dragged engine. */
  double afterLosses(int gear, double torque) {
    return torque - lostShare(gear) * Math.abs(torque) - dragTorque;
  }

  /** The inverse of {@link #afterLosses}. */
  double beforeLosses(int gear, double torque) {
    double needed = torque + dragTorque;
    return needed / (needed > 0 ? 1 - lostShare(gear) : 1 + lostShare(gear));
  }

  private double lostShare(int gear) {
    return 1 - gears.get(gear - 1).efficiency();
  }
}
