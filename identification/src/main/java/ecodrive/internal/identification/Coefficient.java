package ecodrive.internal.identification;

import ecodrive.vehicle.VehicleParameter;

/** The six coefficients of the fuel rate, in the order of {@code FuelModel}. */
public enum Coefficient {
  B0(VehicleParameter.FUEL_B0, 1, false, 0),
  B1(VehicleParameter.FUEL_B1, 2, false, 1.3),
  B2(VehicleParameter.FUEL_B2, 3, false, 1.2),
  C0(VehicleParameter.FUEL_C0, 0, true, 1),
  C1(VehicleParameter.FUEL_C1, 1, true, 0),
  C2(VehicleParameter.FUEL_C2, 2, true, 1.1);

  private final VehicleParameter parameter;
  private final int speedPower;
  private final boolean hasTraction;
  private final double burdenOfProof;

  Coefficient(VehicleParameter parameter, int speedPower, boolean hasTraction, double burden) {
    this.parameter = parameter;
    this.speedPower = speedPower;
    this.hasTraction = hasTraction;
    this.burdenOfProof = burden;
  }

  /** Its place among the six. */
  int index() {
    return hasTraction ? 3 + speedPower : speedPower - 1;
  }

  public VehicleParameter parameter() {
    return parameter;
  }

  int speedPower() {
    return speedPower;
  }

  boolean hasTraction() {
    return hasTraction;
  }

  /**
   * How much a log must say for this term before it is used. Every engine has friction (b0) and
   * burns fuel for its work (c1), so where a log cannot tell terms apart, those two stay.
   */
  double burdenOfProof() {
    return burdenOfProof;
  }
}
