package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Itinerary;
import ecodrive.internal.sumo.road.Itinerary.Place;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The lanes that the car will drive on unless it changes lane, beginning with its own.
 *
 * @param deadEnd whether the last does not lead on along the route
 */
record LanePath(List<Piece> pieces, boolean deadEnd) {
  /**
   * One lane.
   *
   * @param start in m from the start of the path
   * @param edgeIndex in the itinerary; within a junction, that of the edge before it
   * @param link from its end to the next piece
   */
  record Piece(LaneId lane, double start, double length, int edgeIndex, Optional<Link> link) {
    double end() {
      return start + length;
    }
  }

  /** Up to a distance in m beyond the end of the first lane. */
  static LanePath from(Place place, double reach, Itinerary itinerary, Network network) {
    List<Piece> pieces = new ArrayList<>();
    LaneId lane = place.lane();
    int index = place.edgeIndex();
    double start = 0;
    while (true) {
      List<String> onward = itinerary.edgesAfter(index);
      Optional<Link> link = onward.isEmpty() ? Optional.empty() : network.linkAlong(lane, onward);
      Piece piece = new Piece(lane, start, network.length(lane), index, link);
      pieces.add(piece);
      if (link.isEmpty() || piece.start() > pieces.get(0).end() + reach) {
        return new LanePath(pieces, link.isEmpty() && !onward.isEmpty());
      }
      lane = link.get().next();
      index += lane.internal() ? 0 : 1;
      start = piece.end();
    }
  }

  boolean startsAt(Place place) {
    Piece first = pieces.get(0);
    return first.lane().equals(place.lane()) && first.edgeIndex() == place.edgeIndex();
  }

  Piece last() {
    return pieces.get(pieces.size() - 1);
  }

  /** The piece at a distance in m from the start of the path, or else the last. */
  Piece at(double distance) {
    return pieces.stream().filter(piece -> distance < piece.end()).findFirst().orElse(last());
  }

  boolean usesEdge(String edge) {
    return pieces.stream().anyMatch(piece -> piece.lane().edge().equals(edge));
  }
}
