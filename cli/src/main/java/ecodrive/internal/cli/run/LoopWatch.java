package ecodrive.internal.cli.run;

import ecodrive.internal.master.trip.LoopFault;
import ecodrive.internal.master.trip.Trace;
import java.util.Optional;

/** Keeps the first fault of the loop around a user's plant, after which no saving is claimed. */
final class LoopWatch {
  private boolean watching;
  private Optional<String> fault = Optional.empty();

  void start() {
    watching = true;
  }

  /** Whether the loop worked on a drive, such as "trip 3". */
  boolean accepts(String drive, Trace trace) {
    Optional<String> found = watching ? LoopFault.of(trace) : Optional.empty();
    fault = fault.or(() -> found.map(what -> drive + " " + what));
    return found.isEmpty();
  }

  /** The drive, what happened on it, and the likely cause. */
  Optional<String> fault() {
    return fault;
  }
}
