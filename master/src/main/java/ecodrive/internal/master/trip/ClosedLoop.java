package ecodrive.internal.master.trip;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.system.Shutdown;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The Gauss-Seidel master: the controller steps on the plant's state, then the plant steps on the
 * controller's commands, so no signal is delayed. Each output goes to the other model's input of
 * the same name, and an input with no such output stays open.
 */
public final class ClosedLoop {
  private static final double PATIENCE = 3;
  private static final double PATIENCE_SECONDS = 300;

  private static final String ACTIVE_CONSTRAINT = "activeConstraint";
  private static final String BATTERY_EQUIVALENT = "energy.batteryEquivalent";

  /** In g/J, for a controller that does not say. */
  private static final double USUAL_BATTERY_EQUIVALENT = 7e-5;

  private final Slave controller;
  private final Slave plant;
  private final double stepSize;
  private final List<String> measurements;
  private final List<String> commands;
  private final double batteryEquivalent;
  private long steps;
  private boolean arrived;

  /** A loop at time zero, with a step in s. Between steps the caller may set further inputs. */
  public ClosedLoop(Slave controller, Slave plant, double stepSize) {
    this.controller = controller;
    this.plant = plant;
    this.stepSize = stepSize;
    measurements = connections(plant, controller);
    commands = connections(controller, plant);
    batteryEquivalent =
        controller.has(BATTERY_EQUIVALENT)
            ? controller.get(BATTERY_EQUIVALENT)
            : USUAL_BATTERY_EQUIVALENT;
  }

  private static List<String> connections(Slave from, Slave to) {
    return from.ports().keySet().stream()
        .filter(name -> plays(from, name, Port.Role.OUTPUT) && plays(to, name, Port.Role.INPUT))
        .toList();
  }

  private static boolean plays(Slave model, String name, Port.Role role) {
    Port port = model.ports().get(name);
    return port != null && port.role() == role;
  }

  /** When to give up a trip that should take so long; both in s. */
  public static double timeLimit(double expected) {
    return PATIENCE * expected + PATIENCE_SECONDS;
  }

  /**
   * Steps until the arrival, and shows each sample. It gives up at {@code timeLimit} in s, or when
   * the vehicle runs backwards.
   */
  public Trace drive(double timeLimit, Consumer<Sample> observer) {
    List<Sample> samples = new ArrayList<>();
    while (!arrived && time() <= timeLimit) {
      Sample sample = step();
      samples.add(sample);
      observer.accept(sample);
      if (LoopFault.isReversing(samples.get(0), sample)) {
        break;
      }
    }
    return new Trace((int) controller.get("trip"), arrived, samples);
  }

  /** When the next step starts, in s. */
  public double time() {
    return steps * stepSize;
  }

  /** Whether the last step started at the end of the trip. */
  public boolean arrived() {
    return arrived;
  }

  /** Takes one step, and gives the state at its start with the commands held during it. */
  public Sample step() {
    Shutdown.check();
    double time = time();
    double position = plant.get("position");
    double speed = plant.get("speed");
    double wheelForce = plant.get("wheelForce");
    measurements.forEach(name -> controller.set(name, plant.get(name)));
    double grade = plant.get("grade");
    Consumption used = used();

    controller.step(time, stepSize);
    arrived = controller.get("arrived") != 0;
    double traction = controller.get("tractionForce");
    double brake = controller.get("brakeForce");
    commands.forEach(name -> plant.set(name, controller.get(name)));
    Gearing gearing = Gearing.of(controller, plant);

    plant.step(time, stepSize);
    steps++;
    // The plant's own rates belong to the commands of the step before.
    Consumption next = used();
    return new Sample(
        time,
        position,
        speed,
        wheelForce,
        traction,
        brake,
        used,
        (next.fuel() - used.fuel()) / stepSize,
        (next.battery() - used.battery()) / stepSize,
        grade,
        controller.get("gradeEstimate"),
        (int) controller.get("status"),
        controller.get("expectedArrival"),
        gearing,
        activeConstraint());
  }

  /** An earlier release of the controller does not tell it. */
  @SuppressWarnings("EnumOrdinal") // The ordinal is the released value of the output.
  private ActiveConstraint activeConstraint() {
    return controller.has(ACTIVE_CONSTRAINT)
        ? ActiveConstraint.values()[(int) controller.get(ACTIVE_CONSTRAINT)]
        : ActiveConstraint.PLAN;
  }

  private Consumption used() {
    double battery = plant.has("batteryEnergy") ? plant.get("batteryEnergy") : 0;
    return new Consumption(plant.get("fuelUsed"), battery, batteryEquivalent);
  }
}
