package ecodrive.internal.controller.model;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.vehicle.powertrain.ConvexHullPowertrain;
import ecodrive.internal.vehicle.powertrain.CutOff;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.Arrays;
import java.util.List;

/**
 * What driving costs: the powertrain's energy in each of its modes, and discomfort.
 *
 * <pre>
 * stage cost = rate(mode, v, F) dt + comfort weight · (change of F)² / dt
 * </pre>
 *
 * <p>Forces are per mass. Costs are in J/kg: the traction work that the same fuel or charge gives
 * at a reference speed. So one tuning fits a truck's engine and a car's battery.
 */
public final class EnergyModel {
  /** Above a rolling mode's force, its rate rises to that of driving over this width, in m/s². */
  public static final double RAMP = CutOff.WIDTH;

  private static final double REFERENCE_SPEED = 15;

  /** Slopes are taken over this far to either side, in m/s² and m/s, to span a map's grid. */
  private static final double FORCE_SPAN = 0.08;

  private static final double SPEED_SPAN = 0.5;

  /** Keeps traction from being free where a fitted model dips; per m/s². */
  private static final double LEAST_TRACTION_PRICE = 0.05;

  /** Traction against the brakes must cost something even where the model says it is free. */
  private static final double LEAST_KINK = 1e-3;

  /** What a passenger minds of a change of gear, in J/kg. */
  private static final double SHIFT_DISCOMFORT = 1;

  /** More for each second without traction, which also loses time. */
  private static final double HOLE_DISCOMFORT = 2.5;

  /** And what of a restart of the engine. */
  private static final double RESTART_DISCOMFORT = 2;

  /** A heavier vehicle, in kg, has brakes that must be spared on every descent. */
  private static final double HEAVIEST_CAR = 3500;

  /**
   * Out of gear the brakes do the engine's share too. Their work then costs this share of itself.
   */
  private static final double BRAKE_WEAR = 0.02;

  /** Less braking than this, in m/s², only trims a glide. */
  public static final double TRIMMING = 0.01;

  private final Powertrain powertrain;
  private final double mass;
  private final double comfortWeight;
  private final double ratePerCost;

  /** To each mode from each, for the usual mass. */
  private final double[][] changeCosts;

  /**
   * The rate near an operating point, as a convex function: one branch above a knee, and one below.
   * Where the true rate is concave, this lies above it, so what it gains is really gained.
   *
   * @param knee the force where the branches meet: zero, or that of a rolling mode
   * @param kneeSlope its derivative by the speed
   * @param speedPrice the rate's derivative by the speed
   */
  public record ConvexModel(
      double knee, double kneeSlope, Branch above, Branch below, double speedPrice) {}

  /** The first and second derivative by the force. */
  public record Branch(double price, double curvature) {}

  /**
   * The costs of a vehicle.
   *
   * @throws IllegalArgumentException if traction uses no energy, which leaves nothing to optimise
   */
  public EnergyModel(LongitudinalDynamics vehicle, double comfortWeight) {
    this(
        vehicle.powertrain(), vehicle.mass(), comfortWeight, vehicle.mass() * ratePerWatt(vehicle));
  }

  private EnergyModel(
      Powertrain powertrain, double mass, double comfortWeight, double ratePerCost) {
    this.powertrain = powertrain;
    this.mass = mass;
    this.comfortWeight = comfortWeight;
    this.ratePerCost = ratePerCost;
    List<PowertrainMode> modes = powertrain.modes();
    changeCosts = new double[modes.size()][modes.size()];
    for (int to = 0; to < modes.size(); to++) {
      PowertrainMode next = modes.get(to);
      Arrays.setAll(changeCosts[to], from -> changeCost(modes.get(from), next));
    }
  }

  private EnergyModel(EnergyModel usual, double mass) {
    powertrain = usual.powertrain;
    this.mass = mass;
    comfortWeight = usual.comfortWeight;
    ratePerCost = usual.ratePerCost * mass / usual.mass;

    changeCosts = usual.changeCosts;
  }

  private static double ratePerWatt(LongitudinalDynamics vehicle) {
    Powertrain powertrain = vehicle.powertrain();
    double force = powertrain.maxForce(REFERENCE_SPEED) / 2;
    double extra =
        powertrain.steadyRate(REFERENCE_SPEED, force) - powertrain.steadyRate(REFERENCE_SPEED, 0);
    if (!(extra > 0)) {
      boolean mapped = vehicle.declared().energyMap().isPresent();
      throw new IllegalArgumentException(
          (mapped ? "powertrain.file" : "fuel.c0, fuel.c1 and fuel.c2")
              + " must make traction use energy, but at 15 m/s more force costs no more");
    }
    return extra / (force * REFERENCE_SPEED);
  }

  /** The same powertrain with another load, in kg all told. */
  public EnergyModel withMass(double other) {
    return new EnergyModel(this, other);
  }

  /** The same costs, as a planner sees them that is not to pulse and glide. */
  public EnergyModel withoutPulses() {
    return new EnergyModel(
        ConvexHullPowertrain.of(powertrain, mass), mass, comfortWeight, ratePerCost);
  }

  /** Whether there is a choice of modes, so that a local optimum need not be the best. */
  public boolean hasModes() {
    return modes().size() > 1;
  }

  /** Whether some modes have to be asked for. */
  public boolean takesRequests() {
    return modes().get(modes().size() - 1).isRequested();
  }

  public List<PowertrainMode> modes() {
    return powertrain.modes();
  }

  /** In s³. */
  public double comfortWeight() {
    return comfortWeight;
  }

  public double maxForce(PowertrainMode mode, double speed) {
    return mode.maxForce(speed) / mass;
  }

  /** The force with the throttle shut: that of the overrun which drags least, or else zero. */
  public double overrunForce(double speed) {
    double force = Double.NEGATIVE_INFINITY;
    for (PowertrainMode mode : modes()) {
      if (mode.kind() == PowertrainMode.Kind.OVERRUN && mode.runsAt(speed)) {
        force = Math.max(force, maxForce(mode, speed));
      }
    }
    return Double.isFinite(force) ? force : 0;
  }

  /** The force out of gear, if the vehicle may be asked to roll so, and else in overrun. */
  public double freestForce(double speed) {
    PowertrainMode last = modes().get(modes().size() - 1);
    return last.isInGear() ? overrunForce(speed) : maxForce(last, speed);
  }

  /** Whether a force is a truck's braking on a descent, given the one that would hold the speed. */
  public boolean needsEngine(double speed, double force, double resistance) {
    return mass > HEAVIEST_CAR && resistance < 0 && force < freestForce(speed) - TRIMMING;
  }

  /** Whether a mode can give a force, or comes nearer to it than driving would. */
  public boolean gives(PowertrainMode mode, double speed, double force) {
    return mode.runsAt(speed)
        && force < (mode.rolls() ? rollsUpTo(mode, speed) : maxForce(mode, speed));
  }

  /**
   * The force up to which a mode that rolls comes nearer than driving. A truck's drag is slight.
   */
  double rollsUpTo(PowertrainMode mode, double speed) {
    double edge = maxForce(mode, speed);
    return edge + (mode.gear() > 0 ? Math.min(RAMP, -edge) : RAMP) / 2;
  }

  /** The cheapest mode in gear for a force, or else the strongest. */
  public PowertrainMode modeFor(double speed, double force) {
    PowertrainMode best = modes().get(0);
    double least = Double.POSITIVE_INFINITY;
    double strongest = Double.NEGATIVE_INFINITY;
    for (PowertrainMode mode : modes()) {
      if (!hasModes() || !mode.isInGear() || !mode.runsAt(speed)) {
        continue;
      }
      if (gives(mode, speed, force)) {
        double cost = rate(mode, speed, force);
        best = cost < least ? mode : best;
        least = Math.min(least, cost);
      } else if (Double.isInfinite(least) && maxForce(mode, speed) > strongest) {
        best = mode;
        strongest = maxForce(mode, speed);
      }
    }
    return best;
  }

  /** Likewise in place of a mode, unless that was requested or still rolls. */
  public PowertrainMode modeFor(double speed, double force, PowertrainMode from) {
    return from.isRequested() || (from.rolls() && gives(from, speed, force))
        ? from
        : modeFor(speed, force);
  }

  public double changeCost(PowertrainMode from, PowertrainMode to) {
    double hole = to.rolls() ? 0 : powertrain.torqueHole() * (from.rolls() ? 0.5 : 1);
    return powertrain.changeCost(from, to) / ratePerCost
        + (from.shiftsTo(to) ? SHIFT_DISCOMFORT + HOLE_DISCOMFORT * hole : 0)
        + (from.restartsFor(to) ? RESTART_DISCOMFORT : 0);
  }

  /** To the mode of an index, by the index of the one before. */
  double[] changeCostsTo(int mode) {
    return changeCosts[mode];
  }

  /** The cost of changing the force by so much over a time. */
  public double discomfort(double change, double duration) {
    return comfortWeight * square(change) / duration;
  }

  /** The cost per second in a mode. */
  public double rate(PowertrainMode mode, double speed, double force) {
    double beyond = mode.rolls() ? force - maxForce(mode, speed) : 0;
    return beyond > 0
        ? ownRate(mode, speed, force - beyond) + beyond * rampPrice(mode, speed)
        : ownRate(mode, speed, force) - (mode.isInGear() ? 0 : BRAKE_WEAR * beyond * speed);
  }

  /** The cost per second in the mode that suits a force. */
  public double rate(double speed, double force) {
    return rate(modeFor(speed, force), speed, force);
  }

  /** The cost per second of a metered rate in g/s or W. */
  public double costOf(double metered) {
    return metered / ratePerCost;
  }

  /** The part of the rate under a force that does not grow with the speed, as idling does not. */
  public double fixedRate(double force) {
    return Math.max(0, 2 * steadyRate(4, force) - steadyRate(8, force));
  }

  public double chargedForce(double wheelForce, double command) {
    return powertrain.chargedForce(wheelForce, command);
  }

  public ConvexModel near(PowertrainMode mode, double speed, double force) {
    double slower = Math.max(0, speed - SPEED_SPAN);
    double faster = speed + SPEED_SPAN;
    double top = Math.min(maxForce(mode, slower), maxForce(mode, faster + SPEED_SPAN));
    double knee = mode.rolls() ? maxForce(mode, speed) : 0;
    Branch above =
        mode.rolls() ? new Branch(rampPrice(mode, speed), 0) : branch(mode, speed, force, 0, top);
    Branch below = branch(mode, speed, force, Double.NEGATIVE_INFINITY, knee);
    double tractionPrice = Math.max(LEAST_TRACTION_PRICE, above.price());
    double held = Math.min(top, force);
    return new ConvexModel(
        knee,
        mode.rolls() ? (maxForce(mode, faster) - maxForce(mode, slower)) / (faster - slower) : 0,
        new Branch(tractionPrice, above.curvature()),
        new Branch(Math.min(below.price(), tractionPrice) - LEAST_KINK, below.curvature()),
        (ownRate(mode, faster, held) - ownRate(mode, slower, held)) / (faster - slower));
  }

  private double rampPrice(PowertrainMode rolling, double speed) {
    double edge = maxForce(rolling, speed);
    return Math.max(0, steadyRate(speed, edge + RAMP) - ownRate(rolling, speed, edge)) / RAMP;
  }

  /** Finite differences as near to a force as a range of forces allows. */
  private Branch branch(
      PowertrainMode mode, double speed, double force, double least, double most) {
    if (most <= least) {
      return new Branch(0, 0);
    }
    double at = clamp(force, least, most);
    double low = Math.max(least, at - FORCE_SPAN);
    double high = Math.min(most, at + FORCE_SPAN);
    double price = (ownRate(mode, speed, high) - ownRate(mode, speed, low)) / (high - low);
    double span = Math.min(2 * FORCE_SPAN, (most - least) / 2);
    double middle = clamp(at, least + span, most - span);
    double bend =
        ownRate(mode, speed, middle - span)
            - 2 * ownRate(mode, speed, middle)
            + ownRate(mode, speed, middle + span);
    return new Branch(price, Math.max(0, bend) / square(span));
  }

  private double ownRate(PowertrainMode mode, double speed, double force) {
    return mode.rate(speed, force * mass) / ratePerCost;
  }

  private double steadyRate(double speed, double force) {
    return powertrain.steadyRate(speed, force * mass) / ratePerCost;
  }
}
