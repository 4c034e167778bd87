package ecodrive.internal.master.trip;

import ecodrive.internal.master.slave.Slave;

/**
 * The driveline at one communication point. Each value is 0 where the models lack its variable.
 *
 * @param gear from 1; 0 in neutral
 * @param engineSpeed in rad/s; 0 while the engine is stopped
 * @param coastRequest the command: 0 in gear, 1 neutral, 2 neutral with the engine stopped
 */
public record Gearing(int gear, double engineSpeed, int coastRequest) {
  public static final Gearing NONE = new Gearing(0, 0, 0);

  /** After the controller's step, and before the plant's. */
  static Gearing of(Slave controller, Slave plant) {
    return new Gearing(
        (int) valueOrZero(plant, "gear"),
        valueOrZero(plant, "engineSpeed"),
        (int) valueOrZero(controller, "coastRequest"));
  }

  private static double valueOrZero(Slave model, String name) {
    return model.has(name) ? model.get(name) : 0;
  }
}
