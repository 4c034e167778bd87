package ecodrive.vehicle;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A road vehicle as a point mass whose wheel force lags its command. Units are SI. */
public final class Vehicle {
  /** Gravity in m/s². */
  public static final double GRAVITY = 9.81;

  /** The default: a compact petrol car. */
  public static final Vehicle CAR = of(VehicleParameter::defaultValue);

  private final double mass;
  private final double rollingCoefficient;
  private final double frontalArea;
  private final double dragCoefficient;
  private final double airDensity;
  private final double forceTimeConstant;
  private final double maxForce;
  private final double minForce;
  private final double maxPower;
  private final FuelModel fuel;
  private final @Nullable EnergyMap energyMap;

  private Vehicle(ToDoubleFunction<VehicleParameter> values, @Nullable EnergyMap energyMap) {
    this.energyMap = energyMap;
    mass = VehicleParameter.MASS.checked(values);
    rollingCoefficient = VehicleParameter.ROLLING_COEFFICIENT.checked(values);
    frontalArea = VehicleParameter.FRONTAL_AREA.checked(values);
    dragCoefficient = VehicleParameter.DRAG_COEFFICIENT.checked(values);
    airDensity = VehicleParameter.AIR_DENSITY.checked(values);
    forceTimeConstant = VehicleParameter.FORCE_TIME_CONSTANT.checked(values);
    maxForce = VehicleParameter.MAX_FORCE.checked(values);
    minForce = VehicleParameter.MIN_FORCE.checked(values);
    maxPower = VehicleParameter.MAX_POWER.checked(values);
    fuel =
        new FuelModel(
            VehicleParameter.FUEL_B0.checked(values),
            VehicleParameter.FUEL_B1.checked(values),
            VehicleParameter.FUEL_B2.checked(values),
            VehicleParameter.FUEL_C0.checked(values),
            VehicleParameter.FUEL_C1.checked(values),
            VehicleParameter.FUEL_C2.checked(values));
  }

  /**
   * The vehicle with these values.
   *
   * @throws IllegalArgumentException naming the parameter that is out of its range
   */
  public static Vehicle of(ToDoubleFunction<VehicleParameter> values) {
    return new Vehicle(values, null);
  }

  /** A copy with one parameter changed. */
  public Vehicle with(VehicleParameter changed, double value) {
    return new Vehicle(parameter -> parameter == changed ? value : parameter.of(this), energyMap);
  }

  /** A copy whose energy use is given by a map, in place of the six fuel coefficients. */
  public Vehicle with(EnergyMap map) {
    return new Vehicle(parameter -> parameter.of(this), Objects.requireNonNull(map, "map"));
  }

  public double mass() {
    return mass;
  }

  public double rollingCoefficient() {
    return rollingCoefficient;
  }

  public double frontalArea() {
    return frontalArea;
  }

  public double dragCoefficient() {
    return dragCoefficient;
  }

  public double airDensity() {
    return airDensity;
  }

  public double forceTimeConstant() {
    return forceTimeConstant;
  }

  public double maxForce() {
    return maxForce;
  }

  /** The strongest brake force in N, which is negative. */
  public double minForce() {
    return minForce;
  }

  /** The greatest power at the wheels, in W. A map's own edge holds too. */
  public double maxPower() {
    return maxPower;
  }

  public FuelModel fuel() {
    return fuel;
  }

  /** Empty where {@link #fuel} holds. */
  public Optional<EnergyMap> energyMap() {
    return Optional.ofNullable(energyMap);
  }

  /** Drag force over speed squared, in kg/m. */
  public double dragFactor() {
    return 0.5 * airDensity * frontalArea * dragCoefficient;
  }

  /** Gravity and rolling resistance in N while moving forwards, for the sine of a road angle. */
  public double roadLoad(double sine) {
    return mass * GRAVITY * (sine + rollingCoefficient * Math.sqrt(1 - sine * sine));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vehicle vehicle
        && Arrays.equals(values(), vehicle.values())
        && Objects.equals(energyMap, vehicle.energyMap);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values());
  }

  private double[] values() {
    return Arrays.stream(VehicleParameter.values()).mapToDouble(p -> p.of(this)).toArray();
  }
}
