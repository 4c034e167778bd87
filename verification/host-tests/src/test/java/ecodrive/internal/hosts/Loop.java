package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;

/** Both FMUs under one Java importer, connected by equal names. Times are in s. */
final class Loop implements AutoCloseable {
  static final double STEP = 0.5;

  final Slave plant;
  final Slave controller;
  double time;
  boolean jacobi;

  Loop(Importer importer) {
    plant = importer.load(PackagedFmu.PLANT);
    controller = importer.load(PackagedFmu.CONTROLLER);
  }

  /** Resets both, and chooses the first 600 m of the commute with a deadline of 70 s. */
  Loop shortTrip(String memory) {
    assertThat(plant.reset() && controller.reset()).isTrue();
    assertThat(controller.set("route.length", 600) && controller.set("trip.deadline", 70)).isTrue();
    assertThat(controller.set("memory.directory", memory)).isTrue();
    return this;
  }

  Loop start(double startTime) {
    time = startTime;
    assertThat(plant.initialize(time) && controller.initialize(time)).isTrue();
    return this;
  }

  /** Returns the speed after each step. */
  List<Double> run(int steps, double size) {
    List<Double> speeds = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      pass(plant, controller, "position", "speed", "wheelForce");
      if (jacobi) {
        pass(controller, plant, "tractionForce", "brakeForce");
      }
      assertThat(controller.step(time, size)).isTrue();
      if (!jacobi) {
        pass(controller, plant, "tractionForce", "brakeForce");
      }
      assertThat(plant.step(time, size)).isTrue();
      time += size;
      speeds.add(plant.real("speed"));
    }
    return speeds;
  }

  /** The arrival counts from this call, to the beginning of the step that saw it. */
  TripResult driveToTheEnd() {
    double patience = 2 * controller.real("trip.deadline");
    int steps = 0;
    for (; !controller.bool("arrived"); steps++) {
      assertThat(steps * STEP).isLessThan(patience);
      run(1, STEP);
    }
    assertThat(plant.real("position")).isCloseTo(controller.real("route.length"), within(1.0));
    return new TripResult(controller.integer("trip"), (steps - 1) * STEP, plant.real("fuelUsed"));
  }

  private static void pass(Slave from, Slave to, String... names) {
    for (String name : names) {
      assertThat(to.set(name, from.real(name))).isTrue();
    }
  }

  @Override
  public void close() {
    plant.close();
    controller.close();
  }
}
