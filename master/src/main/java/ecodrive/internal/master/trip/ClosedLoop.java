package ecodrive.internal.master.trip;

import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.system.Shutdown;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The Gauss-Seidel master: the controller steps on the plant's state, then the plant steps on the
 * controller's commands, so no signal is delayed. The plant's meter goes to the controller too.
 */
public final class ClosedLoop {
  private static final double PATIENCE = 3;
  private static final double PATIENCE_SECONDS = 300;

  private static final List<String> METERS = List.of("fuelRate", "batteryPower");
  private static final String BATTERY_EQUIVALENT = "energy.batteryEquivalent";

  /** In g/J, for a controller that does not say. */
  private static final double USUAL_BATTERY_EQUIVALENT = 7e-5;

  private final Slave controller;
  private final Slave plant;
  private final double stepSize;
  private final List<String> meters;
  private final double batteryEquivalent;
  private long steps;
  private boolean arrived;

  /** A loop at time zero, with a step in s. Between steps the caller may set further inputs. */
  public ClosedLoop(Slave controller, Slave plant, double stepSize) {
    this.controller = controller;
    this.plant = plant;
    this.stepSize = stepSize;
    meters = METERS.stream().filter(name -> plant.has(name) && controller.has(name)).toList();
    batteryEquivalent =
        controller.has(BATTERY_EQUIVALENT)
            ? controller.get(BATTERY_EQUIVALENT)
            : USUAL_BATTERY_EQUIVALENT;
  }

  /** When to give up a trip that should take so long; both in s. */
  public static double timeLimit(double expected) {
    return PATIENCE * expected + PATIENCE_SECONDS;
  }

  /** Steps until the arrival, or until {@code timeLimit} in s, and shows each sample. */
  public Trace drive(double timeLimit, Consumer<Sample> observer) {
    List<Sample> samples = new ArrayList<>();
    while (!arrived && time() <= timeLimit) {
      Sample sample = step();
      samples.add(sample);
      observer.accept(sample);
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
    double position = pass("position", plant, controller);
    double speed = pass("speed", plant, controller);
    double wheelForce = pass("wheelForce", plant, controller);
    meters.forEach(name -> pass(name, plant, controller));
    double grade = plant.get("grade");
    Consumption used = used();

    controller.step(time, stepSize);
    arrived = controller.get("arrived") != 0;
    double traction = pass("tractionForce", controller, plant);
    double brake = pass("brakeForce", controller, plant);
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
        gearing);
  }

  private Consumption used() {
    double battery = plant.has("batteryEnergy") ? plant.get("batteryEnergy") : 0;
    return new Consumption(plant.get("fuelUsed"), battery, batteryEquivalent);
  }

  private static double pass(String name, Slave from, Slave to) {
    double value = from.get(name);
    to.set(name, value);
    return value;
  }
}
