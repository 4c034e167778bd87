package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Itinerary;
import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.sense.LanePath.Piece;

/** Holds the car on a lane that does not lead on along its route, until SUMO has changed it. */
final class LaneEndWatch {
  /** Room in m left at a lane's end, so that two who must swap lanes do not block each other. */
  private static final double SWAPPING_ROOM = 20;

  /** Some types change lane only at the very end, so that room is given up after this wait in s. */
  private static final double PATIENCE = 20;

  /** The car comes to rest about this far before a line, in m. */
  private static final double SHORT_OF_A_LINE = 2;

  private static final String CAUSE = "a gap to change lane";

  private final Network network;
  private final Itinerary itinerary;

  /** When the car was last still on its way to where it waits, in s. */
  private double lastOnTheWay;

  LaneEndWatch(Network network, Itinerary itinerary) {
    this.network = network;
    this.itinerary = itinerary;
  }

  void look(Scene scene) {
    Piece lane = scene.path().last();
    // SUMO changes no lane within a junction, so the car must get onto the shortest lane too.
    double end = Math.max(lane.end(), lane.start() + lane.length() / 2 + SHORT_OF_A_LINE);
    double distance = scene.distanceTo(end);
    if (!scene.path().deadEnd() || distance > SWAPPING_ROOM + 2 * SHORT_OF_A_LINE) {
      lastOnTheWay = scene.car().time();
    }
    if (!scene.path().deadEnd()) {
      return;
    }
    boolean leavesRoom =
        lane.length() > 2 * SWAPPING_ROOM
            && scene.car().time() - lastOnTheWay < PATIENCE
            && network.leadsOnFromTheLeft(lane.lane(), itinerary.edgesAfter(lane.edgeIndex()));
    double wished = leavesRoom ? distance - SWAPPING_ROOM : distance;
    // SUMO changes the lane as soon as there is a gap, nearly always long before this.
    if (wished < 2 * scene.braking().warning()
        && !scene.waitAt(wished, CAUSE)
        && !scene.waitAt(distance, CAUSE)) {
      scene.follow(distance, 0, lane.lane().toString());
    }
  }
}
