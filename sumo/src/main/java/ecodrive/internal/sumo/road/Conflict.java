package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.LaneId;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a lane within a junction comes too close to another for two to pass.
 *
 * @param ours the stretch of our lane
 * @param theirs the stretch of the foe
 */
public record Conflict(LaneId foe, Kind kind, Stretch ours, Stretch theirs) {
  /** Centre lines closer than this, in m, leave no room for a car and a lorry. */
  private static final double CLEARANCE = 2.5;

  private static final double RESOLUTION = 0.5;

  /** Who uses the foe, and where it leads. */
  public enum Kind {
    /** Vehicles that cross our way, or leave it. */
    CROSSING,
    /** Vehicles that are bound for the same lane. */
    MERGE,
    /** People on foot. */
    FOOTWAY
  }

  /** Between two positions on a lane, in m. */
  public record Stretch(double from, double to) {
    public static final Stretch NONE =
        new Stretch(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** The shortest one that also holds another, which counts from an offset. */
    public Stretch spanning(Stretch other, double offset) {
      return new Stretch(Math.min(from, offset + other.from), Math.max(to, offset + other.to));
    }
  }

  /** Empty if the two never come close. */
  static Optional<Conflict> between(Shape ours, LaneId foe, Shape theirs, Kind kind) {
    return near(ours, theirs)
        .flatMap(our -> near(theirs, ours).map(their -> new Conflict(foe, kind, our, their)));
  }

  private static Optional<Stretch> near(Shape lane, Shape other) {
    int parts = (int) Math.ceil(lane.length() / RESOLUTION);
    double[] close =
        IntStream.rangeClosed(0, parts)
            .mapToDouble(i -> lane.length() * ((double) i / parts))
            .filter(position -> other.project(lane.at(position)).distance() < CLEARANCE)
            .toArray();
    return close.length == 0
        ? Optional.empty()
        : Optional.of(new Stretch(close[0], close[close.length - 1]));
  }
}
