package ecodrive.internal.controller.model;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.vehicle.Powertrain;

/**
 * What driving costs: the powertrain's energy, and discomfort.
 *
 * <pre>
 * stage cost = rate(v, F) dt + comfort weight · (change of F)² / dt
 * </pre>
 *
 * <p>Forces are per mass. Costs are in J/kg: the traction work that the same fuel or charge gives
 * at a reference speed. So one tuning fits a truck's engine and a car's battery.
 */
public final class EnergyModel {
  private static final double REFERENCE_SPEED = 15;

  /** Slopes are taken over this far to either side, in m/s² and m/s, to span a map's grid. */
  private static final double FORCE_SPAN = 0.08;

  private static final double SPEED_SPAN = 0.5;

  /** Keeps traction from being free where a fitted model dips; per m/s². */
  private static final double LEAST_TRACTION_PRICE = 0.05;

  /** Traction against the brakes must cost something even where the model says it is free. */
  private static final double LEAST_KINK = 1e-3;

  private final Powertrain powertrain;
  private final double mass;
  private final double comfortWeight;
  private final double ratePerCost;
  private final CutOff cutOff;

  /**
   * The rate near an operating point, as a convex function: one branch above a knee, and one below.
   * Where the true rate is concave, this lies above it, so what it gains is really gained.
   *
   * @param knee the force where the branches meet: zero, or the edge of the fuel cut-off
   * @param cutOff whether the knee is that edge
   * @param speedPrice the derivative by the speed
   */
  public record ConvexModel(
      double knee, boolean cutOff, Branch above, Branch below, double speedPrice) {}

  /** The first and second derivative by the force. */
  public record Branch(double price, double curvature) {}

  /**
   * The costs of a vehicle.
   *
   * @throws IllegalArgumentException if traction uses no energy, which leaves nothing to optimise
   */
  public EnergyModel(LongitudinalDynamics vehicle, double comfortWeight) {
    this.comfortWeight = comfortWeight;
    powertrain = new Powertrain(vehicle.declared());
    mass = vehicle.mass();
    double force = powertrain.maxForce(REFERENCE_SPEED) / 2;
    double extra =
        powertrain.steadyRate(REFERENCE_SPEED, force) - powertrain.steadyRate(REFERENCE_SPEED, 0);
    if (!(extra > 0)) {
      String what = powertrain.isMapped() ? "powertrain.file" : "fuel.c0, fuel.c1 and fuel.c2";
      throw new IllegalArgumentException(
          what + " must make traction use energy, but at 15 m/s more force costs no more");
    }
    ratePerCost = mass * extra / (force * REFERENCE_SPEED);
    cutOff =
        powertrain.isMapped() ? CutOff.find(this::steadyRate, vehicle.maxBrake()) : CutOff.NONE;
  }

  private EnergyModel(EnergyModel usual, double mass) {
    this.mass = mass;
    powertrain = usual.powertrain;
    comfortWeight = usual.comfortWeight;
    ratePerCost = usual.ratePerCost * mass / usual.mass;
    cutOff = usual.cutOff.times(usual.mass / mass);
  }

  /** The same powertrain with another load, in kg all told. */
  public EnergyModel withMass(double other) {
    return new EnergyModel(this, other);
  }

  /** Whether the rate is sure to be convex in the force, so that a local optimum is the best. */
  public boolean isConvex() {
    return !powertrain.isMapped();
  }

  /** Whether the commanded force is charged for, as in the paper, and not the wheel force. */
  public boolean followsCommand() {
    return !powertrain.isMapped();
  }

  public CutOff cutOff() {
    return cutOff;
  }

  /** In s³. */
  public double comfortWeight() {
    return comfortWeight;
  }

  /** The cost of holding a force for a time, after it has changed by so much. */
  public double stageCost(double speed, double force, double change, double duration) {
    return duration * rate(speed, force) + comfortWeight * square(change) / duration;
  }

  /** The cost per second. The jump out of a cut-off is a steep ramp that begins clear of it. */
  public double rate(double speed, double force) {
    double edge = cutOff.edge(speed);
    if (force >= edge + CutOff.RAMP) {
      return steadyRate(speed, force);
    }
    double share = Math.max(0, force - edge) / CutOff.RAMP;
    return between(steadyRate(speed, edge), steadyRate(speed, edge + CutOff.RAMP), share);
  }

  /** The cost per second of a metered rate in g/s or W. */
  public double costOf(double metered) {
    return metered / ratePerCost;
  }

  /** The part of the rate under a force that does not grow with the speed, as idling does not. */
  public double fixedRate(double force) {
    return Math.max(0, 2 * steadyRate(4, force) - steadyRate(8, force));
  }

  public ConvexModel near(double speed, double force) {
    double edge = cutOff.edge(speed);
    double burning = edge + CutOff.RAMP;
    if (cutOff.holds(speed, force)) {
      Branch ramp = new Branch((rate(speed, burning) - rate(speed, edge)) / CutOff.RAMP, 0);
      return new ConvexModel(edge, true, ramp, new Branch(-LEAST_KINK, 0), 0);
    }
    double top = powertrain.maxForce(speed + 2 * SPEED_SPAN) / mass;
    Branch above = branch(speed, force, Math.max(0, burning), top);
    Branch below = branch(speed, force, burning, 0);
    double tractionPrice = Math.max(LEAST_TRACTION_PRICE, above.price());
    double slower = Math.max(0, speed - SPEED_SPAN);
    double faster = speed + SPEED_SPAN;
    double held = Math.min(top, Math.max(force, burning + FORCE_SPAN));
    return new ConvexModel(
        0,
        false,
        new Branch(tractionPrice, above.curvature()),
        new Branch(Math.min(below.price(), tractionPrice) - LEAST_KINK, below.curvature()),
        (steadyRate(faster, held) - steadyRate(slower, held)) / (faster - slower));
  }

  /** Finite differences as near to a force as a range of forces allows. */
  private Branch branch(double speed, double force, double least, double most) {
    if (most <= least) {
      return new Branch(0, 0);
    }
    double at = clamp(force, least, most);
    double low = Math.max(least, at - FORCE_SPAN);
    double high = Math.min(most, at + FORCE_SPAN);
    double price = (steadyRate(speed, high) - steadyRate(speed, low)) / (high - low);
    double span = Math.min(2 * FORCE_SPAN, (most - least) / 2);
    double middle = clamp(at, least + span, most - span);
    double bend =
        steadyRate(speed, middle - span)
            - 2 * steadyRate(speed, middle)
            + steadyRate(speed, middle + span);
    return new Branch(price, Math.max(0, bend) / square(span));
  }

  private double steadyRate(double speed, double force) {
    return powertrain.steadyRate(speed, force * mass) / ratePerCost;
  }
}
