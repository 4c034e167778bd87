package ecodrive.internal.proving;

import ecodrive.controller.value.Command;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.internal.vehicle.powertrain.Powertrain;

/** The plant FMU's point mass, behind a day's {@link Drivetrain}. */
final class PointMassPlant implements Plant {
  private final Powertrain powertrain;
  private final Drivetrain drivetrain;
  private final Motion motion;
  private int gear;
  private double shiftLeft;
  private double lastTraction;

  PointMassPlant(Day day, Slope slope) {
    powertrain = Powertrain.of(day.vehicle());
    drivetrain = day.drivetrain();
    motion = new Motion(day.vehicle(), slope);
    motion.restore(day.start());
  }

  @Override
  public MotionState state() {
    return motion.state();
  }

  @Override
  public Meter.Reading meter() {
    return new Meter.Reading(motion.fuelRate(lastTraction), motion.batteryPower());
  }

  @Override
  public void advance(Command command, double traction, double brake, double duration) {
    double speed = motion.state().speed();
    int next = drivetrain.gear(gear, speed);
    shiftLeft = next != gear ? drivetrain.shiftTime() : shiftLeft - duration;
    gear = next;
    lastTraction = shiftLeft > duration / 2 ? 0 : drivetrain.traction(traction, speed);
    motion.advance(lastTraction, drivetrain.braking(traction, brake, speed), duration);
  }

  @Override
  public double fullLoad() {
    double speed = state().speed();
    return Math.min(powertrain.maxForce(speed), drivetrain.maxPower() / Math.max(1, speed));
  }
}
