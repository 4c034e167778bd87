package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.StagedQp;

/**
 * The best way to drive a leg at a price of time, with distance as the independent variable.
 *
 * <pre>
 * minimise  sum over cells of  dt (fuel rate(v, Ft) + price) + w (F - F before)² / dt
 * </pre>
 *
 * <p>with dt = ds / v and v the cell's mean speed. The states are the energy v² / 2 and the force
 * before, so the dynamics and the limits are linear.
 */
final class LegProblem {
  /** The share of the traction that a plan may use; the rest is for the controller to correct. */
  private static final double TRACTION_SHARE = 0.97;

  /** A step may take the energy down to this share, where 1 / v is still nearly quadratic. */
  private static final double TRUST = 0.3;

  /** Keeps the Hessian from vanishing where time is almost free; in J/kg per s. */
  private static final double LEAST_CURVATURE_PRICE = 0.1;

  private static final double[] FORCE = {0, 0, 0, 1, 1};
  private static final double[] FORCE_CHANGE = {0, -1, 0, 1, 1};
  private static final int ENERGY = 0;
  private static final int FORCE_BEFORE = 1;
  private static final int TRACTION = 3;

  private final Course course;
  private final VehicleModel vehicle;
  private final Leg leg;
  private final double[] flatOut;
  private final double[] nextEnergy = new double[5];
  private final double[] meanSpeed = new double[5];

  LegProblem(Course course, Leg leg) {
    this.course = course;
    this.leg = leg;
    vehicle = course.vehicle();
    flatOut = SpeedProfiles.flatOut(course, leg, TRACTION_SHARE);
  }

  /** A feasible start. */
  double[] firstGuess() {
    return flatOut.clone();
  }

  double cost(double[] energies, double price) {
    Profile profile = Profile.of(course, leg, energies);
    return profile.cost() + price * profile.duration();
  }

  /** Whether a power limit, which moves with the speed, is broken. */
  boolean overdrawsPower(double[] energies) {
    for (int i = 0; i < leg.cells(); i++) {
      if (leg.force(i, energies, vehicle) > maxTraction(i, energies) + 1e-3) {
        return true;
      }
    }
    return false;
  }

  /** Fills in the quadratic model of the problem around these energies. */
  void linearise(StagedQp qp, double[] energies, double price) {
    qp.reset(leg.cells());
    double before = leg.loads[0];
    for (int i = 0; i < leg.cells(); i++) {
      Stage stage = qp.stage(i);
      double force = leg.force(i, energies, vehicle);
      double loss = vehicle.drag() * leg.length(i);
      nextEnergy[ENERGY] = (1 - loss) / (1 + loss);
      nextEnergy[TRACTION] = leg.length(i) / (1 + loss);
      nextEnergy[TRACTION + 1] = nextEnergy[TRACTION];
      stage.setStep(ENERGY, nextEnergy, 0);
      stage.setStep(FORCE_BEFORE, FORCE, 0);
      addCost(stage, i, energies, force - before, price);
      addLimits(stage, i, energies, force);
      before = force;
    }
    // The speed at the stop counts as zero, and a higher energy would save braking.
    qp.terminal().addRow(ENERGY, 1, 0, 0);
    qp.terminal().addCost(ENERGY, -100, 0);
  }

  private void addCost(Stage stage, int cell, double[] energies, double change, double price) {
    double force = leg.force(cell, energies, vehicle);
    double traction = Math.max(0, force);
    double entry = Math.sqrt(2 * energies[cell]);
    double exit = Math.sqrt(2 * energies[cell + 1]);
    double speed = (entry + exit) / 2;
    double duration = leg.length(cell) / speed;
    double byEntry = entry > 0 ? 1 / (2 * entry) : 0;
    double byExit = exit > 0 ? 1 / (2 * exit) : 0;
    for (int i = 0; i < meanSpeed.length; i++) {
      meanSpeed[i] = byExit * nextEnergy[i];
    }
    meanSpeed[ENERGY] += byEntry;

    double comfort = course.comfortWeight() / duration;
    double rate = vehicle.costRate(speed, traction) + price;
    double bySpeed =
        duration * (vehicle.speedPrice(speed, traction) - rate / speed)
            + comfort * square(change) / speed;
    stage.addCost(TRACTION, duration * vehicle.tractionPrice(speed), 0);
    stage.addCost(FORCE_CHANGE, 2 * comfort * change, 2 * comfort);

    // The product of traction and speed is indefinite, but what it pays for acceleration is a
    // total derivative. The rest curves like (price + fuel to hold the speed, at rest) / v.
    double resistance = Math.max(0, leg.loads[cell] - Math.min(0, force));
    double perSecond = price + resistance * vehicle.tractionPrice(0);
    double pull = Math.max(LEAST_CURVATURE_PRICE, perSecond) * duration / speed;
    stage.addCost(meanSpeed, bySpeed, 2 * pull / speed);
    stage.addCost(ENERGY, 0, 4 * pull * byEntry * square(byEntry));
    stage.addCost(nextEnergy, 0, 4 * pull * byExit * square(byExit));
  }

  private void addLimits(Stage stage, int cell, double[] energies, double force) {
    double traction = Math.max(0, force);
    double brake = Math.min(0, force);
    double maxBrake = Math.max(vehicle.maxBrake(), -leg.force(cell, flatOut, vehicle));
    stage.bound(0, -traction, maxTraction(cell, energies) - traction);
    stage.bound(1, -maxBrake - brake, -brake);
    if (cell > 0) {
      double least = Math.max(TRUST * energies[cell], Math.min(Leg.CRAWL, flatOut[cell] / 20));
      stage.addRow(1, 0, leg.envelope[cell] - energies[cell], 0);
      stage.addRow(-1, 0, energies[cell] - least, 0);
    }
  }

  /** On a climb that is too steep, the crawl's force is allowed, which keeps the plan feasible. */
  private double maxTraction(int cell, double[] energies) {
    double limit = TRACTION_SHARE * vehicle.tractionAt(Math.sqrt(2 * energies[cell]));
    boolean crawls = flatOut[cell + 1] <= Leg.CRAWL;
    return crawls ? Math.max(limit, leg.force(cell, flatOut, vehicle) + 0.01) : limit;
  }
}
