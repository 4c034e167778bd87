package ecodrive.internal.controller.learning;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.trip.VehicleEstimate;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Follows the wheel force, and learns how it answers the commands. Forces are per mass. */
public final class Drivetrain {
  /** A vehicle this fast, in m/s, whose wheel force has always read zero, has no such signal. */
  private static final double UNDER_WAY = 0.3;

  private final VehicleModel vehicle;
  private final CommandHistory commands = new CommandHistory();
  private final LagEstimator lag;
  private final PowerLimitEstimator power;
  private double force;
  private double modelledForce;
  private boolean sensed;

  public Drivetrain(VehicleModel vehicle) {
    this.vehicle = vehicle;
    lag = new LagEstimator(vehicle.declared().forceTimeConstant(), vehicle.estimate());
    power = new PowerLimitEstimator(vehicle.estimate().maxPower() / vehicle.mass());
  }

  /** Takes the measurement at the end of a sample. */
  public void update(double from, double to, double period, double measuredForce, double speed) {
    double deadTime = lag.deadTime();
    double expected = commands.forceAfter(force, from - deadTime, to - deadTime, timeConstant());
    modelledForce =
        commands.forceAfter(modelledForce, from - deadTime, to - deadTime, timeConstant());
    double measured = measuredForce / vehicle.mass();
    if (to > from && measured != 0) {
      lag.update(commands, from, to, period, force, measured);
      power.update(expected, measured, speed);
    }
    sensed |= measured != 0;
    force = sensed || speed < UNDER_WAY ? measured : modelledForce;
  }

  public double force() {
    return force;
  }

  public double timeConstant() {
    return lag.timeConstant();
  }

  public double deadTime() {
    return lag.deadTime();
  }

  /** In W/kg; infinite while no limit has been met. */
  public double maxPower() {
    return power.limit();
  }

  public CommandHistory commands() {
    return commands;
  }

  /** The estimate that the trip began with, and what it has added. */
  public VehicleEstimate estimate() {
    return new VehicleEstimate(
        vehicle.mass(),
        vehicle.estimate().dragFactor(),
        timeConstant(),
        deadTime(),
        power.limit() * vehicle.mass());
  }

  public void save(DataOutput out) throws IOException {
    commands.save(out);
    lag.save(out);
    power.save(out);
    out.writeDouble(force);
    out.writeDouble(modelledForce);
    out.writeBoolean(sensed);
  }

  public void restore(DataInput in) throws IOException {
    commands.restore(in);
    lag.restore(in);
    power.restore(in);
    force = Numbers.readNumber(in);
    modelledForce = Numbers.readNumber(in);
    sensed = in.readBoolean();
  }
}
