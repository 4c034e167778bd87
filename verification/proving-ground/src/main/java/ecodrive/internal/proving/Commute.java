package ecodrive.internal.proving;

import ecodrive.controller.EcoDriveController;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Status;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Drives one trip of a controller against the plant's dynamics, without FMI. */
public final class Commute {
  /** The plant is looked at this often, in s, so that no speeding hides between samples. */
  private static final double WATCH_INTERVAL = 0.1;

  /** A trip is given up after standing still this long, in s. */
  private static final double STRANDED = 600;

  private static final Command NO_COMMAND = new Command(0, 0, false, Status.NORMAL, 0, 0);

  private final Day day;
  private final double maxSpeed;
  private final Plant plant;
  private final Linkage linkage;
  private final Random random;
  private double fix;
  private double nextFix;

  private double windAsSine;

  private double overspeed = Double.NEGATIVE_INFINITY;

  private Commute(Day day, double maxSpeed) {
    this.day = day;
    this.maxSpeed = maxSpeed;
    plant = day.plant().on(day, new WindySlope(day.route()));
    linkage = day.linkage().of(day.vehicle());
    random = new Random(day.wiring().seed());
  }

  /** Drives until the controller reports its arrival, or the vehicle is stranded. */
  public static Outcome drive(EcoDriveController controller, Day day, double maxSpeed) {
    Outcome trip = new Commute(day, maxSpeed).drive(controller);
    TripPlot.remember(trip);
    return trip;
  }

  private Outcome drive(EcoDriveController controller) {
    Wiring wiring = day.wiring();
    List<Outcome.Row> rows = new ArrayList<>();
    List<Measurement> measurements = new ArrayList<>();
    double lastMoved = 0;
    for (int i = 0; i * wiring.step() - lastMoved < STRANDED; i++) {
      double time = i * wiring.step();
      MotionState state = plant.state();
      lastMoved = state.speed() > 0.01 ? time : lastMoved;
      Traffic.View view = day.traffic().see(time, state.position(), state.speed());
      Meter.Reading meter = day.meter().read(time, state, plant.meter());
      Optional<Driver.Takeover> takeover = day.driver().at(time, state);
      measurements.add(
          measure(time, state, view)
              .withMeters(meter.fuelRate(), meter.batteryPower())
              .withDriverOverride(takeover.filter(Driver.Takeover::announced).isPresent())
              .withDriveline(plant.gear(), plant.engineSpeed())
              .withSignals(day.traffic().timing(time, state.position())));
      Measurement seen = measurements.get(Math.max(0, i - wiring.measurementDelay()));
      long before = System.nanoTime();
      Command command = controller.step(time, seen);
      rows.add(
          new Outcome.Row(time, state, view, command, plant.gear(), System.nanoTime() - before));
      if (command.arrived()) {
        break;
      }
      advance(rows, i - wiring.commandDelay(), takeover);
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
  private void advance(List<Outcome.Row> rows, int row, Optional<Driver.Takeover> takeover) {
    Vehicle vehicle = day.vehicle();
    int parts = (int) Math.ceil(day.wiring().step() / WATCH_INTERVAL);
    double duration = day.wiring().step() / parts;
    long delayedParts = Math.round(day.drivetrain().deadTime() / duration);
    for (int part = 0; part < parts; part++) {
      double speed = plant.state().speed();
      double air = speed + day.headwind();
      double extraDrag = vehicle.dragFactor() * (air * Math.abs(air) - speed * speed);
      windAsSine = extraDrag / (vehicle.mass() * Vehicle.GRAVITY);
      int acting = row + (int) Math.floorDiv(part - delayedParts, parts);
      Command command = acting < 0 ? NO_COMMAND : rows.get(acting).command();
      double resistance =
          vehicle.roadLoad(day.route().sineAt(plant.state().position()))
              + vehicle.dragFactor() * air * Math.abs(air);
      double force =
          takeover
              .map(Driver.Takeover::force)
              .orElseGet(() -> linkage.force(command, plant, resistance, duration));
      plant.advance(
          takeover.isPresent() ? NO_COMMAND : command,
          Math.max(0, force),
          Math.min(0, force),
          duration);
      double position = day.sensors().odometerAt(plant.state().position());
      double limit = Math.min(maxSpeed, day.route().speedLimitAt(position));
      overspeed = Math.max(overspeed, plant.state().speed() - limit);
    }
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
