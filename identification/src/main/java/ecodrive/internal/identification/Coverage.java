package ecodrive.internal.identification;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.vehicle.Vehicle;
import java.util.List;
import java.util.Optional;

/**
 * How much of a recorded drive has readings of the meter.
 *
 * @param length of the drive in m
 * @param duration in s, without pauses
 */
public record Coverage(
    double length, double duration, double meteredLength, double meteredDuration) {
  /** A meter that misses less than this share of the way counts as complete. */
  private static final double NEGLIGIBLE = 0.05;

  /** Of a log that has times. */
  public static Coverage of(FuelLog log) {
    List<Span> recorded = log.spans();
    List<Interval> metered = new Pairing(log, Vehicle.CAR).intervals();
    return new Coverage(
        recorded.stream().mapToDouble(span -> span.speed() * span.duration()).sum(),
        recorded.stream().mapToDouble(Span::duration).sum(),
        metered.stream().mapToDouble(Interval::length).sum(),
        metered.stream().mapToDouble(Interval::duration).sum());
  }

  public String description() {
    return rounded(length / 1000, 2) + " km in " + rounded(duration, 0) + " s";
  }

  public Optional<String> warning() {
    if (meteredLength >= (1 - NEGLIGIBLE) * length) {
      return Optional.empty();
    }
    return Optional.of(
        "the meter covers %s of %s km and %s of %s s; only that part is fitted"
            .formatted(
                rounded(meteredLength / 1000, 1),
                rounded(length / 1000, 1),
                rounded(meteredDuration, 0),
                rounded(duration, 0)));
  }
}
