package ecodrive.internal.plant;

import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.driveline.DrivelineMotion;
import ecodrive.internal.vehicle.driveline.DrivelineState;
import ecodrive.internal.vehicle.driveline.EngineState;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A vehicle with a driveline of so many gears. */
record GearedDynamics(DrivelineMotion motion, int gears) implements Dynamics {
  /** No saved number is larger in size. */
  private static final double LARGEST = 1e12;

  @Override
  public Readings startAt(double position, double speed) {
    motion.startAt(position, speed);
    return readings();
  }

  @Override
  public Readings advance(Commands commands, double duration) {
    motion.advance(
        commands.traction(), commands.brake(), commands.gear(), commands.coast(), duration);
    return readings();
  }

  /** The outputs may lie between two ticks, so the whole state is written. */
  @Override
  public void save(DataOutput out) throws IOException {
    DrivelineState state = motion.state();
    MotionState end = state.motion();
    write(out, end.position(), end.speed(), end.wheelForce(), end.fuelUsed());
    write(out, state.acceleration(), state.fuelRate(), state.demand());
    write(out, state.gear(), state.ticksInGear());
    EngineState engine = state.engine();
    write(out, engine.speed());
    out.writeUTF(engine.firing().name());
    write(out, engine.overrunTime(), engine.owedFuel(), engine.owedRate(), state.lead());
  }

  @Override
  public void restore(MotionState outputs, DataInput in) throws IOException {
    motion.restore(
        new DrivelineState(
            new MotionState(size(in), size(in), signed(in), size(in)),
            signed(in),
            size(in),
            signed(in),
            (int) read(in, 0, gears),
            (int) read(in, 0, Short.MAX_VALUE),
            new EngineState(read(in, 1, LARGEST), firing(in), size(in), size(in), size(in)),
            read(in, -DrivelineMotion.TICK, DrivelineMotion.TICK)));
  }

  private Readings readings() {
    DrivelineState state = motion.state();
    return new Readings(
        motion.motion(),
        state.acceleration(),
        state.fuelRate(),
        0,
        state.gear(),
        motion.engineSpeed());
  }

  private static void write(DataOutput out, double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static EngineState.Firing firing(DataInput in) throws IOException {
    String name = in.readUTF();
    for (EngineState.Firing firing : EngineState.Firing.values()) {
      if (firing.name().equals(name)) {
        return firing;
      }
    }
    throw new IOException("its engine is in no known state");
  }

  private static double size(DataInput in) throws IOException {
    return read(in, 0, LARGEST);
  }

  private static double signed(DataInput in) throws IOException {
    return read(in, -LARGEST, LARGEST);
  }

  private static double read(DataInput in, double min, double max) throws IOException {
    double value = in.readDouble();
    if (!(value >= min && value <= max)) {
      throw new IOException("its driveline has the value " + value + " where that cannot be");
    }
    return value;
  }
}
