package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.vehicle.learning.Robust;
import java.util.List;

/**
 * A trip's wheel forces without their sensor's noise. Gliding just inside a cut-off, that noise
 * would scatter readings of no fuel across the edge, and move the learned edge out of the cut-off.
 *
 * <p>The commands, through the lag, give the force's quick changes. The measurement gives its slow
 * part, and all of it wherever the two differ by more than noise.
 */
final class WheelForces {
  /** The samples to either side over which the slow part is averaged. */
  private static final int NEIGHBOURS = 10;

  private static final double STANDARD_DEVIATIONS = 3.5;

  private WheelForces() {}

  /** In N, one for each sample. */
  static double[] of(Trip trip) {
    List<Sample> samples = trip.samples();
    double[] commanded = commanded(samples, trip.summary().estimate());
    double[] excess = new double[samples.size()];
    double[] changes = new double[samples.size()];
    for (int i = 0; i < excess.length; i++) {
      excess[i] = samples.get(i).wheelForce() - commanded[i];
      changes[i] = excess[i] - excess[Math.max(0, i - 1)];
    }
    double noise = STANDARD_DEVIATIONS * Robust.spread(changes) / Math.sqrt(2);
    double[] forces = new double[samples.size()];
    for (int i = 0; i < forces.length; i++) {
      double sum = 0;
      int count = 0;
      for (int j = Math.max(0, i - NEIGHBOURS); j <= i + NEIGHBOURS && j < forces.length; j++) {
        if (Math.abs(excess[j] - excess[i]) <= 2 * noise) {
          sum += excess[j] - excess[i];
          count++;
        }
      }
      forces[i] = samples.get(i).wheelForce() + Numbers.clamp(sum / count, -noise, noise);
    }
    return forces;
  }

  /** The commands through the lag, in N, one for each sample. */
  static double[] commanded(List<Sample> samples, VehicleEstimate vehicle) {
    double[] forces = new double[samples.size()];
    double reached = samples.get(0).time();
    double force = 0;
    int acting = 0;
    for (int i = 1; i < forces.length; i++) {
      double until = samples.get(i).time() - vehicle.deadTime();
      while (reached < until) {
        double next = samples.get(acting + 1).time();
        double end = Math.min(until, next);
        ForceLag lag = ForceLag.over(end - reached, vehicle.timeConstant());
        force = lag.forceAfter(force, samples.get(acting).command());
        reached = end;
        acting += end < next ? 0 : 1;
      }
      forces[i] = force;
    }
    return forces;
  }
}
