package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.trip.Trace;
import java.util.List;

/**
 * A trip of the controller, as the FMUs and as SUMO saw it.
 *
 * @param inputs what the controller was told at each moment of SUMO's log
 */
public record ControlledTrip(Trace trace, SumoTrip sumo, List<Surroundings> inputs) {}
