package ecodrive.internal.sumo.road;

import ecodrive.route.Route;

/**
 * The trip that is driven every day, in SUMO's terms and as a road for the FMUs.
 *
 * @param minGap the least gap in m that SUMO does not count as a collision
 * @param emissionClass the PHEMlight class by which SUMO measures the fuel
 */
public record Commute(
    Scenario scenario, Itinerary itinerary, Route route, double minGap, String emissionClass) {}
