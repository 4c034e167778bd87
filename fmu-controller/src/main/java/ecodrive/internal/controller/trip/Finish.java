package ecodrive.internal.controller.trip;

/**
 * How a trip or a leg ends.
 *
 * @param speed in m/s, at which the end is passed; zero for a standstill
 * @param tolerance in m: a standstill this near to the end is an arrival
 */
public record Finish(double speed, double tolerance) {
  public static final Finish AT_REST = new Finish(0, 1);

  public boolean isAtSpeed() {
    return speed > 0;
  }
}
