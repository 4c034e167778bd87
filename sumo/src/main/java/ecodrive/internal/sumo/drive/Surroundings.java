package ecodrive.internal.sumo.drive;

/**
 * The controller's traffic inputs, in SI units. {@link #NOTHING} stands for a free road.
 *
 * @param leadGap bumper to bumper
 */
public record Surroundings(
    double leadGap, double leadSpeed, double stopLineDistance, double speedLimit) {
  /** The start value of the controller's inputs. */
  public static final double NOTHING = 1e6;

  static final Surroundings FREE = new Surroundings(NOTHING, 0, NOTHING, NOTHING);

  /** Between two of SUMO's steps: after a time in s, in which the car moved a distance in m. */
  Surroundings after(double time, double moved) {
    return new Surroundings(
        leadGap == NOTHING ? NOTHING : Math.max(0, leadGap + leadSpeed * time - moved),
        leadSpeed,
        stopLineDistance == NOTHING ? NOTHING : Math.max(0, stopLineDistance - moved),
        speedLimit);
  }
}
