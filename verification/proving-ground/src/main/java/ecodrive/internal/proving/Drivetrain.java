package ecodrive.internal.proving;

import java.util.List;

/**
 * What stands between the commands and the force lag in a real vehicle. Units are SI.
 *
 * @param shiftSpeeds where the gearbox changes up; it changes down a little below each
 * @param shiftTime for which a change of gear interrupts the traction
 * @param creep the least traction at a standstill, which fades out at {@link #CLUTCH_SPEED}
 * @param engineBraking the drag above that speed while no traction is commanded
 */
public record Drivetrain(
    double maxPower,
    List<Double> shiftSpeeds,
    double shiftTime,
    double creep,
    double deadTime,
    double brakeDeadband,
    double engineBraking) {
  public static final Drivetrain IDEAL =
      new Drivetrain(Double.POSITIVE_INFINITY, List.of(), 0, 0, 0, 0, 0);

  /** A 60 kW petrol car with five gears. */
  public static final Drivetrain PETROL_CAR =
      new Drivetrain(60_000, List.of(4.0, 8.0, 13.0, 19.0), 0.5, 600, 0.3, 200, 300);

  static final double CLUTCH_SPEED = 2.5;

  /** A smaller traction command, in N, is none. */
  private static final double PEDAL_THRESHOLD = 1;

  private static final double DOWNSHIFT_SHARE = 0.8;

  public Drivetrain withEngineBraking(double force) {
    return new Drivetrain(maxPower, shiftSpeeds, shiftTime, creep, deadTime, brakeDeadband, force);
  }

  public Drivetrain withDeadTime(double time) {
    return new Drivetrain(
        maxPower, shiftSpeeds, shiftTime, creep, time, brakeDeadband, engineBraking);
  }

  public Drivetrain withPower(double power) {
    return new Drivetrain(
        power, shiftSpeeds, shiftTime, creep, deadTime, brakeDeadband, engineBraking);
  }

  /** The gear, counted from 0, that follows another at a speed. */
  int gear(int before, double speed) {
    if (before < shiftSpeeds.size() && speed > shiftSpeeds.get(before)) {
      return before + 1;
    }
    return before > 0 && speed < DOWNSHIFT_SHARE * shiftSpeeds.get(before - 1)
        ? before - 1
        : before;
  }

  double traction(double command, double speed) {
    double creeping = creep * Math.max(0, 1 - speed / CLUTCH_SPEED);
    return Math.min(Math.max(command, creeping), maxPower / Math.max(speed, 1));
  }

  double braking(double tractionCommand, double brakeCommand, double speed) {
    boolean dragged = tractionCommand < PEDAL_THRESHOLD && speed > CLUTCH_SPEED;
    return Math.min(0, brakeCommand + brakeDeadband) - (dragged ? engineBraking : 0);
  }
}
