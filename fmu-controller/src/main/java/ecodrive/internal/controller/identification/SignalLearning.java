package ecodrive.internal.controller.identification;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.tracking.Track;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * Learns from stored trips where the signals are and when they were red, as far as the days agree.
 *
 * <p>A red phase is believed if it ended at the same time on two days or more, and on most of the
 * days that met it. Those days must show that it is the clock that ends it: a stop sign or a
 * barrier also clears at the same time each day, as long as the vehicle comes at the same time. A
 * first trip that was on time is believed on trial, so that the second comes at another time.
 */
final class SignalLearning {
  /** Times that are this near, in s, agree. */
  private static final double SAME_TIME = 2;

  /**
   * A stop line that vanishes with the vehicle nearer than this, in m, may have been driven over.
   */
  private static final double AT_LINE = 0.1;

  /** Passing this long before a red phase ends, in s, or longer, contradicts nothing. */
  private static final double SHORTEST_RED = 15;

  /**
   * One red light as a trip saw it.
   *
   * @param stood since when the vehicle had been standing; infinite if it was moving at the end
   */
  private record Sighting(int trip, double line, double from, double until, double stood) {}

  private SignalLearning() {}

  static List<RedPhase> learn(List<Trip> trips) {
    List<Sighting> all = new ArrayList<>();
    for (int i = 0; i < trips.size(); i++) {
      all.addAll(sightings(i, trips.get(i).samples()));
    }
    List<RedPhase> phases = new ArrayList<>();
    for (Sighting one : all) {
      RedPhase place = new RedPhase(one.line(), one.from(), one.until(), 0);
      if (phases.stream()
          .noneMatch(known -> known.isAt(one.line()) && agree(known.until(), one.until()))) {
        believed(place, all.stream().filter(other -> place.isAt(other.line())).toList(), trips)
            .ifPresent(phases::add);
      }
    }
    return List.copyOf(phases);
  }

  private static Optional<RedPhase> believed(
      RedPhase phase, List<Sighting> atLine, List<Trip> trips) {
    List<Sighting> agreeing =
        atLine.stream().filter(seen -> agree(seen.until(), phase.until())).toList();
    DoubleSummaryStatistics stood =
        agreeing.stream().mapToDouble(Sighting::stood).summaryStatistics();
    boolean byClock = Double.isInfinite(stood.getMax()) || !agree(stood.getMin(), stood.getMax());
    long days = agreeing.stream().map(Sighting::trip).distinct().count();
    double firstSeen = agreeing.stream().mapToDouble(Sighting::from).min().orElseThrow();
    double redSince = Math.min(phase.until() - SHORTEST_RED, firstSeen);
    long against =
        atLine.stream()
                .filter(
                    seen -> seen.until() > redSince && seen.from() < phase.until() + SHORTEST_RED)
                .count()
            - agreeing.size();
    double lastGreen = Double.NEGATIVE_INFINITY;
    for (Trip trip : trips) {
      double passed = timeOfPassing(trip, phase.position());
      lastGreen = passed < redSince ? Math.max(lastGreen, passed) : lastGreen;
      against += passed >= redSince && passed < phase.until() - SAME_TIME ? 1 : 0;
    }
    long late =
        agreeing.stream().filter(seen -> !trips.get(seen.trip()).summary().onTime()).count();
    boolean confirmed = days > 1 ? byClock : trips.size() == 1 && late == 0;
    if (!confirmed || 2 * against >= days) {
      return Optional.empty();
    }
    double until = agreeing.stream().mapToDouble(Sighting::until).max().orElseThrow();
    // It was green at least until a trip passed, so a plan may aim to pass as early again. But if
    // this red makes most trips late, any time at which it has not been seen is worth a try.
    double green = 2 * late > agreeing.size() ? Math.max(firstSeen, lastGreen) : lastGreen;
    return Optional.of(new RedPhase(phase.position(), green + Margins.BEFORE_RED, until, 0));
  }

  private static boolean agree(double one, double other) {
    return Math.abs(one - other) <= SAME_TIME;
  }

  private static double timeOfPassing(Trip trip, double position) {
    if (trip.samples().get(0).position() > position) {
      return Double.POSITIVE_INFINITY;
    }
    return trip.samples().stream()
        .filter(sample -> sample.position() > position)
        .mapToDouble(Sample::time)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The red lights that turned green while the vehicle was still before them. */
  private static List<Sighting> sightings(int trip, List<Sample> samples) {
    List<Sighting> sightings = new ArrayList<>();
    double line = Double.POSITIVE_INFINITY;
    double from = 0;
    double stood = Double.POSITIVE_INFINITY;
    for (Sample sample : samples) {
      boolean shown = sample.stopLineDistance() < Measurement.NONE;
      double seen =
          shown ? sample.position() + sample.stopLineDistance() : Double.POSITIVE_INFINITY;
      if (!(Math.abs(seen - line) < Track.GATE)) {
        if (seen > line && line > sample.position() + AT_LINE) {
          sightings.add(new Sighting(trip, line, from, sample.time(), stood));
        }
        from = sample.time();
      }
      line = seen;
      stood =
          sample.speed() < State.UNDER_WAY
              ? Math.min(stood, sample.time())
              : Double.POSITIVE_INFINITY;
    }
    return sightings;
  }
}
