package ecodrive.internal.master.plant;

/** A total and its rate, of which the plant may give both, one or none. */
final class Meter {
  private final PlantSignals plant;
  private final String usedSignal;
  private final String rateSignal;
  private final double atStart;
  private double used;
  private double rate;
  private double usedAtSample;

  Meter(PlantSignals plant, String usedSignal, String rateSignal) {
    this.plant = plant;
    this.usedSignal = usedSignal;
    this.rateSignal = rateSignal;
    atStart = plant.readOr(usedSignal, Double.NaN);
    rate = plant.readOr(rateSignal, 0);
  }

  /** Since the start. */
  double used() {
    return used;
  }

  double rate() {
    return rate;
  }

  /** After the plant has moved on by so many s. */
  void advance(double duration, double estimatedRate) {
    // The rate at the end of the step is the one that belongs to its commands.
    rate = plant.readOr(rateSignal, estimatedRate);
    used = hasTotal() ? plant.readOr(usedSignal, 0) - atStart : used + duration * rate;
  }

  /** After a whole sample of so many s, over which a total alone gives the mean rate. */
  void endSample(double duration) {
    if (hasTotal()) {
      rate = plant.readOr(rateSignal, (used - usedAtSample) / duration);
    }
    usedAtSample = used;
  }

  private boolean hasTotal() {
    return !Double.isNaN(atStart);
  }
}
