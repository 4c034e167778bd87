package ecodrive.internal.sumo.sense;

import java.util.List;

/**
 * The controller's traffic inputs, in SI units. {@link #NOTHING} stands for a free road.
 *
 * @param leadGap bumper to bumper
 * @param signals the next two whose timing is known, or fewer
 */
public record Surroundings(
    double leadGap,
    double leadSpeed,
    double stopLineDistance,
    double speedLimit,
    List<SignalTiming> signals) {
  /** The start value of the controller's inputs. */
  public static final double NOTHING = 1e6;

  public static final Surroundings FREE = new Surroundings(NOTHING, 0, NOTHING, NOTHING, List.of());
}
