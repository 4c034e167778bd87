package ecodrive.internal.proving;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Status;
import ecodrive.internal.vehicle.MotionState;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * What a trip really did.
 *
 * @param overspeed the most by which any speed limit was exceeded, in m/s, between samples too
 */
public record Outcome(Day day, List<Row> rows, double overspeed) {
  public static final double JOULES_PER_WH = 3600;

  private static final double JERK_INTERVAL = 0.5;

  /**
   * The true state at a communication point, and the controller's answer there.
   *
   * @param nanoseconds that the answer took
   */
  public record Row(
      double time,
      MotionState state,
      Traffic.View view,
      Command command,
      int gear,
      long nanoseconds) {}

  /** The row at a time in s, or the last. */
  public Row at(double time) {
    return rows.get((int) Math.min(rows.size() - 1, Math.round(time / day.wiring().step())));
  }

  /** The mean acceleration in m/s² over a time in s that ends at another. */
  public double acceleration(double end, double span) {
    return (at(end).state().speed() - at(Math.max(0, end - span)).state().speed()) / span;
  }

  public Row last() {
    return rows.get(rows.size() - 1);
  }

  /** In g. */
  public double fuel() {
    return last().state().fuelUsed();
  }

  /** In g of fuel, or in Wh for an electric vehicle. */
  public double energy() {
    return fuel() + last().state().batteryEnergy() / JOULES_PER_WH;
  }

  /** In m/s. On a cruise trip this is the set speed. */
  public double medianSpeed() {
    return rows.stream()
        .mapToDouble(row -> row.state().speed())
        .sorted()
        .toArray()[rows.size() / 2];
  }

  /** When the controller reported its arrival, in s; infinite if it never did. */
  public double arrival() {
    return last().command().arrived() ? last().time() : Double.POSITIVE_INFINITY;
  }

  /** How far beyond the end the vehicle stands, in m, by its odometer without noise. */
  public double overshoot() {
    return day.sensors().odometerAt(last().state().position()) - day.route().length();
  }

  /** Whether it ends at rest within 1 m of the end, and not beyond it. */
  public boolean stoppedAtEnd() {
    boolean stopped = last().command().arrived() && last().state().speed() < 0.05;
    return stopped && overshoot() > -1 && overshoot() <= 0;
  }

  /** The same, give or take one standard deviation of a noisy position. */
  public boolean stoppedAsSeen() {
    double noise = day.sensors().fixNoise();
    boolean stopped = last().command().arrived() && last().state().speed() < 0.05;
    return stopped && overshoot() > -1 - noise && overshoot() <= noise;
  }

  public long count(Status status) {
    return rows.stream().filter(row -> row.command().status() == status).count();
  }

  /** How often the command went from traction to the brakes, or back. */
  public int reversals() {
    int count = 0;
    double last = 0;
    for (Row row : rows) {
      double sign = Math.signum(row.command().tractionForce() + row.command().brakeForce());
      count += sign * last < 0 ? 1 : 0;
      last = sign == 0 ? last : sign;
    }
    return count;
  }

  /** Changes of gear, with those into and out of neutral. */
  public int shifts() {
    return count((before, row) -> row.gear() != before.gear());
  }

  /** How often a stopped engine was asked to start. */
  public int restarts() {
    return count(
        (before, row) -> before.command().coastRequest() == 2 && row.command().coastRequest() != 2);
  }

  private int count(BiPredicate<Row, Row> change) {
    return (int)
        IntStream.range(1, rows.size())
            .filter(i -> change.test(rows.get(i - 1), rows.get(i)))
            .count();
  }

  /** In m/s³, from the speed at every 0.5 s. */
  public double rmsJerk() {
    int stride = (int) Math.max(1, Math.round(JERK_INTERVAL / day.wiring().step()));
    double interval = stride * day.wiring().step();
    double squares = 0;
    int count = 0;
    for (int i = 2 * stride; i < rows.size(); i += stride) {
      double jerk =
          (speed(i) - 2 * speed(i - stride) + speed(i - 2 * stride)) / interval / interval;
      squares += jerk * jerk;
      count++;
    }
    return Math.sqrt(squares / count);
  }

  private double speed(int row) {
    return rows.get(row).state().speed();
  }

  /** The most by which it has rolled back, in m. */
  public double rollBack() {
    double furthest = Double.NEGATIVE_INFINITY;
    double most = 0;
    for (Row row : rows) {
      furthest = Math.max(furthest, row.state().position());
      most = Math.max(most, furthest - row.state().position());
    }
    return most;
  }
}
