package ecodrive.internal.proving;

import ecodrive.controller.value.Command;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.internal.vehicle.driveline.Driveline;

/** A vehicle under test, for one trip. Units are SI. */
public interface Plant {
  /** Puts one on a road, at the start of a day. */
  interface Kind {
    Plant on(Day day, Slope slope);
  }

  /** The plant FMU's point mass, behind the day's {@link Drivetrain}. */
  static Kind pointMass() {
    return PointMassPlant::new;
  }

  /** One that can roll back, with a signed speed. */
  static Kind freeRolling() {
    return FreeRollingPlant::new;
  }

  /** The plant FMU's engine and gearbox. */
  static Kind geared(Driveline driveline) {
    return (day, slope) -> new GearedPlant(day, slope, driveline);
  }

  MotionState state();

  Meter.Reading meter();

  /** Drives for a time under a command, whose forces have been replaced by these. */
  void advance(Command command, double traction, double brake, double duration);

  /** The most force that the engaged gear can give now. */
  double fullLoad();

  /** The force with the accelerator released, as far as the plant does not add that by itself. */
  default double overrun() {
    return 0;
  }

  /** From 1; 0 in neutral, or if it is not reported. */
  default int gear() {
    return 0;
  }

  default double engineSpeed() {
    return 0;
  }
}
