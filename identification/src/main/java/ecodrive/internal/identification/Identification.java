package ecodrive.internal.identification;

import ecodrive.internal.identification.Pairing.Interpretation;
import ecodrive.internal.vehicle.learning.LearnedPowertrain;
import ecodrive.internal.vehicle.learning.MeterLog;
import ecodrive.internal.vehicle.learning.MeterLog.Reading;
import ecodrive.internal.vehicle.learning.PowertrainLearner;
import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.FuelModel;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A log, the way in which it was understood, and the fuel model that it gives. */
public record Identification(
    FuelLog log, Interpretation interpretation, FuelFit fit, double maxSpeed) {
  /** A less usual interpretation must bring the error down to this share. */
  private static final double CLEARLY_BETTER = 0.8;

  /** A delay is known to about this many s. */
  private static final double DELAY_STEP = 0.1;

  /**
   * Fits a log of a vehicle whose top speed in m/s is given.
   *
   * @throws IllegalArgumentException if the log has too little driving in it
   */
  public static Identification of(FuelLog log, Vehicle vehicle, double maxSpeed) {
    Pairing pairing = new Pairing(log, vehicle);
    List<Interpretation> all = pairing.all();
    Identification best = null;
    for (Interpretation other : all) {
      best = ifBetter(best, log, other, maxSpeed).orElse(best);
    }
    if (best == null) {
      throw log.file()
          .problem(
              "has fewer than %s samples of moving and burning fuel; log a longer drive"
                  .formatted(FuelFit.FEWEST_OBSERVATIONS));
    }
    for (int i = 0; i < all.size() && log.hasTime() && !log.hasTotal(); i++) {
      Optional<LearnedPowertrain> learned = learn(all.get(i).observations(), vehicle);
      if (learned.isPresent()) {
        double delay = DELAY_STEP * Math.rint(learned.get().lag().total() / DELAY_STEP);
        Interpretation delayed = pairing.delayed(i, delay);
        best = ifBetter(best, log, delayed, maxSpeed).orElse(best);
      }
    }
    return best;
  }

  private static Optional<Identification> ifBetter(
      @Nullable Identification best, FuelLog log, Interpretation other, double maxSpeed) {
    return FuelFit.of(other.observations(), maxSpeed)
        .filter(fit -> best == null || fit.error() < CLEARLY_BETTER * best.fit().error())
        .map(fit -> new Identification(log, other, fit, maxSpeed));
  }

  /** Meters lag, and an adapter asks its sensors in turn. The learner of maps finds by how much. */
  private static Optional<LearnedPowertrain> learn(List<Observation> observed, Vehicle vehicle) {
    List<Reading> readings =
        observed.stream()
            .map(o -> new Reading(o.time(), o.speed(), o.traction(), o.rate()))
            .toList();
    return PowertrainLearner.learn(Source.FUEL, vehicle, List.of(new MeterLog(readings)));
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
