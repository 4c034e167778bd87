package ecodrive.internal.identification;

import ecodrive.internal.identification.Pairing.Interpretation;
import ecodrive.vehicle.FuelModel;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import java.util.Optional;

/** A log, the way in which it was understood, and the fuel model that it gives. */
public record Identification(
    FuelLog log, Interpretation interpretation, FuelFit fit, double maxSpeed) {
  /** A less usual interpretation must bring the error down to this share. */
  private static final double CLEARLY_BETTER = 0.8;

  /**
   * Fits a log of a vehicle whose top speed in m/s is given.
   *
   * @throws IllegalArgumentException if the log has too little driving in it
   */
  public static Identification of(FuelLog log, Vehicle vehicle, double maxSpeed) {
    Identification best = null;
    for (Interpretation interpretation : new Pairing(log, vehicle).all()) {
      Optional<FuelFit> fit = FuelFit.of(interpretation.observations(), maxSpeed);
      if (fit.isPresent()
          && (best == null || fit.get().error() < CLEARLY_BETTER * best.fit().error())) {
        best = new Identification(log, interpretation, fit.get(), maxSpeed);
      }
    }
    if (best == null) {
      throw log.file()
          .problem(
              "has fewer than %s samples of moving and burning fuel; log a longer drive"
                  .formatted(FuelFit.FEWEST_OBSERVATIONS));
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
