package ecodrive.internal.controller.model;

import ecodrive.internal.controller.trip.VehicleEstimate;
import ecodrive.vehicle.FuelModel;
import ecodrive.vehicle.Vehicle;

/**
 * The vehicle as the controller sees it, scaled so that one tuning fits a car and a truck.
 *
 * <p>Forces are per mass, in m/s². Fuel is in J/kg: the traction work that the same fuel gives at a
 * reference speed.
 */
public final class VehicleModel {
  private static final double REFERENCE_SPEED = 15;

  /** Keeps traction from being free where a fitted fuel model dips; per m/s². */
  private static final double LEAST_TRACTION_PRICE = 0.05;

  private final Vehicle declared;
  private final VehicleEstimate estimate;
  private final FuelModel fuel;
  private final double gramsPerCost;

  /**
   * The declared vehicle, corrected by an estimate.
   *
   * @throws IllegalArgumentException if traction burns no fuel, which leaves nothing to optimise
   */
  public VehicleModel(Vehicle declared, VehicleEstimate estimate) {
    this.declared = declared;
    this.estimate = estimate;
    fuel = declared.fuel();
    double perJoule = fuel.c0() / REFERENCE_SPEED + fuel.c1() + fuel.c2() * REFERENCE_SPEED;
    if (!(perJoule > 0)) {
      throw new IllegalArgumentException(
          "fuel.c0, fuel.c1 and fuel.c2 must make traction burn fuel, but at "
              + REFERENCE_SPEED
              + " m/s they give "
              + perJoule
              + " g/J");
    }
    gramsPerCost = perJoule * estimate.mass();
  }

  public Vehicle declared() {
    return declared;
  }

  public VehicleEstimate estimate() {
    return estimate;
  }

  public double mass() {
    return estimate.mass();
  }

  /** Deceleration by drag over speed squared, in 1/m. */
  public double drag() {
    return estimate.dragFactor() / mass();
  }

  /** The declared traction limit. */
  public double maxTraction() {
    return declared.maxForce() / mass();
  }

  /** The traction that is really there at a speed. */
  public double tractionAt(double speed) {
    return Math.min(maxTraction(), estimate.maxPower() / (mass() * Math.max(speed, 1)));
  }

  /** The brake limit, as a positive number. */
  public double maxBrake() {
    return -declared.minForce() / mass();
  }

  /** Gravity and rolling resistance for the sine of a road angle. */
  public double load(double sine) {
    return declared.roadLoad(sine) / declared.mass();
  }

  /** The inverse of {@link #load}, limited to angles that a road can have. */
  public double sine(double load) {
    double sine = 0;
    for (int i = 0; i < 3; i++) {
      sine = Math.max(-0.9, Math.min(0.9, sine + (load - load(sine)) / Vehicle.GRAVITY));
    }
    return sine;
  }

  /** The cost per second at a speed and a commanded traction. */
  public double costRate(double speed, double traction) {
    double moving = speed * (fuel.b0() + speed * (fuel.b1() + speed * fuel.b2()));
    return moving / gramsPerCost + traction * tractionPrice(speed);
  }

  /** The derivative of {@link #costRate} by the traction. */
  public double tractionPrice(double speed) {
    return Math.max(LEAST_TRACTION_PRICE, rawTractionPrice(speed));
  }

  /** The derivative of {@link #costRate} by the speed. */
  public double speedPrice(double speed, double traction) {
    double moving = fuel.b0() + speed * (2 * fuel.b1() + 3 * speed * fuel.b2());
    boolean floored = rawTractionPrice(speed) < LEAST_TRACTION_PRICE;
    double pulling = floored ? 0 : traction * mass() * (fuel.c1() + 2 * speed * fuel.c2());
    return (moving + pulling) / gramsPerCost;
  }

  /** The cost per metre of holding a speed on a level road. */
  public double levelCost(double speed) {
    return costRate(speed, load(0) + drag() * speed * speed) / speed;
  }

  private double rawTractionPrice(double speed) {
    return mass() * (fuel.c0() + speed * (fuel.c1() + speed * fuel.c2())) / gramsPerCost;
  }
}
