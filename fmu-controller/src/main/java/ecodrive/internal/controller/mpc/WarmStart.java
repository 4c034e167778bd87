package ecodrive.internal.controller.mpc;

import java.util.Optional;

/**
 * What one sample's solve hands on to the next.
 *
 * @param plan the last solution; empty after something else has steered
 * @param stopTime when to be at rest at the leg's stop; infinite until that is on the horizon
 */
public record WarmStart(Optional<Horizon> plan, double stopTime) {
  public static final WarmStart NONE = new WarmStart(Optional.empty(), Double.POSITIVE_INFINITY);
}
