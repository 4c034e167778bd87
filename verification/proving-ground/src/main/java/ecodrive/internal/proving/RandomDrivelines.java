package ecodrive.internal.proving;

import static ecodrive.internal.vehicle.driveline.Engine.RPM;

import ecodrive.internal.vehicle.driveline.Axle;
import ecodrive.internal.vehicle.driveline.Driveline;
import ecodrive.internal.vehicle.driveline.Engine;
import ecodrive.internal.vehicle.driveline.FuelCutOff;
import ecodrive.internal.vehicle.driveline.FuelMap;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.internal.vehicle.driveline.ShiftLines;
import ecodrive.internal.vehicle.powertrain.Curve;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded engines and gearboxes for a body. A car has a petrol or a diesel engine and 4 to 8 gears.
 * A lorry has a diesel, and 6 wide or 12 close gears that interrupt the torque. The first gear
 * gives the body's greatest force from rest, and the engine its greatest power, if it states one.
 */
public final class RandomDrivelines {
  /** A heavier body, in kg, is a lorry's. */
  private static final double HEAVIEST_CAR = 5000;

  /** In J/g. */
  private static final double HEATING_VALUE = 42_700;

  /** At least this share of the engine's torque and power reaches the wheels. */
  private static final double LEAST_EFFICIENCY = 0.8;

  /** The speed in m/s that the top gear is chosen for. */
  private static final double CRUISING_SPEED = 25;

  private static final int ENGINE_SPEEDS = 13;

  private final SplittableRandom random;
  private final Vehicle body;
  private final boolean lorry;
  private final boolean diesel;

  private RandomDrivelines(long seed, Vehicle body) {
    this.body = body;
    random = new SplittableRandom(seed).split();
    lorry = body.mass() > HEAVIEST_CAR;
    diesel = lorry || random.nextInt(3) == 0;
  }

  /** The driveline of a seed. */
  public static Driveline driveline(long seed, Vehicle body) {
    return new RandomDrivelines(seed, body).driveline();
  }

  private Driveline driveline() {
    Engine engine = engine();
    Axle axle =
        new Axle(
            between(2.6, 4.1),
            lorry ? between(0.42, 0.52) : between(0.28, 0.35),
            body.mass() * (lorry ? between(0.003, 0.007) : between(0.01, 0.022)),
            body.mass() * between(0.015, 0.03));
    return new Driveline(engine, gearbox(engine, axle), axle);
  }

  private Engine engine() {
    double idle = RPM * (lorry ? between(550, 650) : between(620, 850));
    double top =
        RPM * (lorry ? between(2000, 2500) : diesel ? between(4000, 4800) : between(5600, 6800));
    double[] speeds =
        IntStream.range(0, ENGINE_SPEEDS)
            .mapToDouble(i -> idle + (top - idle) * i / (ENGINE_SPEEDS - 1))
            .toArray();
    Curve shape = fullLoadShape(idle, top);
    double peak = power() / Curve.sampled(speeds, speed -> speed * shape.at(speed)).highest();
    double idleDrag = peak * (diesel ? between(0.05, 0.08) : between(0.07, 0.12));
    double dragRise = between(0.8, 1.6);
    Curve drag =
        Curve.sampled(speeds, speed -> -idleDrag * (1 + dragRise * (speed - idle) / (top - idle)));
    return new Engine(
        fuelMap(speeds, drag, peak),
        Curve.sampled(speeds, speed -> peak * shape.at(speed)),
        drag,
        peak * (lorry ? between(1.5e-3, 2.4e-3) : between(0.7e-3, 1.2e-3)),
        idle,
        peak * between(1.5, 3.5),
        cutOff(idle, peak),
        peak * between(1e-3, 4e-3));
  }

  /** In W: about 60 a kg for a car of 1.3 t, and 9 for a lorry of 40 t. */
  private double power() {
    if (body.maxPower() < VehicleParameter.MAX_POWER.max()) {
      return body.maxPower() / LEAST_EFFICIENCY;
    }
    return between(65e3, 105e3) * Math.pow(body.mass() / Vehicle.CAR.mass(), 0.42);
  }

  /** The share of the peak torque over the speed. A turbocharger gives an early, long plateau. */
  private Curve fullLoadShape(double idle, double top) {
    boolean turbo = diesel || random.nextBoolean();
    double rise = turbo ? between(0.18, 0.3) : between(0.45, 0.6);
    double fall = rise + (turbo ? between(0.25, 0.35) : 0.1);
    return new Curve(
        new double[] {idle, idle + rise * (top - idle), idle + fall * (top - idle), top},
        new double[] {between(0.5, 0.65), 1, 1, diesel ? between(0.55, 0.7) : between(0.75, 0.88)});
  }

  /**
   * A Willans line whose indicated efficiency falls away from a best speed and towards full load,
   * where a petrol engine runs rich. Throttling costs that one more at light load too.
   */
  private FuelMap fuelMap(double[] speeds, Curve drag, double peak) {
    double top = speeds[speeds.length - 1];
    double efficiency = diesel ? between(0.43, 0.5) : between(0.36, 0.43);
    double bestSpeed = top * between(0.35, 0.55);
    double speedLoss = between(0.2, 0.9);
    double enrichment = diesel ? between(0.02, 0.1) : between(0.08, 0.25);
    double throttling = diesel ? 0 : between(0.1, 0.5);
    return FuelMap.sampled(
        speeds,
        drag.at(top),
        peak,
        (speed, torque) -> {
          double load = Math.max(0, torque / peak);
          double offBest = (speed - bestSpeed) / top;
          double losses =
              speedLoss * offBest * offBest
                  + enrichment * Math.pow(load, 4)
                  + throttling * Math.pow(1 - load, 4);
          double indicated = speed * Math.max(0, torque - drag.at(speed));
          return indicated * (1 + losses) / (efficiency * HEATING_VALUE);
        });
  }

  /** A diesel meters down to nothing and cuts off at once. A petrol engine does neither. */
  private FuelCutOff cutOff(double idle, double peak) {
    double refire = idle * (lorry ? between(1.05, 1.15) : between(1.2, 1.4));
    return new FuelCutOff(
        diesel ? between(0.85, 0.95) : between(0.3, 0.55),
        diesel ? 0.98 : between(0.7, 0.9),
        diesel ? 0 : between(0.4, 2),
        refire * between(1.1, 1.2),
        refire,
        peak * (diesel ? between(0, 2e-4) : between(5e-4, 1.5e-3)));
  }

  private Gearbox gearbox(Engine engine, Axle axle) {
    int count = lorry ? (random.nextBoolean() ? 6 : 12) : random.nextInt(4, 9);
    double launch = engine.idleSpeed() * between(1.2, 1.6);
    double cruising = engine.topSpeed() * (lorry ? between(0.55, 0.68) : between(0.3, 0.45));
    double last = cruising / CRUISING_SPEED;
    double spread = count == 12 ? between(11, 15) : between(0.9, 1.15) * (2 + 0.65 * count);
    double toMoveOff = body.maxForce() / (LEAST_EFFICIENCY * engine.maxTorque(launch));
    double first = Math.max(spread * last, toMoveOff);

    // A lorry's steps are equal, and a car's narrow towards the top.
    double narrowing = lorry ? 0 : between(0.1, 0.35);
    List<Gearbox.Gear> gears = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double along = i / (count - 1.0);
      double gearing = first * Math.pow(last / first, along + narrowing * along * (1 - along));
      double efficiency = lorry ? between(0.96, 0.98) : between(0.92, 0.97);
      gears.add(new Gearbox.Gear(gearing * axle.wheelRadius() / axle.ratio(), efficiency));
    }
    Gearbox.Shift shift =
        lorry
            ? new Gearbox.Shift(between(0.6, 1.3), 0, between(1.5, 3))
            : new Gearbox.Shift(between(0.25, 0.6), between(0.3, 0.8), between(1, 2));
    return new Gearbox(
        gears,
        engine.fullLoad().highest() * (lorry ? between(0.003, 0.007) : between(0.008, 0.025)),
        launch,
        shift,
        ShiftLines.suiting(engine, RPM * between(80, 180), between(0.1, 0.25)));
  }

  private double between(double from, double to) {
    return random.nextDouble(from, to);
  }
}
