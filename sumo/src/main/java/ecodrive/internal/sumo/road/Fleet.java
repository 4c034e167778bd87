package ecodrive.internal.sumo.road;

import java.util.List;

/**
 * The vehicles of a scenario that are equipped with the controller.
 *
 * @param commutes at least one; those on one route have the same {@code Route} object
 */
public record Fleet(
    Scenario scenario, Selection selection, Network network, List<Commute> commutes) {}
