package ecodrive.internal.plant;

import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** The vehicle behind the plant's variables, with or without a driveline. Units are theirs. */
interface Dynamics {
  /** The inputs. */
  record Commands(double traction, double brake, int gear, CoastRequest coast) {}

  /** The outputs, but for the grade. */
  record Readings(
      MotionState motion,
      double acceleration,
      double fuelRate,
      double batteryPower,
      int gear,
      double engineSpeed) {}

  Readings startAt(double position, double speed);

  Readings advance(Commands commands, double duration);

  /** Writes what the outputs do not hold. */
  void save(DataOutput out) throws IOException;

  /** Goes to the saved outputs, and to what {@link #save} wrote. */
  void restore(MotionState outputs, DataInput in) throws IOException;
}
