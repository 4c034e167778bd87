package ecodrive.internal.vehicle.driveline;

import static ecodrive.internal.vehicle.driveline.Engine.RPM;

import ecodrive.internal.vehicle.powertrain.Curve;
import java.util.stream.DoubleStream;

/** A driveline whose numbers can be followed on paper. */
final class Drivelines {
  static final double IDLE = 80;
  static final double LAUNCH = 110;
  static final double TOP_SPEED = 600;
  static final double FULL_LOAD = 150;
  static final double DRAG = -20;

  /** In g for each J that the pistons give. */
  static final double FUEL_PER_WORK = 6e-5;

  /** Its gears turn the engine at 40, 24, 15, 10 and 8 rad/m. */
  static final Driveline CAR = car(new Gearbox.Shift(0.4, 0.5, 1.5));

  private Drivelines() {}

  static Driveline car(Gearbox.Shift shift) {
    double[] speeds = {IDLE, TOP_SPEED};
    Engine engine =
        new Engine(
            FuelMap.sampled(
                speeds,
                DRAG,
                FULL_LOAD,
                (speed, torque) -> FUEL_PER_WORK * speed * (torque - DRAG)),
            Curve.sampled(speeds, speed -> FULL_LOAD),
            Curve.sampled(speeds, speed -> DRAG),
            0.2,
            IDLE,
            400,
            new FuelCutOff(0.4, 0.8, 1, 120, 100, 0.2),
            0.6);
    Gearbox gearbox =
        new Gearbox(
            DoubleStream.of(4, 2.4, 1.5, 1, 0.8)
                .mapToObj(ratio -> new Gearbox.Gear(ratio, 0.9))
                .toList(),
            2,
            LAUNCH,
            shift,
            ShiftLines.suiting(engine, 100 * RPM, 0.15));
    return new Driveline(engine, gearbox, new Axle(3, 0.3, 20, 25));
  }
}
