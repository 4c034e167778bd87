package ecodrive.internal.proving;

import static ecodrive.vehicle.VehicleParameter.DRAG_COEFFICIENT;
import static ecodrive.vehicle.VehicleParameter.FORCE_TIME_CONSTANT;
import static ecodrive.vehicle.VehicleParameter.FRONTAL_AREA;
import static ecodrive.vehicle.VehicleParameter.FUEL_B0;
import static ecodrive.vehicle.VehicleParameter.FUEL_C0;
import static ecodrive.vehicle.VehicleParameter.FUEL_C1;
import static ecodrive.vehicle.VehicleParameter.MASS;
import static ecodrive.vehicle.VehicleParameter.MAX_FORCE;
import static ecodrive.vehicle.VehicleParameter.MIN_FORCE;
import static ecodrive.vehicle.VehicleParameter.ROLLING_COEFFICIENT;

import ecodrive.vehicle.Vehicle;

/** Vehicles to try the controller on. */
public final class Fleet {
  public static final Vehicle SMALL_CAR =
      Vehicle.CAR
          .with(MASS, 900)
          .with(FRONTAL_AREA, 1.9)
          .with(MAX_FORCE, 1800)
          .with(MIN_FORCE, -2800)
          .with(FUEL_B0, 0.011);

  public static final Vehicle VAN =
      Vehicle.CAR
          .with(MASS, 3200)
          .with(FRONTAL_AREA, 4.4)
          .with(DRAG_COEFFICIENT, 0.38)
          .with(MAX_FORCE, 6000)
          .with(MIN_FORCE, -9000)
          .with(FUEL_B0, 0.022);

  /** Holds its speed up to a grade of 8.5 %, and takes steeper climbs on momentum. */
  public static final Vehicle TRUCK =
      Vehicle.CAR
          .with(MASS, 40_000)
          .with(ROLLING_COEFFICIENT, 0.006)
          .with(FRONTAL_AREA, 10)
          .with(DRAG_COEFFICIENT, 0.6)
          .with(FORCE_TIME_CONSTANT, 1)
          .with(MAX_FORCE, 36_000)
          .with(MIN_FORCE, -100_000)
          .with(FUEL_B0, 0.05)
          .with(FUEL_C0, 1e-4)
          .with(FUEL_C1, 5e-5);

  private Fleet() {}

  /** A vehicle that differs from its declaration by these factors. */
  public static Vehicle altered(Vehicle declared, double mass, double resistance, double lag) {
    return declared
        .with(MASS, mass * declared.mass())
        .with(DRAG_COEFFICIENT, resistance * declared.dragCoefficient())
        .with(ROLLING_COEFFICIENT, resistance * declared.rollingCoefficient())
        .with(FORCE_TIME_CONSTANT, lag * declared.forceTimeConstant());
  }
}
