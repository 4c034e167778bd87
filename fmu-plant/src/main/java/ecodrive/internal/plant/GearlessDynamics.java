package ecodrive.internal.plant;

import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import java.io.DataInput;
import java.io.DataOutput;

/** A vehicle with the six fuel coefficients or an energy map, whose outputs are its whole state. */
record GearlessDynamics(Motion motion) implements Dynamics {
  @Override
  public Readings startAt(double position, double speed) {
    motion.startAt(position, speed);
    return readings(Math.max(0, motion.state().wheelForce()));
  }

  @Override
  public Readings advance(Commands commands, double duration) {
    motion.advance(commands.traction(), commands.brake(), duration);
    return readings(commands.traction());
  }

  @Override
  public void save(DataOutput out) {}

  @Override
  public void restore(MotionState outputs, DataInput in) {
    motion.restore(outputs);
  }

  private Readings readings(double traction) {
    return new Readings(
        motion.state(),
        motion.acceleration(),
        motion.fuelRate(traction),
        motion.batteryPower(),
        0,
        0);
  }
}
