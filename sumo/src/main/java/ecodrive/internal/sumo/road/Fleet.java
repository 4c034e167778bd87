package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.type.IdmTypes;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The vehicles of a scenario that are equipped with the controller.
 *
 * @param additionalFiles the configuration's, with commas between them
 * @param tripInfoFile where the configuration asks for SUMO's records of the trips
 * @param commutes at least one; those on one route have the same {@code Route} object
 */
public record Fleet(
    Scenario scenario,
    Selection selection,
    Network network,
    IdmTypes idmTypes,
    String additionalFiles,
    Optional<Path> tripInfoFile,
    List<Commute> commutes) {}
