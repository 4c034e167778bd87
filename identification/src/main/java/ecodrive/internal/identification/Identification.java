package ecodrive.internal.identification;

import ecodrive.internal.identification.Pairing.Interpretation;
import ecodrive.vehicle.FuelModel;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A log, the way in which it was understood, and the fuel model that it gives. */
public record Identification(
    FuelLog log, Interpretation interpretation, FuelFit fit, double maxSpeed) {
  /** A less usual interpretation must bring the error down to this share. */
  private static final double CLEARLY_BETTER = 0.8;

  /** In s. The steps add up to a delay of at most 3.1 s either way. */
  private static final double FIRST_DELAY_STEP = 1.6;

  private static final double FINEST_DELAY_STEP = 0.1;

  /**
   * Fits a log of a vehicle whose top speed in m/s is given.
   *
   * @throws IllegalArgumentException if the log has too little driving in it
   */
  public static Identification of(FuelLog log, Vehicle vehicle, double maxSpeed) {
    Pairing pairing = new Pairing(log, vehicle);
    List<Interpretation> all = pairing.all();
    Identification best = null;
    int which = 0;
    for (int i = 0; i < all.size(); i++) {
      Optional<Identification> better = ifBetter(best, log, all.get(i), maxSpeed);
      if (better.isPresent()) {
        best = better.get();
        which = i;
      }
    }
    if (best == null) {
      throw log.file()
          .problem(
              "has fewer than %s samples of moving and burning fuel; log a longer drive"
                  .formatted(FuelFit.FEWEST_OBSERVATIONS));
    }
    if (!log.hasTime() || log.hasTotal()) {
      return best;
    }
    Interpretation delayed = pairing.delayed(which, bestDelay(pairing, which, maxSpeed));
    return ifBetter(best, log, delayed, maxSpeed).orElse(best);
  }

  private static Optional<Identification> ifBetter(
      @Nullable Identification best, FuelLog log, Interpretation other, double maxSpeed) {
    return FuelFit.of(other.observations(), maxSpeed)
        .filter(fit -> best == null || fit.error() < CLEARLY_BETTER * best.fit().error())
        .map(fit -> new Identification(log, other, fit, maxSpeed));
  }

  /** Meters lag, and an adapter asks its sensors in turn. A bisection finds the delay in s. */
  private static double bestDelay(Pairing pairing, int which, double maxSpeed) {
    DoubleUnaryOperator error =
        delay ->
            FuelFit.of(pairing.delayed(which, delay).observations(), maxSpeed)
                .map(FuelFit::error)
                .orElse(Double.POSITIVE_INFINITY);
    double best = 0;
    double least = error.applyAsDouble(0);
    for (double step = FIRST_DELAY_STEP; step >= FINEST_DELAY_STEP; step /= 2) {
      for (double delay : new double[] {best + step, best - step}) {
        double trial = error.applyAsDouble(delay);
        if (trial < least) {
          least = trial;
          best = delay;
        }
      }
    }
    return best;
  }

  List<Observation> observations() {
    return interpretation.observations();
  }

  List<Observation> secondHalf() {
    return observations().subList(observations().size() / 2, observations().size());
  }

  /** The model that the first half alone gives, to be tried on the second. */
  Optional<FuelModel> modelOfFirstHalf() {
    return FuelFit.of(observations().subList(0, observations().size() / 2), maxSpeed)
        .map(FuelFit::model);
  }

  /** The fuel in g that a model gives. */
  static double predictedFuel(FuelModel model, List<Observation> observations) {
    return observations.stream().mapToDouble(o -> o.predictedBy(model) * o.duration()).sum();
  }
}
