package ecodrive.internal.controller.identification;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Keeps a plant that no map describes, such as a hybrid, from using more than a baseline does. With
 * no model to trust, whole trips are compared by the meter: a mode gets a few trials, and drives on
 * only while its latest trips beat those of the better baseline.
 *
 * @param baseline that is to drive the next trip in place of the chosen mode, if one is
 * @param evidence the numbers of the trips that were compared, which must stay loaded
 */
public record MeterGuard(Optional<Mode> baseline, List<Integer> evidence) {
  public static final MeterGuard IDLE = new MeterGuard(Optional.empty(), List.of());

  /** The first trial may rest on a map that knew only cruising, so it is not judged. */
  private static final int TRIALS = 3;

  /** The newest trips of each mode, whose mean is compared. */
  private static final int JUDGED = 2;

  public static final int MOST_EVIDENCE = TRIALS + 2 * JUDGED;

  /** A difference of this share between trips is no chance, and no gain of coasting. */
  private static final double CLEAR = 0.1;

  /** Weather or traffic may have decided, so the comparison is repeated after so many trips. */
  static final int EXPIRY = 60;

  /**
   * The verdict on a mode.
   *
   * @param trips of the same task as the next one, oldest first
   * @param newest the number of the newest trip of any kind
   * @param used by a trip, as metered
   * @param described whether a model explains the meter, so that nothing needs comparing
   */
  static MeterGuard of(
      Mode mode,
      List<StoredTrip> trips,
      int newest,
      ToDoubleFunction<Trip> used,
      boolean described) {
    List<StoredTrip> recent =
        trips.stream().filter(trip -> trip.number() > newest - EXPIRY).toList();
    List<StoredTrip> cruises = newest(recent, Mode.CRUISE, JUDGED);
    List<StoredTrip> coasts = newest(recent, Mode.COASTING, JUDGED);
    List<StoredTrip> trials = newest(recent, mode, TRIALS);
    List<Integer> evidence =
        Stream.of(cruises, coasts, trials).flatMap(List::stream).map(StoredTrip::number).toList();
    double cruising = mean(cruises, used);
    double coasting = mean(coasts, used);
    double best = Math.min(cruising, coasting);
    boolean tried = trials.size() == TRIALS;
    double trying =
        tried ? mean(trials.subList(TRIALS - JUDGED, TRIALS), used) : mean(trials, used);
    // Coasting is usually the better baseline, so it gets its trip unless the mode is clearly
    // ahead.
    double allowed = tried ? (coasts.isEmpty() ? -CLEAR : 0) : CLEAR;
    boolean loses =
        Double.isInfinite(best) || (!trials.isEmpty() && trying > best + allowed * Math.abs(best));
    Mode baseline = coasts.isEmpty() || coasting <= cruising ? Mode.COASTING : Mode.CRUISE;
    return new MeterGuard(loses && !described ? Optional.of(baseline) : Optional.empty(), evidence);
  }

  /** Infinite for no trips. */
  private static double mean(List<StoredTrip> trips, ToDoubleFunction<Trip> used) {
    return trips.stream()
        .map(StoredTrip::trip)
        .mapToDouble(used)
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static List<StoredTrip> newest(List<StoredTrip> trips, Mode mode, int count) {
    List<StoredTrip> found =
        trips.stream().filter(stored -> stored.trip().summary().mode() == mode).toList();
    return found.subList(Math.max(0, found.size() - count), found.size());
  }
}
