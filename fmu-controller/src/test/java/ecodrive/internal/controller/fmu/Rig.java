package ecodrive.internal.controller.fmu;

import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The controller's FMI instance and a car on a short flat road, in closed loop. */
public final class Rig {
  public static final double LENGTH = 200;
  public static final double DEADLINE = 60;
  static final double STEP = 0.5;

  /** Both sides of the loop at one moment. */
  record Saved(byte[] controller, MotionState car) {}

  final List<String> warnings = new ArrayList<>();
  final List<String> events = new ArrayList<>();
  final Instance instance =
      new Instance(
          ControllerModel::new,
          (category, line) -> (category == LogCategory.WARNING ? warnings : events).add(line));
  private final Motion car = car(Vehicle.CAR);
  private String actuation = "force";
  private ToDoubleFunction<MotionState> meter = state -> 0;

  /** Keeps its memory in the working directory's folder {@code memory}. */
  public Rig(Path workingDirectory) {
    instance.setWorkingDirectory(workingDirectory.toString());
    instance.setDebugLogging(true, List.of());
    set("memory.directory", "memory").set("route.length", LENGTH).set("trip.deadline", DEADLINE);
  }

  /** A car at the start of a flat road. */
  public static Motion car(Vehicle vehicle) {
    return new Motion(vehicle, Slope.level());
  }

  Rig set(String name, Object value) {
    if (value instanceof String text) {
      instance.setString(reference(name), text);
    } else if (value instanceof Boolean flag) {
      instance.setBoolean(reference(name), flag);
    } else {
      instance.setReal(reference(name), ((Number) value).doubleValue());
    }
    return this;
  }

  /** Has the car take the outputs of an actuation. */
  Rig obeying(String other) {
    actuation = other;
    return set("controller.actuation", other);
  }

  /** Connects a fuel meter. */
  Rig metering(ToDoubleFunction<MotionState> rate) {
    meter = rate;
    return this;
  }

  public Rig start() {
    return start(0);
  }

  Rig start(double startTime) {
    instance.setupExperiment(startTime, Double.POSITIVE_INFINITY);
    instance.enterInitializationMode();
    instance.exitInitializationMode();
    return this;
  }

  /** Puts the car somewhere, which the controller learns only from the next step. */
  Rig at(double position, double speed) {
    car.startAt(position, speed);
    return this;
  }

  double real(String name) {
    return instance.getReal(reference(name));
  }

  int integer(String name) {
    return instance.getInteger(reference(name));
  }

  boolean arrived() {
    return instance.getBoolean(reference("arrived"));
  }

  /** One step, and its commanded force. The car's step is apart so that it has no rounding. */
  double step(double controllerStep, double carStep) {
    MotionState state = car.state();
    set("position", state.position()).set("speed", state.speed());
    set("wheelForce", state.wheelForce());
    set("fuelRate", meter.applyAsDouble(state));
    instance.doStep(instance.time(), controllerStep);
    double force = force(state.speed());
    car.advance(Math.max(0, force), Math.min(0, force), carStep);
    return force;
  }

  private double force(double speed) {
    double mass = Vehicle.CAR.mass();
    double resistance = Vehicle.CAR.roadLoad(0) + Vehicle.CAR.dragFactor() * speed * speed;
    return switch (actuation) {
      case "pedals" -> 2500 * Math.sqrt(real("acceleratorPedal")) - 7000 * real("brakePedal");
      case "acceleration" -> resistance + mass * real("targetAcceleration");
      case "speed" -> resistance + mass * (real("targetSpeed") - speed) / 1.5;
      default -> real("tractionForce") + real("brakeForce");
    };
  }

  List<Double> drive(int steps) {
    List<Double> forces = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      forces.add(step(STEP, STEP));
    }
    return forces;
  }

  /** The forces up to the arrival. */
  public List<Double> finish() {
    List<Double> forces = new ArrayList<>();
    while (!arrived()) {
      if (forces.size() > 10 * DEADLINE / STEP) {
        throw new AssertionError("never arrived: " + car.state());
      }
      forces.add(step(STEP, STEP));
    }
    return forces;
  }

  MotionState car() {
    return car.state();
  }

  Saved save() {
    return new Saved(instance.getState(), car.state());
  }

  Rig restore(Saved saved) {
    instance.setState(saved.controller());
    car.restore(saved.car());
    return this;
  }

  int reference(String name) {
    return instance.variables().find(name).orElseThrow().valueReference();
  }
}
