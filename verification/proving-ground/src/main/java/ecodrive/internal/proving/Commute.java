package ecodrive.internal.proving;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Drives one trip of a controller against the plant's dynamics, without FMI. */
public final class Commute {
  /** The plant is looked at this often, in s, so that no speeding hides between samples. */
  private static final double WATCH_INTERVAL = 0.1;

  /** A trip is given up after standing still this long, in s. */
  private static final double STRANDED = 400;

  private final Day day;
  private final double maxSpeed;
  private final Motion motion;
  private final Random random;
  private double fix;
  private double nextFix;
  private int gear;
  private double shiftLeft;
  private double windAsSine;
  private double lastTraction;
  private double overspeed = Double.NEGATIVE_INFINITY;

  private Commute(Day day, double maxSpeed) {
    this.day = day;
    this.maxSpeed = maxSpeed;
    motion = new Motion(day.vehicle(), new WindySlope(day.route()));
    motion.restore(day.start());
    random = new Random(day.wiring().seed());
  }

  /** Drives until the controller reports its arrival, or the vehicle is stranded. */
  public static Outcome drive(EcoDriveController controller, Day day, double maxSpeed) {
    return new Commute(day, maxSpeed).drive(controller);
  }

  private Outcome drive(EcoDriveController controller) {
    Wiring wiring = day.wiring();
    List<Outcome.Row> rows = new ArrayList<>();
    List<Measurement> measurements = new ArrayList<>();
    double lastMoved = 0;
    for (int i = 0; i * wiring.step() - lastMoved < STRANDED; i++) {
      double time = i * wiring.step();
      MotionState state = motion.state();
      lastMoved = state.speed() > 0.01 ? time : lastMoved;
      Traffic.View view = day.traffic().see(time, state.position(), state.speed());
      Meter.Reading meter =
          day.meter()
              .read(
                  time,
                  state,
                  new Meter.Reading(motion.fuelRate(lastTraction), motion.batteryPower()));
      measurements.add(
          measure(time, state, view)
              .withMeters(meter.fuelRate(), meter.batteryPower())
              .withSignals(day.traffic().timing(time, state.position())));
      Measurement seen = measurements.get(Math.max(0, i - wiring.measurementDelay()));
      long before = System.nanoTime();
      Command command = controller.step(time, seen);
      rows.add(new Outcome.Row(time, state, view, command, System.nanoTime() - before));
      if (command.arrived()) {
        break;
      }
      advance(rows, i - wiring.commandDelay());
    }
    return new Outcome(day, rows, overspeed);
  }

  private Measurement measure(double time, MotionState state, Traffic.View view) {
    double noise = day.wiring().noise();
    Sensors sensors = day.sensors();
    double position = sensors.odometerAt(state.position()) + noise * 0.05 * random.nextGaussian();
    if (time >= nextFix - 1e-9) {
      fix = position + (sensors.fixNoise() > 0 ? sensors.fixNoise() * random.nextGaussian() : 0);
      nextFix += sensors.fixPeriod();
    }
    Sensors.Signals read =
        new Sensors.Signals(
            fix,
            sensors.rounded(state.speed() + noise * 0.02 * random.nextGaussian()),
            state.wheelForce() + noise * 20 * random.nextGaussian());
    Sensors.Signals signals = sensors.fault().distort(time, read);
    return new Measurement(
        signals.position(),
        signals.speed(),
        signals.wheelForce(),
        view.leadGap(),
        view.leadSpeed(),
        view.stopLineDistance(),
        view.speedLimit());
  }

  /** Drives for a step under the command of a row, or an earlier one within the dead time. */
  private void advance(List<Outcome.Row> rows, int row) {
    Vehicle vehicle = day.vehicle();
    int parts = (int) Math.ceil(day.wiring().step() / WATCH_INTERVAL);
    double duration = day.wiring().step() / parts;
    long delayedParts = Math.round(day.drivetrain().deadTime() / duration);
    for (int part = 0; part < parts; part++) {
      double speed = motion.state().speed();
      double air = speed + day.headwind();
      double extraDrag = vehicle.dragFactor() * (air * Math.abs(air) - speed * speed);
      windAsSine = extraDrag / (vehicle.mass() * Vehicle.GRAVITY);
      int acting = row + (int) Math.floorDiv(part - delayedParts, parts);
      if (acting < 0) {
        actuate(0, 0, duration);
      } else {
        Command command = rows.get(acting).command();
        actuate(command.tractionForce(), command.brakeForce(), duration);
      }
      double position = day.sensors().odometerAt(motion.state().position());
      double limit = Math.min(maxSpeed, day.route().speedLimitAt(position));
      overspeed = Math.max(overspeed, motion.state().speed() - limit);
    }
  }

  private void actuate(double traction, double brake, double duration) {
    Drivetrain drivetrain = day.drivetrain();
    double speed = motion.state().speed();
    int next = drivetrain.gear(gear, speed);
    shiftLeft = next != gear ? drivetrain.shiftTime() : shiftLeft - duration;
    gear = next;
    lastTraction = shiftLeft > duration / 2 ? 0 : drivetrain.traction(traction, speed);
    motion.advance(lastTraction, drivetrain.braking(traction, brake, speed), duration);
  }

  /** The plant knows no wind, so its force comes in as a grade. */
  private final class WindySlope implements Slope {
    private final Route route;

    WindySlope(Route route) {
      this.route = route;
    }

    @Override
    public double sineAt(double position) {
      return route.sineAt(position) + windAsSine;
    }

    @Override
    public double nextChangeAfter(double position) {
      return route.nextPointAfter(position);
    }
  }
}
