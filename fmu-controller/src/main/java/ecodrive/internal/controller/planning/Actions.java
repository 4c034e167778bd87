package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * What the {@link DynamicProgram} may do at each speed: brake, roll in each way that the powertrain
 * has, or pull. Each force comes with its best mode, so gears add no dimension to the search.
 */
final class Actions {
  private static final double[] BRAKE_SHARES = {1, 0.5, 0.25, 0.13, 0.05};
  private static final double[] TRACTION_SHARES = {
    0, 0.05, 0.1, 0.17, 0.25, 0.35, 0.47, 0.62, 0.8, 1
  };

  /** They are tabulated at speeds this far apart, in m/s. */
  private static final double SPEED_STEP = 0.25;

  /**
   * A row serves speeds down to half a step below its own, which must still be clear of a gear's
   * least.
   */
  private static final double CLEARANCE = SPEED_STEP / 2 + Margins.GEAR_CLEARANCE;

  private final EnergyModel energy;
  private final Row[] rows;

  /** The actions at one speed, with forces per mass and costs in J/kg. */
  final class Row {
    final double[] forces;
    final PowertrainMode[] modes;
    final double[] rates;

    /** From each action to each. */
    final double[][] changeCosts;

    private Row(double speed, LongitudinalDynamics vehicle, List<PowertrainMode.Kind> waysToRoll) {
      int rolling = BRAKE_SHARES.length;
      int pulling = rolling + waysToRoll.size();
      forces = new double[pulling + TRACTION_SHARES.length];
      modes = new PowertrainMode[forces.length];
      rates = new double[forces.length];
      for (int i = 0; i < forces.length; i++) {
        if (i < rolling || i >= pulling) {
          double force =
              i < rolling
                  ? -BRAKE_SHARES[i] * vehicle.maxBrake()
                  : TRACTION_SHARES[i - pulling] * Margins.TRACTION_SHARE * vehicle.traction(speed);
          forces[i] = i > pulling ? atFullLoad(speed, forces[i - 1], force) : force;
          double chosen = forces[i];
          modes[i] = clearOfLeastSpeed(speed, at -> energy.modeFor(at, chosen));
        } else {
          PowertrainMode.Kind kind = waysToRoll.get(i - rolling);
          modes[i] = clearOfLeastSpeed(speed, at -> freest(kind, at));
          forces[i] = Math.min(0, energy.maxForce(modes[i], speed));
        }
        rates[i] = energy.rate(modes[i], speed, forces[i]);
      }
      changeCosts = new double[forces.length][];
      Arrays.setAll(changeCosts, i -> changeCostsFrom(modes[i]));
    }

    /** The cost of a time at another force than an action's, given the one that holds the speed. */
    double costInstead(int action, double force, double resistance, double speed, double duration) {
      PowertrainMode own = modes[action];
      if (own.isInGear()) {
        return duration * energy.rate(inGearAt(force, speed), speed, force);
      }
      if (force <= forces[action] && !energy.needsEngine(speed, force, resistance)) {
        return duration * energy.rate(own, speed, force);
      }
      PowertrainMode engaged = inGearAt(force, speed);
      return duration * energy.rate(engaged, speed, force)
          + energy.changeCost(own, engaged)
          + energy.changeCost(engaged, own);
    }

    double[] changeCostsFrom(PowertrainMode before) {
      double[] costs = new double[modes.length];
      Arrays.setAll(costs, i -> energy.changeCost(before, modes[i]));
      return costs;
    }
  }

  Actions(Course course) {
    energy = course.energy();
    List<PowertrainMode.Kind> waysToRoll =
        energy.modes().stream()
            .filter(PowertrainMode::rolls)
            .map(PowertrainMode::kind)
            .distinct()
            .toList();
    rows = new Row[(int) (SpeedProfiles.topSpeed(course) / SPEED_STEP) + 2];
    Arrays.setAll(rows, i -> new Row(i * SPEED_STEP, course.vehicle(), waysToRoll));
  }

  /**
   * In place of a force, the greatest down to another at which a gear is fully loaded, as pulses
   * like it.
   */
  private double atFullLoad(double speed, double weaker, double force) {
    double best = weaker;
    double slower = Math.max(0, speed - CLEARANCE);
    for (PowertrainMode mode : energy.modes()) {
      double most = Margins.TRACTION_SHARE * energy.maxForce(mode, slower);
      if (mode.gear() > 0 && mode.runsAt(slower) && most < force) {
        best = Math.max(best, most);
      }
    }
    return best > weaker ? best : force;
  }

  private static PowertrainMode clearOfLeastSpeed(
      double speed, DoubleFunction<PowertrainMode> best) {
    PowertrainMode mode = best.apply(speed);
    double slower = Math.max(0, speed - CLEARANCE);
    return slower < mode.leastSpeed() ? best.apply(slower) : mode;
  }

  /** Of the modes of a kind, the one that drags least. If none runs, it drives with no force. */
  private PowertrainMode freest(PowertrainMode.Kind kind, double speed) {
    return energy.modes().stream()
        .filter(mode -> mode.kind() == kind && mode.runsAt(speed))
        .max(Comparator.comparingDouble(mode -> mode.maxForce(speed)))
        .orElseGet(() -> energy.modeFor(speed, 0));
  }

  int count() {
    return rows[0].forces.length;
  }

  Row at(double speed) {
    return rows[(int) (speed / SPEED_STEP + 0.5)];
  }

  double rate(int action, double speed) {
    double place = speed / SPEED_STEP;
    int row = (int) place;
    return between(rows[row].rates[action], rows[row + 1].rates[action], place - row);
  }

  /** For a force that is no action's: that of the next stronger one that is in gear. */
  private PowertrainMode inGearAt(double force, double speed) {
    Row row = at(speed);
    int next = row.forces.length - 1;
    for (int i = 0; i < row.forces.length; i++) {
      if (row.forces[i] >= force && row.forces[i] < row.forces[next] && row.modes[i].isInGear()) {
        next = i;
      }
    }
    return row.modes[next];
  }
}
