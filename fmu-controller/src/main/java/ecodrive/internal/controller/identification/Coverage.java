package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The stretches of a road that stored trips have seen. The rest of it is unknown.
 *
 * @param stretches in order
 * @param trips the numbers of the newest trips that have seen all of them
 */
public record Coverage(List<Stretch> stretches, List<Integer> trips) {
  /** Of a road that is known throughout, whatever has been driven. */
  public static final Coverage WHOLE =
      new Coverage(
          List.of(new Stretch(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)), List.of());

  /** A grade changes little over a gap this short, in m, and odometers differ by as much. */
  private static final double BRIDGED = 50;

  /** Between two positions in m. One that reaches an end of the road is infinite there. */
  public record Stretch(double from, double to) {
    private boolean holds(double position) {
      return position >= from && position <= to;
    }

    private boolean holdsAllOf(Stretch other) {
      return other.from >= from - BRIDGED && other.to <= to + BRIDGED;
    }
  }

  /** What trips, given oldest first, have seen of a road of a length in m. */
  public static Coverage of(double length, List<StoredTrip> stored) {
    List<Stretch> seen = List.of();
    List<Integer> trips = new ArrayList<>();
    for (int i = stored.size() - 1; i >= 0; i--) {
      for (Stretch driven : seenBy(stored.get(i).trip(), length)) {
        if (seen.stream().noneMatch(stretch -> stretch.holdsAllOf(driven))) {
          seen = joined(seen, driven);
          trips.add(stored.get(i).number());
        }
      }
    }
    return new Coverage(seen, trips.stream().distinct().toList());
  }

  private static List<Stretch> seenBy(Trip trip, double length) {
    List<Sample> samples = trip.samples();
    List<Stretch> seen = List.of();
    int first = 0;
    for (int i = 1; i <= samples.size(); i++) {
      if (i == samples.size() || !trip.showsLoad(samples.get(i - 1), samples.get(i))) {
        double from = samples.get(first).position();
        double to = samples.get(i - 1).position();
        Stretch driven =
            new Stretch(
                from < BRIDGED ? Double.NEGATIVE_INFINITY : from,
                to > length - BRIDGED ? Double.POSITIVE_INFINITY : to);
        seen = to > from ? joined(seen, driven) : seen;
        first = i;
      }
    }
    return seen;
  }

  private static List<Stretch> joined(List<Stretch> stretches, Stretch added) {
    List<Stretch> result = new ArrayList<>();
    Stretch grown = added;
    for (Stretch other : stretches) {
      if (other.from() > added.to() + BRIDGED || other.to() < added.from() - BRIDGED) {
        result.add(other);
      } else {
        grown = new Stretch(Math.min(grown.from(), other.from()), Math.max(grown.to(), other.to()));
      }
    }
    result.add(grown);
    result.sort(Comparator.comparingDouble(Stretch::from));
    return List.copyOf(result);
  }

  public boolean covers(double position) {
    for (Stretch stretch : stretches) {
      if (stretch.holds(position)) {
        return true;
      }
    }
    return false;
  }

  public boolean isWhole() {
    return stretches.equals(WHOLE.stretches);
  }

  /** Values in equal cells along a road of a length in m, with others for the cells not covered. */
  public double[] filled(double length, double[] learned, double[] elsewhere) {
    double[] values = new double[learned.length];
    Arrays.setAll(
        values, i -> covers((i + 0.5) * length / values.length) ? learned[i] : elsewhere[i]);
    return values;
  }

  /** The places from which the road is known for a distance in m ahead. */
  Coverage withSight(double distance) {
    return new Coverage(
        stretches.stream()
            .map(stretch -> new Stretch(stretch.from(), stretch.to() - distance))
            .filter(stretch -> stretch.to() > Math.max(0, stretch.from()))
            .toList(),
        trips);
  }
}
