package ecodrive.internal.sumo.drive;

/**
 * One trip as SUMO saw it.
 *
 * @param arrived false if the trip was given up
 * @param time from its entry to its exit, in s
 * @param fuel in g
 * @param battery the energy taken from it, in Wh
 * @param entrySpeed in m/s, like {@code exitSpeed}
 */
public record Measures(
    boolean arrived,
    double time,
    double fuel,
    double battery,
    double entrySpeed,
    double exitSpeed,
    Conduct conduct) {
  /** Times are products of the step, so one may pass the deadline by rounding, in s. */
  private static final double ROUNDING = 1e-6;

  /**
   * How the car kept to the rules.
   *
   * @param collisions those that SUMO found the car in, whoever caused them
   * @param overlaps passes of a waiting place that the network has drawn too close to another lane
   * @param redLights stop lines crossed in a step in which the car's signal showed red
   * @param speeding the time in s above the limit
   * @param overridden the time in s in which SUMO's driver decided in the controller's place
   */
  public record Conduct(
      int collisions, int overlaps, int redLights, double speeding, double overridden) {}

  /** Whether it met a deadline in s. */
  public boolean onTime(double deadline) {
    return arrived && time <= deadline + ROUNDING;
  }
}
