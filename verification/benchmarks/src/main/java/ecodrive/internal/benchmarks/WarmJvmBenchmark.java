package ecodrive.internal.benchmarks;

import ecodrive.internal.controller.fmu.ControllerModel;
import ecodrive.internal.plant.PlantModel;
import ecodrive.internal.runtime.Instance;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The peer of the native controller: the median CPU time of a sample on a warm JVM, in µs, on the
 * commute as planned from one trip. It drives that once for each byte of its input, so that the two
 * can take turns.
 */
public final class WarmJvmBenchmark {
  private static final int WARM_UP_TRIPS = 30;
  private static final double SAMPLE_TIME = 0.5;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private WarmJvmBenchmark() {}

  /** The argument is a new folder for the memory. */
  public static void main(String[] args) throws IOException {
    drive(args[0], true);
    for (int trip = 0; trip < WARM_UP_TRIPS; trip++) {
      drive(args[0], false);
    }
    while (System.in.read() >= 0) {
      System.out.println(drive(args[0], false) / 1e3);
    }
  }

  /** Returns the median sample, in ns. */
  private static double drive(String memory, boolean learn) {
    Instance plant = new Instance(PlantModel::new, (category, message) -> {});
    Instance controller = new Instance(ControllerModel::new, (category, message) -> {});
    controller.setString(reference(controller, "memory.directory"), memory);
    controller.setBoolean(reference(controller, "memory.learn"), learn);
    for (Instance instance : List.of(plant, controller)) {
      instance.enterInitializationMode();
      instance.exitInitializationMode();
    }
    DoubleStream.Builder samples = DoubleStream.builder();
    while (!controller.getBoolean(reference(controller, "arrived"))) {
      pass(plant, controller, "position", "speed", "wheelForce");
      long before = CLOCK.getCurrentThreadCpuTime();
      controller.doStep(controller.time(), SAMPLE_TIME);
      samples.add((double) (CLOCK.getCurrentThreadCpuTime() - before));
      pass(controller, plant, "tractionForce", "brakeForce");
      plant.doStep(plant.time(), SAMPLE_TIME);
    }
    return median(samples.build());
  }

  private static void pass(Instance from, Instance to, String... names) {
    for (String name : names) {
      to.setReal(reference(to, name), from.getReal(reference(from, name)));
    }
  }

  private static int reference(Instance instance, String name) {
    return instance.variables().all().stream()
        .filter(variable -> variable.name().equals(name))
        .findFirst()
        .orElseThrow()
        .valueReference();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
