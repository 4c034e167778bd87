package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import java.util.Arrays;
import java.util.List;

/**
 * The inverted dynamics of one trip: {@code road load = F - m a - k v²}, with each term integrated
 * along the road so that it can be averaged over any stretch, whatever m and k turn out to be.
 */
final class EnergyBalance {
  private final double[] positions;
  private final double[] covered;
  private final double[] force;
  private final double[] acceleration;
  private final double[] speed;
  private final double[] speedSquared;

  /**
   * Means over a stretch of road.
   *
   * @param covered the share of the stretch that the trip says anything about
   */
  record Means(
      double covered, double force, double acceleration, double speed, double speedSquared) {
    double airspeedSquared(double wind) {
      return speedSquared + LongitudinalDynamics.windSquare(speed, wind);
    }

    /** The road load per mass, in m/s². */
    double load(DayConditions day) {
      return (force - day.dragFactor() * airspeedSquared(day.wind())) / day.mass() - acceleration;
    }
  }

  EnergyBalance(Trip trip) {
    List<Sample> samples = trip.samples();
    double timeConstant = trip.summary().estimate().timeConstant();
    double[][] sums = new double[6][samples.size() + 1];
    sums[0][0] = samples.get(0).position();
    int count = 1;
    for (int i = 1; i < samples.size(); i++) {
      Sample from = samples.get(i - 1);
      Sample to = samples.get(i);
      double distance = to.position() - sums[0][count - 1];
      if (distance > 0) {
        // Near a standstill the brakes may be holding the vehicle, which hides the grade.
        double weight =
            Math.min(from.speed(), to.speed()) > State.UNDER_WAY && trip.showsLoad(from, to)
                ? distance
                : 0;
        double duration = to.time() - from.time();
        ForceLag lag = ForceLag.over(duration, timeConstant);
        double command = lag.commandBetween(from.wheelForce(), to.wheelForce());
        double meanForce = lag.speedGain(from.wheelForce(), command) / duration;
        double meanSpeed = (from.speed() + to.speed()) / 2;
        sums[0][count] = to.position();
        sums[1][count] = sums[1][count - 1] + weight;
        sums[2][count] = sums[2][count - 1] + weight * meanForce;
        sums[3][count] = sums[3][count - 1] + weight * (to.speed() - from.speed()) / duration;
        sums[4][count] = sums[4][count - 1] + weight * meanSpeed * meanSpeed;
        sums[5][count] = sums[5][count - 1] + weight * meanSpeed;
        count++;
      }
    }
    if (count == 1) {
      sums[0][count++] = sums[0][0] + 1;
    }
    positions = Arrays.copyOf(sums[0], count);
    covered = Arrays.copyOf(sums[1], count);
    force = Arrays.copyOf(sums[2], count);
    acceleration = Arrays.copyOf(sums[3], count);
    speedSquared = Arrays.copyOf(sums[4], count);
    speed = Arrays.copyOf(sums[5], count);
  }

  /** The means over each of this many equal stretches of the map. */
  Means[] along(DayConditions day, double length, int stretches) {
    Means[] means = new Means[stretches];
    double[] before = integralsAt(day.odometerAt(0));
    for (int i = 0; i < stretches; i++) {
      double[] after = integralsAt(day.odometerAt(length * (i + 1) / stretches));
      double distance = after[0] - before[0];
      means[i] =
          distance < 1e-3
              ? new Means(0, 0, 0, 0, 0)
              : new Means(
                  distance * stretches / length,
                  (after[1] - before[1]) / distance,
                  (after[2] - before[2]) / distance,
                  (after[3] - before[3]) / distance,
                  (after[4] - before[4]) / distance);
      before = after;
    }
    return means;
  }

  private double[] integralsAt(double position) {
    int i = Numbers.intervalOf(positions, position);
    double share =
        Numbers.clamp((position - positions[i]) / (positions[i + 1] - positions[i]), 0, 1);
    return new double[] {
      Numbers.between(covered[i], covered[i + 1], share),
      Numbers.between(force[i], force[i + 1], share),
      Numbers.between(acceleration[i], acceleration[i + 1], share),
      Numbers.between(speed[i], speed[i + 1], share),
      Numbers.between(speedSquared[i], speedSquared[i + 1], share)
    };
  }
}
