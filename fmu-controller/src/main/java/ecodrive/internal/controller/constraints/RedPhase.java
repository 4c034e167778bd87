package ecodrive.internal.controller.constraints;

import ecodrive.controller.value.SignalTiming;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.tracking.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * When a signal is expected to show stop. It is advice for the plan, and never for the safety
 * filter. Times are in s after the start of the trip.
 *
 * @param position of its stop line, in m
 * @param from may be minus infinity
 * @param until may be infinite
 * @param cycle the time after which it comes again; 0 if it does not
 */
public record RedPhase(double position, double from, double until, double cycle) {
  /**
   * A learned red with no green before it is slowed for over this distance only, in m. Trips do not
   * see the signals that they pass on green, and slowing sooner may run into one of those.
   */
  private static final double APPROACH = 400;

  /**
   * The red phases on the road ahead, nearest first: those that the signals announce, and the
   * learned ones of the other signals.
   */
  public static List<RedPhase> ahead(
      Estimate now, List<SignalTiming> announced, List<RedPhase> learned) {
    List<RedPhase> phases = new ArrayList<>(learned);
    phases.removeIf(red -> Double.isInfinite(red.from) && red.position > now.position() + APPROACH);
    for (SignalTiming signal : announced) {
      double position = now.position() + signal.distance();
      double green = signal.greenEnd() - signal.greenStart();
      if (signal.distance() > 0 && green > 0) {
        phases.removeIf(phase -> phase.isAt(position) && learned.contains(phase));
        double until = now.time() + signal.greenStart();
        if (signal.cycle() == 0) {
          phases.add(new RedPhase(position, Double.NEGATIVE_INFINITY, until, 0));
          phases.add(new RedPhase(position, until + green, Double.POSITIVE_INFINITY, 0));
        } else if (signal.cycle() > green) {
          phases.add(new RedPhase(position, until + green - signal.cycle(), until, signal.cycle()));
        }
      }
    }
    phases.removeIf(phase -> phase.position <= now.position());
    phases.sort(Comparator.comparingDouble(RedPhase::position));
    return phases;
  }

  /** Whether a position lies on the way to it over which it is slowed for. */
  public boolean isApproachedFrom(double place) {
    return place > position - APPROACH && place < position;
  }

  public boolean isAt(double line) {
    return Math.abs(line - position) < Track.GATE;
  }

  /** The first occurrence that ends after a time, if there is one. */
  public Optional<RedPhase> next(double time) {
    if (until > time) {
      return Optional.of(this);
    }
    double shift = cycle * (Math.floor((time - until) / cycle) + 1);
    return cycle > 0
        ? Optional.of(new RedPhase(position, from + shift, until + shift, cycle))
        : Optional.empty();
  }
}
