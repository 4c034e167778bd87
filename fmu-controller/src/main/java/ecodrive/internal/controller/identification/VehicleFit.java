package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.identification.EnergyBalance.Means;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;

/**
 * Mass and drag, from how trips differ on the same stretch, where the unknown road cancels out.
 *
 * <p>Between two trips, {@code dF = m da + k d(v²) + c}, with c a constant that stands for the
 * days' winds. What the trips leave open stays at the prior.
 */
final class VehicleFit {
  /** The spread of the priors, as shares of the declared values. */
  private static final double MASS_SPREAD = 0.2;

  private static final double DRAG_SPREAD = 0.3;

  /** The error of one stretch's balance, in m/s². */
  private static final double BALANCE_ERROR = 0.015;

  /** Smaller differences of acceleration, in m/s², are mostly noise and would shrink the mass. */
  private static final double LEAST_EXCITATION = 0.04;

  private static final double WELL_COVERED = 0.9;

  private VehicleFit() {}

  /** The prior, corrected by the differences of each earlier trip from the last one. */
  static VehicleEstimate fit(Vehicle declared, VehicleEstimate prior, List<Means[]> trips) {
    double massUnit = MASS_SPREAD * declared.mass();
    double dragUnit = DRAG_SPREAD * declared.dragFactor();
    double error = BALANCE_ERROR * declared.mass();
    double[][] normal = {{1, 0}, {0, 1}};
    double[] right = new double[2];
    Means[] last = trips.get(trips.size() - 1);
    for (Means[] earlier : trips.subList(0, trips.size() - 1)) {
      for (Means difference : centredDifferences(earlier, last)) {
        if (Math.abs(difference.acceleration()) > LEAST_EXCITATION) {
          double[] row = {
            difference.acceleration() * massUnit / error,
            difference.speedSquared() * dragUnit / error
          };
          double misfit = difference.load(prior.mass(), prior.dragFactor()) / error;
          for (int i = 0; i < 2; i++) {
            normal[i][0] += row[i] * row[0];
            normal[i][1] += row[i] * row[1];
            right[i] += row[i] * misfit;
          }
        }
      }
    }
    double[] change = NormalEquations.solve(normal, right);
    double mass = prior.mass() + change[0] * massUnit;
    double drag = prior.dragFactor() + change[1] * dragUnit;
    return new VehicleEstimate(
        Numbers.clamp(mass, 0.6 * declared.mass(), 1.6 * declared.mass()),
        Numbers.clamp(drag, 0.4 * declared.dragFactor(), 2.5 * declared.dragFactor()),
        prior.timeConstant(),
        prior.deadTime(),
        prior.maxPower());
  }

  /** The differences on the stretches that both trips cover, less their mean. */
  private static List<Means> centredDifferences(Means[] one, Means[] other) {
    List<Means> differences = new ArrayList<>();
    for (int i = 0; i < one.length; i++) {
      if (bothCover(one[i], other[i])) {
        differences.add(minus(one[i], other[i]));
      }
    }
    Means mean =
        new Means(
            1,
            differences.stream().mapToDouble(Means::force).average().orElse(0),
            differences.stream().mapToDouble(Means::acceleration).average().orElse(0),
            differences.stream().mapToDouble(Means::speedSquared).average().orElse(0));
    return differences.stream().map(difference -> minus(difference, mean)).toList();
  }

  static boolean bothCover(Means one, Means other) {
    return Math.min(one.covered(), other.covered()) > WELL_COVERED;
  }

  private static Means minus(Means one, Means other) {
    return new Means(
        1,
        one.force() - other.force(),
        one.acceleration() - other.acceleration(),
        one.speedSquared() - other.speedSquared());
  }
}
