package ecodrive.internal.controller.session;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.Notice;
import ecodrive.internal.controller.estimation.Miswiring;
import ecodrive.internal.controller.trip.OpenInputs;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Tells the journal what changes during a trip, and never the same thing at every sample. */
final class StatusLog {
  private static final double LONGEST_STEP = Parameter.SAMPLE_TIME.max();

  private final Journal journal;
  private final Set<Miswiring> toldOf = EnumSet.of(Miswiring.NONE);
  private final Set<Notice> noticed = EnumSet.noneOf(Notice.class);
  private boolean toldOfLongStep;

  StatusLog(Journal journal) {
    this.journal = journal;
  }

  /** Trips of another road or a miswired plant can be the cause, and only the user can know. */
  void start(Command initial, Optional<Path> learnedFrom) {
    if (initial.status() == Status.LATE) {
      String source = learnedFrom.map(folder -> "; the road was learned from " + folder).orElse("");
      journal.warn(
          TextFile.oneLine(
              "the deadline cannot be met on the road as it is known; arrival is expected at "
                  + seconds(initial.expectedArrival())
                  + source));
    }
  }

  /** The vehicle has come to rest a distance in m past the end. */
  void overshoot(double time, double distance) {
    journal.warn(
        ("at " + seconds(time) + " the vehicle stopped " + Decimals.rounded(distance, 1))
            + " m past the end, so it has not arrived; check brakes, mass and position");
  }

  /** Names the inputs that count as open, or the one that is 0 and is obeyed. */
  void firstSample(Measurement measured, OpenInputs open) {
    if (!open.equals(OpenInputs.NONE)) {
      journal.warn(
          "these inputs are 0 at the start, so each counts as not connected until it leaves 0: "
              + String.join(", ", open.names()));
    }
    for (String name : OpenInputs.zeroIn(measured).names()) {
      journal.warn(
          name + " is 0, so the vehicle must stand; if that input is not used, set it to 1e6");
    }
  }

  void nothingStored() {
    journal.event("no trip was stored: the run has shown too little of the road");
  }

  /**
   * Names each miswiring once, however often the host goes back to before it showed. An input that
   * is left open is no fault.
   */
  void wiring(double time, Miswiring found) {
    if (toldOf.add(found)) {
      String message = "at " + seconds(time) + " " + found.advice();
      if (found == Miswiring.FORCE_OPEN) {
        journal.event(message);
      } else {
        journal.warn(message);
      }
    }
  }

  void notice(double time, Notice notice) {
    if (noticed.add(notice)) {
      journal.warn("at " + seconds(time) + " " + notice.text());
    }
  }

  void step(double stepSize) {
    if (stepSize > LONGEST_STEP + SampleClock.TOLERANCE && !toldOfLongStep) {
      toldOfLongStep = true;
      journal.warn(
          ("a step of " + seconds(stepSize) + " is too long to control the car; keep steps to ")
              + (seconds(LONGEST_STEP) + " or less, and best to controller.sampleTime"));
    }
  }

  void sample(double time, Command before, Command now) {
    if (now.status() != before.status()) {
      String at = "at " + seconds(time) + " ";
      if (now.status() == Status.LATE) {
        String arrival = seconds(now.expectedArrival());
        journal.warn(at + "the deadline can no longer be met; arrival is expected at " + arrival);
      } else if (before.status() == Status.LATE) {
        journal.event(at + "the deadline is within reach again");
      }
      if (now.status() == Status.FALLBACK) {
        journal.event(at + "the solver has no usable answer, so the fallback drives");
      } else if (before.status() == Status.FALLBACK && now.status() == Status.NORMAL) {
        journal.event(at + "the fallback hands back to the solver");
      }
    }
    if (now.arrived() && !before.arrived()) {
      journal.event("arrived at " + seconds(time));
    }
  }

  private static String seconds(double time) {
    return Decimals.rounded(time, 3) + " s";
  }
}
