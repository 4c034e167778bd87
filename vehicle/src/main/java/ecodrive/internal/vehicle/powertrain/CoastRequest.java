package ecodrive.internal.vehicle.powertrain;

/** How a vehicle is asked to roll. */
public enum CoastRequest {
  IN_GEAR,
  NEUTRAL,
  ENGINE_STOPPED;

  /** The value of the signal {@code coastRequest}. */
  public int signal() {
    return this == IN_GEAR ? 0 : this == NEUTRAL ? 1 : 2;
  }

  /** The request that a value of the signal {@code coastRequest} stands for, or the nearest. */
  public static CoastRequest of(int signal) {
    return signal <= 0 ? IN_GEAR : signal == 1 ? NEUTRAL : ENGINE_STOPPED;
  }
}
