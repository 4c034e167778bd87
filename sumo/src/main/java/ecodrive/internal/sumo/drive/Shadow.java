package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.sense.CarState;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import java.util.Locale;

/**
 * Keeps SUMO's car where the plant is. SUMO takes only a speed, and moves the car by {@code v' dt}
 * (its default) or by {@code (v + v') dt / 2} (ballistic), so the plant's own speed would drift.
 */
final class Shadow {
  /** Beyond this distance in m, SUMO's measures are no longer of the plant's trip. */
  private static final double LARGEST_LAG = 5;

  /** The least change of position in m that tells the two updates apart. */
  private static final double TELLING = 1e-6;

  private final SumoCar car;
  private boolean ballistic;
  private CarState before;
  private double target;

  Shadow(SumoCar car) {
    this.car = car;
    before = car.state();
  }

  /** Makes SUMO's next step take its car to the plant's position in m, and speed in m/s. */
  void aim(double position, double speed) {
    before = car.state();
    target = position;
    double step = car.stepLength();
    double missing = position - before.odometer();
    // Ballistic: solving for the position alone would make the speed ring for ever. This removes
    // half of the error now, and the rest with the next step.
    double command =
        ballistic ? speed + missing / step - (before.speed() + speed) / 2 : missing / step;
    car.set(Property.SPEED, Math.max(0, command));
  }

  /** After that step. */
  void check() {
    recogniseUpdate(car.state());
    checkLag(target - car.state().odometer());
  }

  /** Not read from the options, since an action step length in any vType switches it too. */
  private void recogniseUpdate(CarState after) {
    double moved = after.odometer() - before.odometer();
    double byTrapezoid = (before.speed() + after.speed()) / 2 * car.stepLength();
    double byEuler = after.speed() * car.stepLength();
    if (Math.abs(byTrapezoid - byEuler) > TELLING) {
      ballistic = Math.abs(moved - byTrapezoid) < Math.abs(moved - byEuler);
    }
  }

  private void checkLag(double lag) {
    if (Math.abs(lag) > LARGEST_LAG) {
      throw new TripLost(
          String.format(
              Locale.ROOT,
              "was held by SUMO on lane '%s', %.0f m from the plant's position",
              car.state().place().lane(),
              Math.abs(lag)));
    }
  }
}
