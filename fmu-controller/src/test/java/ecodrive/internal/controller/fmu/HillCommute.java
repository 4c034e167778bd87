package ecodrive.internal.controller.fmu;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The world in which release 1.1 recorded its fixtures, so it never changes: a car that is heavier
 * than declared and has a fuel meter, on a road over a hill. In traffic there is a slow leader that
 * then pulls away, and a signal.
 */
final class HillCommute {
  static final double LENGTH = 700;
  static final double DEADLINE = 90;
  static final double STEP = 0.5;
  static final double MASS = 1500;
  static final double SINE = 0.05;
  static final double SIGNAL = 560;
  static final double RED_UNTIL = 58;

  /** The wheel force in N below which the engine burns nothing, on a usual day. */
  static final double CUT_OFF = -200;

  private static final double LEADER_SPEEDS_UP = 44;

  final List<String> warnings = new ArrayList<>();
  final Instance controller =
      new Instance(
          ControllerModel::new,
          (category, line) -> {
            if (category == LogCategory.WARNING) {
              warnings.add(line);
            }
          });
  private final boolean traffic;
  private final Motion car;

  HillCommute(Path workingDirectory, boolean traffic, double cutOff) {
    this.traffic = traffic;
    Vehicle vehicle = Vehicle.CAR.with(VehicleParameter.MASS, MASS).with(engine(cutOff));
    car = new Motion(vehicle, Slope.of(HillCommute::sineAt, at -> (Math.floor(at / 50) + 1) * 50));
    controller.setWorkingDirectory(workingDirectory.toString());
    controller.setString(reference("memory.directory"), "memory");
    set("route.length", LENGTH);
    set("trip.deadline", DEADLINE);
  }

  static double sineAt(double position) {
    return position < 100 || position >= 500 ? 0 : position < 300 ? SINE : -SINE;
  }

  /** In g/s, at a speed in m/s and a wheel force in N above the cut-off. */
  static double fuelRate(double speed, double force) {
    return 0.25 + 0.015 * speed + 7e-5 * speed * force;
  }

  private static EnergyMap engine(double cutOff) {
    List<EnergyMap.Point> points = new ArrayList<>();
    for (double speed : new double[] {0, 3, 5, 40}) {
      double overrun = speed < 5 ? fuelRate(speed, cutOff) : 0;
      points.add(new EnergyMap.Point(speed, cutOff, overrun));
      for (double force : new double[] {cutOff + 30, 3000}) {
        points.add(new EnergyMap.Point(speed, force, Math.max(0, fuelRate(speed, force))));
      }
    }
    return new EnergyMap(EnergyMap.Source.FUEL, points);
  }

  HillCommute start() {
    controller.enterInitializationMode();
    controller.exitInitializationMode();
    return this;
  }

  /** A fixture is the car's position, speed and wheel force, and then the controller's state. */
  HillCommute restore(Path fixture) throws IOException {
    try (DataInputStream in = new DataInputStream(Files.newInputStream(fixture))) {
      car.restore(new MotionState(in.readDouble(), in.readDouble(), in.readDouble(), 0));
      controller.setState(in.readAllBytes());
    }
    return this;
  }

  void step() {
    MotionState state = car.state();
    set("position", state.position());
    set("speed", state.speed());
    set("wheelForce", state.wheelForce());
    set("fuelRate", car.fuelRate(0));
    if (traffic) {
      double time = controller.time();
      double faster = Math.max(0, time - LEADER_SPEEDS_UP);
      set("leadGap", 25 + 8.5 * time + 0.4 * faster * faster - state.position());
      set("leadSpeed", 8.5 + 0.8 * faster);
      boolean red = time < RED_UNTIL && state.position() < SIGNAL;
      set("stopLineDistance", red ? SIGNAL - state.position() : Measurement.NONE);
    }
    controller.doStep(controller.time(), STEP);
    car.advance(real("tractionForce"), real("brakeForce"), STEP);
  }

  /** Drives to the end, and returns the time of arrival in s. */
  double finish() {
    while (!controller.getBoolean(reference("arrived"))) {
      if (controller.time() > 10 * DEADLINE) {
        throw new AssertionError("never arrived: " + car.state());
      }
      step();
    }
    return controller.time() - STEP;
  }

  MotionState car() {
    return car.state();
  }

  double real(String name) {
    return controller.getReal(reference(name));
  }

  void set(String name, double value) {
    controller.setReal(reference(name), value);
  }

  int reference(String name) {
    return controller.variables().find(name).orElseThrow().valueReference();
  }
}
