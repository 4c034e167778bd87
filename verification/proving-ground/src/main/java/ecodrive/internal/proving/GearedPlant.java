package ecodrive.internal.proving;

import ecodrive.controller.value.Command;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.internal.vehicle.driveline.Driveline;
import ecodrive.internal.vehicle.driveline.DrivelineMotion;
import ecodrive.internal.vehicle.powertrain.CoastRequest;

/** The plant FMU's engine and gearbox. */
class GearedPlant implements Plant {
  private final Driveline driveline;
  private final DrivelineMotion motion;

  GearedPlant(Day day, Slope slope, Driveline driveline) {
    this.driveline = driveline;
    motion = new DrivelineMotion(day.vehicle(), driveline, slope);
    motion.startAt(day.start().position(), day.start().speed());
  }

  @Override
  public MotionState state() {
    return motion.motion();
  }

  @Override
  public Meter.Reading meter() {
    return new Meter.Reading(motion.state().fuelRate(), 0);
  }

  @Override
  public void advance(Command command, double traction, double brake, double duration) {
    motion.advance(
        traction, brake, command.gearRequest(), CoastRequest.of(command.coastRequest()), duration);
  }

  @Override
  public double fullLoad() {
    return driveline.maxForce(Math.max(1, gear()), state().speed());
  }

  @Override
  public double overrun() {
    double speed = state().speed();
    return gear() == 0 || driveline.slips(gear(), speed, 0)
        ? 0
        : driveline.cutOffForce(gear(), speed);
  }

  @Override
  public int gear() {
    return motion.state().gear();
  }

  @Override
  public double engineSpeed() {
    return motion.engineSpeed();
  }
}
