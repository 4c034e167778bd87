package ecodrive.internal.sumo.sense;

import java.util.List;

/**
 * The controller's traffic inputs, in SI units. {@link #NOTHING} stands for a free road.
 *
 * @param leadGap bumper to bumper
 * @param leadBraking no input, but how the leader slows between SUMO's steps
 * @param signals the next two whose timing is known, or fewer
 */
public record Surroundings(
    double leadGap,
    double leadSpeed,
    double leadBraking,
    double stopLineDistance,
    double speedLimit,
    List<SignalTiming> signals) {
  /** The start value of the controller's inputs. */
  public static final double NOTHING = 1e6;

  public static final Surroundings FREE =
      new Surroundings(NOTHING, 0, 0, NOTHING, NOTHING, List.of());

  /** Between two of SUMO's steps: after a time in s, in which the car moved a distance in m. */
  public Surroundings after(double time, double moved) {
    double speed = Math.max(0, leadSpeed - leadBraking * time);
    double rolling = speed > 0 || leadBraking == 0 ? time : leadSpeed / leadBraking;
    double gained = (leadSpeed + speed) / 2 * rolling;
    return new Surroundings(
        leadGap == NOTHING ? NOTHING : Math.max(0, leadGap + gained - moved),
        speed,
        leadBraking,
        stopLineDistance == NOTHING ? NOTHING : Math.max(0, stopLineDistance - moved),
        speedLimit,
        signals.stream()
            .filter(signal -> signal.distance() > moved)
            .map(signal -> signal.after(time, moved))
            .toList());
  }
}
