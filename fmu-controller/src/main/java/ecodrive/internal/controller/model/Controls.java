package ecodrive.internal.controller.model;

import ecodrive.controller.value.Actuation;
import java.util.List;

/**
 * How a vehicle is commanded.
 *
 * @param pedals the terms of their {@link PedalCurves}; empty until some have been learned
 */
public record Controls(Actuation actuation, List<Double> pedals, SpeedLoop loop) {
  public static final Controls FORCES = new Controls(Actuation.FORCE, List.of(), SpeedLoop.UNKNOWN);

  /** Whether the vehicle closes a loop of its own around its acceleration or its speed. */
  public boolean hasOwnLoop() {
    return actuation == Actuation.ACCELERATION || actuation == Actuation.SPEED;
  }
}
