package ecodrive.internal.controller.session;

import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the memory in step with a run that may be rolled back and forth: it holds the run's trip
 * once if the run is past the point at which that was stored, and not at all if it is not. A
 * failure is a warning.
 */
final class TripStorage {
  /** The receipt of a run that has stored nothing. */
  static final long NO_RECEIPT = 0;

  /** A trip in a memory, under this number or the first free one above it. */
  record Claim(RoadMemory memory, int number, long receipt) {}

  /** Parallel runs from one memory drive equal trips, and each must know its own. */
  private final long identity =
      ThreadLocalRandom.current().nextLong() + ProcessHandle.current().pid();

  private final Journal journal;
  private @Nullable Claim held;

  TripStorage(Journal journal) {
    this.journal = journal;
  }

  long receipt() {
    return held == null ? NO_RECEIPT : held.receipt();
  }

  /** The run has just arrived, or is being terminated. */
  void store(RoadMemory memory, int number, Trip trip) {
    long receipt = (identity + ((long) trip.hashCode() << 1)) | 1;
    hold(new Claim(memory, number, receipt), () -> trip);
  }

  /** The run is at or after that point, and its trip may be in the memory already. */
  void hold(Claim claim, Supplier<Trip> trip) {
    if (claim.equals(held)) {
      return;
    }
    release();
    held = claim;
    RoadMemory memory = claim.memory();
    try {
      if (memory.find(claim.number(), claim.receipt()).isEmpty()) {
        Trip driven = trip.get();
        int stored = memory.store(driven, claim.number(), claim.receipt());
        String seen =
            "from "
                + Math.round(driven.origin())
                + " m to "
                + Math.round(driven.reach())
                + " m of "
                + Math.round(memory.road().length())
                + " m";
        journal.event(
            TextFile.oneLine("stored trip " + stored + " in " + memory.folder() + ": " + seen));
      }
    } catch (IOException | IllegalArgumentException e) {
      warn("stored in", claim, e);
    }
  }

  /** The run is back before that point. */
  void release() {
    Claim claim = held;
    if (claim == null) {
      return;
    }
    held = null;
    try {
      claim
          .memory()
          .withdraw(claim.number(), claim.receipt())
          .ifPresent(number -> journal.event("withdrew trip " + number + ": it was rolled back"));
    } catch (IOException | IllegalArgumentException e) {
      warn("withdrawn from", claim, e);
    }
  }

  private void warn(String action, Claim claim, Exception failure) {
    String cause = failure instanceof IOException e ? TextFile.reason(e) : failure.getMessage();
    String what = "trip " + claim.number() + " could not be " + action;
    journal.warn(TextFile.oneLine(what + " " + claim.memory().folder() + ": " + cause));
  }
}
