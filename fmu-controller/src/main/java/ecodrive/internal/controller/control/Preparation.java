package ecodrive.internal.controller.control;

import ecodrive.internal.controller.model.LoadMap;
import ecodrive.internal.controller.model.VehicleModel;
import java.util.Optional;

/**
 * All the work that is done before a trip, so that none of it falls into a step.
 *
 * @param blind the guidance for a road that turns out not to be the map's
 * @param chosen the guidance to start with
 */
record Preparation(
    Settings settings, Briefing briefing, VehicleModel vehicle, Guidance blind, Guidance chosen) {
  /** Refuses a deadline that is known to be out of reach. */
  static Preparation of(Settings settings, Briefing briefing) {
    VehicleModel vehicle = new VehicleModel(settings.vehicle(), briefing.estimate);
    Optional<LoadMap> road = briefing.road(vehicle);
    // If one odd trip could rule out the daily deadline, no later trip could correct the memory.
    if (!briefing.deadlineTried) {
      ShortestTrip.requireReachable(settings.deadline(), vehicle, road, briefing.itinerary);
    }
    Guidance blind = Guidance.blind(settings, briefing, vehicle);
    Guidance chosen =
        road.map(known -> Guidance.on(known, settings, briefing, vehicle)).orElse(blind);
    return new Preparation(settings, briefing, vehicle, blind, chosen);
  }
}
