package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.sumo.sense.Surroundings;
import java.util.List;

/**
 * A trip as the controller saw it.
 *
 * @param inputs what the controller was told at each moment of SUMO's log
 * @param reds of the signals on the way
 */
public record ControlledTrip(Trace trace, List<Surroundings> inputs, List<RedPhase> reds) {}
