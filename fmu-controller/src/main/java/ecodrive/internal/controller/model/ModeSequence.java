package ecodrive.internal.controller.model;

import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Chooses the powertrain's modes along given speeds and forces, by Viterbi's algorithm:
 *
 * <pre>
 * minimise  sum over steps of  dt rate(mode, v, F) + change(mode before, mode) + shortfall
 * </pre>
 *
 * <p>So a gear is changed, or an engine stopped, only where that pays before the next change. Units
 * are SI, and forces are per mass.
 */
public final class ModeSequence {
  /** Work that a mode cannot do has to be made up later. It costs this multiple of itself. */
  private static final double SHORTFALL_PRICE = 2;

  /** The price doubles at this shortfall. */
  private static final double LARGE_SHORTFALL = 0.1;

  /** The engaged gear is kept until the speed is this factor below its least. */
  private static final double HYSTERESIS = 1.015;

  /** In J/kg: more than a step in any gear can cost. */
  private static final double HUNTING = 1e4;

  /**
   * A force that is held for a time.
   *
   * @param needsEngine whether the vehicle must be in gear
   */
  public record Step(double speed, double force, double duration, boolean needsEngine) {}

  private final EnergyModel energy;
  private final List<PowertrainMode> modes;

  /**
   * The speed that each mode's least is compared with, as a multiple of the true one; 0 bars it.
   */
  private final double[] leeway;

  private ModeSequence(EnergyModel energy) {
    this.energy = energy;
    leeway = new double[energy.modes().size()];
    Arrays.fill(leeway, 1);
    modes = energy.modes();
  }

  /** One for each step, from any mode to any. */
  public static PowertrainMode[] along(EnergyModel energy, List<Step> steps) {
    double[] free = new double[energy.modes().size()];
    return new ModeSequence(energy).cheapest(steps, free, free);
  }

  /**
   * Likewise after one mode, and before another.
   *
   * @param allowed at all
   * @param timely whether a change to it would last, if it were made now
   */
  public static PowertrainMode[] between(
      EnergyModel energy,
      PowertrainMode from,
      List<Step> steps,
      PowertrainMode to,
      Predicate<PowertrainMode> allowed,
      Predicate<PowertrainMode> timely) {
    ModeSequence sequence = new ModeSequence(energy);
    double[] first = new double[sequence.modes.size()];
    double[] last = new double[first.length];
    for (int i = 0; i < first.length; i++) {
      PowertrainMode mode = sequence.modes.get(i);
      boolean shifts = from.shiftsTo(mode);
      first[i] = energy.changeCost(from, mode) + (shifts && !timely.test(mode) ? HUNTING : 0);
      last[i] = energy.changeCost(mode, to);
      sequence.leeway[i] = !allowed.test(mode) ? 0 : mode.gear() > 0 && !shifts ? HYSTERESIS : 1;
    }
    return sequence.cheapest(steps, first, last);
  }

  private PowertrainMode[] cheapest(List<Step> steps, double[] first, double[] last) {
    PowertrainMode[] chosen = new PowertrainMode[steps.size()];
    if (modes.size() == 1) {
      Arrays.fill(chosen, modes.get(0));
      return chosen;
    }
    double[][] costs = new double[steps.size()][modes.size()];
    for (int k = 0; k < costs.length; k++) {
      for (int mode = 0; mode < modes.size(); mode++) {
        double own =
            runs(mode, steps.get(k))
                ? cost(modes.get(mode), steps.get(k))
                : Double.POSITIVE_INFINITY;
        if (own < Double.POSITIVE_INFINITY) {
          own += k == 0 ? first[mode] : leastSum(costs[k - 1], energy.changeCostsTo(mode));
        }
        costs[k][mode] = own;
      }
    }
    double[] onwards = last;
    for (int k = costs.length - 1; k >= 0; k--) {
      double least = leastSum(costs[k], onwards);
      int mode = 0;
      while (costs[k][mode] + onwards[mode] > least) {
        mode++;
      }
      chosen[k] = modes.get(mode);
      onwards = energy.changeCostsTo(mode);
    }
    return chosen;
  }

  private static double leastSum(double[] one, double[] other) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < one.length; i++) {
      double sum = one[i] + other[i];
      least = sum < least ? sum : least;
    }
    return least;
  }

  private boolean runs(int index, Step step) {
    PowertrainMode mode = modes.get(index);
    return leeway[index] > 0
        && mode.runsAt(leeway[index] * step.speed())
        && (mode.isInGear() || !step.needsEngine());
  }

  private double cost(PowertrainMode mode, Step step) {
    double speed = step.speed();

    if (mode.kind() == PowertrainMode.Kind.OVERRUN) {
      return step.force() < energy.rollsUpTo(mode, speed)
          ? step.duration() * energy.rate(mode, speed, step.force())
          : Double.POSITIVE_INFINITY;
    }
    double shortfall = Math.max(0, step.force() - energy.maxForce(mode, speed));
    double price = SHORTFALL_PRICE * (1 + shortfall / LARGE_SHORTFALL);
    return step.duration()
        * (energy.rate(mode, speed, step.force() - shortfall)
            + price * shortfall * Math.max(1, speed));
  }
}
