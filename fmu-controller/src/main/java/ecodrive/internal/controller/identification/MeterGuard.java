package ecodrive.internal.controller.identification;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.identification.MeteredPowertrain.Choice;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Keeps a plant that no map describes, such as a hybrid, from using more than it does cruising.
 * With no model to trust, whole trips are compared by the meter: a mode gets a few trials, and
 * drives on only while its latest trips beat those of cruise.
 *
 * @param cruises whether the next trip is to cruise in place of the chosen mode
 * @param evidence the numbers of the trips that were compared, which must stay loaded
 */
public record MeterGuard(boolean cruises, List<Integer> evidence) {
  public static final MeterGuard IDLE = new MeterGuard(false, List.of());

  /** The first trial may rest on a map that knew only cruising, so it is not judged. */
  private static final int TRIALS = 3;

  private static final int JUDGED = 2;
  private static final int CRUISES = 2;
  public static final int MOST_EVIDENCE = TRIALS + CRUISES;

  /** A trial that loses this share ends the trials at once. */
  private static final double GROSS_LOSS = 0.1;

  /** Trials that save this share on average may have a loss among them, from trying an edge. */
  private static final double CLEAR_GAIN = 0.05;

  /** Weather or traffic may have decided, so the comparison is repeated after so many trips. */
  private static final int EXPIRY = 60;

  /** A run that ended further from the end than this, in m, is no whole trip. */
  private static final double AT_END = 10;

  /**
   * The verdict on a mode.
   *
   * @param length of the road, in m
   * @param sameTask tells the trips that can be compared with the next one
   */
  static MeterGuard of(
      MeteredPowertrain powertrain,
      double length,
      Choice choice,
      Mode mode,
      Predicate<Trip> sameTask) {
    boolean described = choice.describesMeter();
    if (mode == Mode.CRUISE || mode == Mode.COASTING || (described && choice.learned().isEmpty())) {
      return IDLE;
    }
    List<StoredTrip> all = powertrain.trips();
    StoredTrip newest = all.get(all.size() - 1);
    int expired = newest.number() - EXPIRY;
    List<StoredTrip> comparable =
        all.stream()
            .filter(t -> t.number() > expired && sameTask.test(t.trip()))
            .filter(t -> startOf(t).serves(startOf(newest)) && endOf(t) > length - AT_END)
            .toList();
    List<StoredTrip> cruises = newest(comparable, Mode.CRUISE, CRUISES);
    List<StoredTrip> trials = newest(comparable, mode, TRIALS);
    List<Integer> evidence = new ArrayList<>();
    cruises.forEach(stored -> evidence.add(stored.number()));
    trials.forEach(stored -> evidence.add(stored.number()));
    boolean cruise =
        !described && (cruises.isEmpty() || lose(trials, cruises, powertrain.meters()));
    return new MeterGuard(cruise, List.copyOf(evidence));
  }

  private static double endOf(StoredTrip stored) {
    List<Sample> samples = stored.trip().samples();
    return samples.get(samples.size() - 1).position();
  }

  private static Start startOf(StoredTrip stored) {
    Sample first = stored.trip().samples().get(0);
    return new Start(first.position(), first.speed());
  }

  /** On a free road each trial must win. Traffic scatters them, so there their mean must. */
  private static boolean lose(List<StoredTrip> trials, List<StoredTrip> cruises, Meters meters) {
    double cruising = mean(cruises, meters);
    if (trials.size() < TRIALS) {
      return anyAbove(cruising + GROSS_LOSS * Math.abs(cruising), trials, meters);
    }
    List<StoredTrip> judged = trials.subList(TRIALS - JUDGED, TRIALS);
    boolean clearGain = mean(trials, meters) < cruising - CLEAR_GAIN * Math.abs(cruising);
    return mean(judged, meters) > cruising || (!clearGain && anyAbove(cruising, judged, meters));
  }

  private static boolean anyAbove(double bound, List<StoredTrip> trips, Meters meters) {
    return trips.stream()
        .map(StoredTrip::trip)
        .anyMatch(trip -> !trip.summary().hindered() && meters.total(trip) > bound);
  }

  private static double mean(List<StoredTrip> trips, Meters meters) {
    double sum = 0;
    for (StoredTrip stored : trips) {
      sum += meters.total(stored.trip());
    }
    return sum / trips.size();
  }

  private static List<StoredTrip> newest(List<StoredTrip> trips, Mode mode, int count) {
    List<StoredTrip> found =
        trips.stream().filter(stored -> stored.trip().summary().mode() == mode).toList();
    return found.subList(Math.max(0, found.size() - count), found.size());
  }
}
