package ecodrive.internal.proving;

import ecodrive.controller.value.Command;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.Vehicle;

/**
 * A vehicle that can roll back. Its traction and its brakes have a lag each, and the brakes and the
 * tyres oppose whatever motion there is. It starts with the brakes on.
 */
final class FreeRollingPlant implements Plant {
  private static final double TICK = 0.005;

  private final Vehicle vehicle;
  private final Powertrain powertrain;
  private final Slope slope;
  private double position;
  private double speed;
  private double pulling;
  private double braking;
  private double fuel;

  FreeRollingPlant(Day day, Slope slope) {
    this.slope = slope;
    vehicle = day.vehicle();
    powertrain = Powertrain.of(vehicle);
    position = day.start().position();
    speed = day.start().speed();
    braking = speed == 0 ? -vehicle.minForce() : 0;
  }

  @Override
  public MotionState state() {
    return new MotionState(position, speed, pulling - braking, fuel);
  }

  @Override
  public Meter.Reading meter() {
    return new Meter.Reading(powertrain.steadyRate(Math.abs(speed), pulling - braking), 0);
  }

  @Override
  public double fullLoad() {
    return powertrain.maxForce(Math.abs(speed));
  }

  @Override
  public void advance(Command command, double traction, double brake, double duration) {
    double rise = -Math.expm1(-TICK / vehicle.forceTimeConstant());
    for (long tick = Math.round(duration / TICK); tick > 0; tick--) {
      pulling += rise * (Math.min(traction, powertrain.maxForce(Math.abs(speed))) - pulling);
      braking += rise * (-brake - braking);
      double gravity = vehicle.mass() * Vehicle.GRAVITY * slope.sineAt(position);
      double driven = speed + TICK * (pulling - gravity) / vehicle.mass();
      double friction = braking + vehicle.roadLoad(0) + vehicle.dragFactor() * speed * speed;
      speed =
          Math.copySign(Math.max(0, Math.abs(driven) - TICK * friction / vehicle.mass()), driven)
              + 0.0;
      position += TICK * speed;
      fuel += TICK * meter().fuelRate();
    }
  }
}
