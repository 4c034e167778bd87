package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.EnergyModel.ConvexModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.StagedQp;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.Arrays;

/**
 * The best way to drive a leg at a price of time, with distance as the independent variable.
 *
 * <pre>
 * minimise  sum over cells of  dt (rate(mode, v, F) + price) + w (F - F before)² / dt
 * </pre>
 *
 * <p>with dt = ds / v and v the cell's mean speed. The states are the energy v² / 2 and the force
 * before, so the dynamics and the limits are linear.
 */
final class LegProblem {
  /** A step may take the energy down to this share, where 1 / v is still nearly quadratic. */
  private static final double TRUST = 0.3;

  /** Keeps the Hessian from vanishing where time is almost free; in J/kg per s. */
  private static final double LEAST_CURVATURE_PRICE = 0.1;

  /** A force or an energy that is beyond its limit by less than this counts as within it. */
  private static final double TOLERANCE = 1e-3;

  /** Passing a gear's bound by d costs d² / (2 compliance). */
  private static final double GEAR_SPEED_COMPLIANCE = 0.1;

  private static final double GEAR_FORCE_COMPLIANCE = 1e-4;

  private static final int ENERGY = 0;
  private static final int FORCE_BEFORE = 1;

  private final Course course;
  private final LongitudinalDynamics vehicle;
  private final Leg leg;
  private final SpeedBand band;
  private final double[] flatOut;

  LegProblem(Course course, Leg leg, double setSpeed) {
    this.course = course;
    this.leg = leg;
    vehicle = course.vehicle();
    band = new SpeedBand(course, leg, setSpeed);
    flatOut = band.flatOut();
  }

  Leg leg() {
    return leg;
  }

  SpeedBand band() {
    return band;
  }

  double cost(Iterate iterate, double price) {
    double cost = 0;
    for (int i = 0; i < leg.cells(); i++) {
      cost += iterate.cost(course, leg, i) + price * leg.length(i) / iterate.meanSpeed(i);
    }
    return cost;
  }

  /** Whether the limits on the force hold, which move with the speed. */
  boolean isFeasible(double[] energies) {
    for (int i = 0; i < leg.cells(); i++) {
      double force = leg.force(i, energies, vehicle);
      if (force > mostForce(i, energies[i]) + TOLERANCE
          || force < leastForce(i, energies[i]) - TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  /** On a climb that is too steep, the crawl's force is allowed, which keeps the plan feasible. */
  double mostForce(int cell, double energy) {
    double speed = Math.sqrt(2 * energy);
    double limit = Margins.TRACTION_SHARE * vehicle.traction(speed);
    double most = Math.min(limit, forceFor(course.comfort().acceleration(speed), cell, energy));
    boolean crawls = flatOut[cell + 1] <= Leg.CRAWL;
    return crawls ? Math.max(most, leg.force(cell, flatOut, vehicle) + 10 * TOLERANCE) : most;
  }

  /** Likewise, the fastest trip's braking is always allowed. */
  double leastForce(int cell, double energy) {
    double least =
        Math.max(-vehicle.maxBrake(), forceFor(-course.comfort().maxDeceleration(), cell, energy));
    return Math.min(least, leg.force(cell, flatOut, vehicle));
  }

  private double forceFor(double acceleration, int cell, double energy) {
    double next = energy + acceleration * leg.length(cell);
    return vehicle.forceBetween(energy, next, leg.load(cell), leg.length(cell));
  }

  /** Fills in the quadratic model of the problem around an iterate. */
  void linearise(StagedQp qp, Iterate iterate, double price) {
    double[] energies = iterate.energies();
    qp.reset(leg.cells());
    double before = leg.entryForce(vehicle);
    for (int i = 0; i < leg.cells(); i++) {
      Stage stage = qp.stage(i);
      double force = leg.force(i, energies, vehicle);
      linearise(stage, i, iterate, force, before, price);
      if (i > 0) {
        stage.addRow(1, 0, band.highest(i) - energies[i], 0);
        stage.addRow(-1, 0, energies[i] - Math.max(TRUST * energies[i], band.lowest(i)), 0);
        addGears(stage, iterate, i, before);
      }
      before = force;
    }
    // The energy at the end stays as it is: more would save braking, and less would save traction.
    qp.terminal().addRow(ENERGY, 1, 0, 0);
    qp.terminal().addCost(ENERGY, -100, 0);
  }

  /**
   * The least speed of the gears on both sides of a node, and the full load of the one before it,
   * as far as they are kept now. They give way to the vehicle's limits, and another gear is then
   * taken.
   */
  private void addGears(Stage stage, Iterate iterate, int node, double before) {
    PowertrainMode mode = iterate.modes()[node - 1];
    double least = Math.max(mode.leastSpeed(), iterate.modes()[node].leastSpeed());
    if (least > 0) {
      double room = iterate.energies()[node] - square(least + Margins.GEAR_CLEARANCE) / 2;
      stage.addRow(-1, 0, Math.max(0, room), GEAR_SPEED_COMPLIANCE);
    }
    if (mode.isRequested() && !mode.rolls()) {
      double most =
          Margins.TRACTION_SHARE * course.energy().maxForce(mode, iterate.meanSpeed(node - 1));
      stage.addRow(0, 1, Math.max(0, most - before), GEAR_FORCE_COMPLIANCE);
    }
  }

  private void linearise(
      Stage stage, int cell, Iterate iterate, double force, double before, double price) {
    double[] energies = iterate.energies();
    EnergyModel energy = course.energy();
    double entry = Math.sqrt(2 * energies[cell]);
    double exit = Math.sqrt(2 * energies[cell + 1]);
    double speed = (entry + exit) / 2;
    double duration = leg.length(cell) / speed;
    double byEntry = entry > 0 ? 1 / (2 * entry) : 0;
    double byExit = exit > 0 ? 1 / (2 * exit) : 0;
    PowertrainMode mode = iterate.mode(course, cell, force);
    ConvexModel model = energy.near(mode, speed, force);

    // A glide follows the edge of the cut-off as the speed changes.
    double kneeByEnergy = model.kneeSlope() / speed;
    double byEnergy = vehicle.energyAfter(1, 0, 0, leg.length(cell));
    double byForce = vehicle.energyAfter(0, 1, 0, leg.length(cell));
    double[] nextEnergy = {byEnergy + byForce * kneeByEnergy, 0, 0, byForce, byForce};
    stage.setStep(ENERGY, nextEnergy, 0);
    stage.setStep(FORCE_BEFORE, new double[] {kneeByEnergy, 0, 0, 1, 1}, 0);
    ForceInputs.bound(
        stage, model, force, leastForce(cell, energies[cell]), mostForce(cell, energies[cell]));
    ForceInputs.addCost(stage, model, duration);

    double comfort = energy.comfortWeight() / duration;
    double change = force - before;
    stage.addCost(new double[] {kneeByEnergy, -1, 0, 1, 1}, 2 * comfort * change, 2 * comfort);
    double[] meanSpeed = new double[nextEnergy.length];
    Arrays.setAll(meanSpeed, i -> byExit * nextEnergy[i] + (i == ENERGY ? byEntry : 0));
    double rate = energy.rate(mode, speed, force) + price;
    double bySpeed =
        duration * (model.speedPrice() - rate / speed) + comfort * square(change) / speed;
    // The product of traction and speed is indefinite, but what it pays for acceleration is a
    // total derivative. The rest curves like (price + the rate's fixed part at the load) / v.
    double perSecond = price + energy.fixedRate(Math.max(0, leg.load(cell) - Math.min(0, force)));
    double pull = Math.max(LEAST_CURVATURE_PRICE, perSecond) * duration / speed;
    stage.addCost(meanSpeed, bySpeed, 2 * pull / speed);
    stage.addCost(ENERGY, 0, 4 * pull * byEntry * square(byEntry));
    stage.addCost(nextEnergy, 0, 4 * pull * byExit * square(byExit));
  }
}
