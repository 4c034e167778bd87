package ecodrive.internal.controller.trip;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.vehicle.Vehicle;

/**
 * What the user chose for a trip, apart from the road and the memory. Units are SI.
 *
 * @param deadline after the start
 * @param horizon the number of prediction steps
 * @param lookAhead the length of road that the polynomial fits cover
 * @param comfortWeight the price of changing the force, in s³: J/kg of traction work for each
 *     second at 1 m/s³
 * @param batteryEquivalent the g of fuel that a J of the battery is worth
 */
public record Settings(
    Vehicle vehicle,
    Mode mode,
    Actuation actuation,
    double deadline,
    double maxSpeed,
    double sampleTime,
    int horizon,
    double lookAhead,
    double comfortWeight,
    double minGap,
    double timeHeadway,
    double maxHeadway,
    Comfort comfort,
    double batteryEquivalent,
    Finish finish,
    DrivelineOptions driveline) {
  public static final Settings DEFAULT =
      new Settings(
          Vehicle.CAR,
          Mode.PLANNED,
          Actuation.FORCE,
          350,
          25,
          0.5,
          30,
          300,
          2,
          2.5,
          1.2,
          Comfort.UNLIMITED,
          Comfort.DEFAULT,
          7e-5,
          Finish.AT_REST,
          DrivelineOptions.NONE);

  /** The baselines are ordinary cruise controls, which know nothing of signals or of energy. */
  public boolean isBaseline() {
    return mode == Mode.CRUISE || mode == Mode.COASTING;
  }

  /** What the mode requests of the driveline. The paper's modes and cruise know nothing of it. */
  public DrivelineOptions requests() {
    return switch (mode) {
      case PLANNED -> driveline;
      case COASTING -> new DrivelineOptions(0, driveline.coasting());
      case CRUISE, SAMPLED, POLYNOMIAL -> DrivelineOptions.NONE;
    };
  }

  public Tunables tunables() {
    return new Tunables(deadline, maxSpeed, comfortWeight, comfort, maxHeadway);
  }

  public Settings with(Tunables tuned) {
    return new Settings(
        vehicle,
        mode,
        actuation,
        tuned.deadline(),
        tuned.maxSpeed(),
        sampleTime,
        horizon,
        lookAhead,
        tuned.comfortWeight(),
        minGap,
        timeHeadway,
        tuned.maxHeadway(),
        tuned.comfort(),
        batteryEquivalent,
        finish,
        driveline);
  }

  /** Tells trips that were driven with this tuning from others. Stored, so it must not change. */
  public long tuning() {
    return Numbers.fingerprint(
        mode.name().hashCode(), sampleTime, horizon, lookAhead, comfortWeight);
  }
}
