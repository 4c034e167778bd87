package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Network;
import ecodrive.internal.sumo.traci.Events.Collision;
import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Counts one car's collisions, each once however long it lasts.
 *
 * <p>Imported networks often have a waiting place inside a junction so close to another lane that
 * SUMO finds a collision with whoever passes. Its drivers do not see each other there, and neither
 * could avoid it, so that is counted apart as an overlap.
 */
final class Collisions {
  private final Poller poller;
  private final Network network;
  private final String id;
  private final List<String> descriptions = new ArrayList<>();
  private Set<String> touching = Set.of();
  private int overlaps;

  Collisions(Poller poller, Network network, String id) {
    this.poller = poller;
    this.network = network;
    this.id = id;
  }

  /** After a step that left the car on this lane. */
  void note(List<Collision> all, LaneId lane, UnaryOperator<String> incident) {
    Set<String> now = new HashSet<>();
    for (Collision collision : all) {
      String other = collision.partnerOf(id).orElse("");
      if (other.isEmpty() || !now.add(other) || touching.contains(other)) {
        continue;
      }
      if (collision.kind().equals("junction") && isOverlap(lane, other)) {
        overlaps++;
      } else {
        String verb = collision.collider().equals(id) ? "hit" : "was hit by";
        descriptions.add(
            incident.apply("%s '%s' on lane '%s'".formatted(verb, other, collision.lane())));
      }
    }
    touching = now;
  }

  private boolean isOverlap(LaneId ours, String other) {
    // The other may be a person, or have left the simulation.
    return poller
        .request(Vehicles.lane(other))
        .ifGiven()
        .flatMap(Function.identity())
        .filter(theirs -> waitsUnseen(theirs, ours) || waitsUnseen(ours, theirs))
        .isPresent();
  }

  private boolean waitsUnseen(LaneId waiting, LaneId passing) {
    return network.leadsToWaitingPlace(waiting)
        && !waiting.equals(passing)
        && !(passing.internal() && network.crossingFoes(passing).contains(waiting));
  }

  List<String> descriptions() {
    return List.copyOf(descriptions);
  }

  int overlaps() {
    return overlaps;
  }
}
