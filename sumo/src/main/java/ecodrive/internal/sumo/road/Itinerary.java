package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.LaneId;
import java.util.List;
import java.util.Map;

/**
 * Where a vehicle goes in SUMO's network.
 *
 * @param stops the scheduled ones between the start and the destination, in order
 * @param lanes the lane in which it left an edge, by index in {@code edges}; a short edge may have
 *     none
 * @param classLimits by that index too, in m/s, where its class may not drive at the lane's limit
 */
public record Itinerary(
    List<String> edges,
    Place start,
    List<Stop> stops,
    Place destination,
    Map<Integer, LaneId> lanes,
    Map<Integer, Double> classLimits) {
  /** A position in m on a lane of the edge with this index. A route may use an edge twice. */
  public record Place(int edgeIndex, LaneId lane, double position) {
    /** Whether the other is on the same edge, and less than a distance in m away. */
    public boolean within(double distance, Place other) {
      return edgeIndex == other.edgeIndex && Math.abs(position - other.position) < distance;
    }
  }

  /** A scheduled stop, with its duration in s. */
  public record Stop(Place place, double duration) {}

  /** The edges after the one with this index. */
  public List<String> edgesAfter(int index) {
    return edges.subList(index + 1, edges.size());
  }
}
