package ecodrive.internal.master.direct;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.runtime.FmiException;
import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.LogCategory;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** One run of a {@link DirectComponent}. */
final class DirectSlave implements Slave {
  private final String modelName;
  private final Instance instance;
  private final Map<String, Port> ports;
  private final Map<String, Integer> references = new HashMap<>();

  DirectSlave(String modelName, Instance instance, Map<String, Port> ports) {
    this.modelName = modelName;
    this.instance = instance;
    this.ports = ports;
    instance.variables().all().forEach(each -> references.put(each.name(), each.valueReference()));
  }

  void initialize(Map<String, String> parameters) {
    call(
        () -> {
          instance.setupExperiment(0, Double.POSITIVE_INFINITY);
          parameters.forEach(this::setText);
          instance.enterInitializationMode();
          instance.exitInitializationMode();
        });
  }

  private void setText(String name, String text) {
    if (port(name).type() == Port.Type.STRING) {
      instance.setString(reference(name), text);
    } else {
      set(name, port(name).parse(text));
    }
  }

  @Override
  public Map<String, Port> ports() {
    return ports;
  }

  @Override
  public double get(String name) {
    return switch (port(name).type()) {
      case INTEGER -> instance.getInteger(reference(name));
      case BOOLEAN -> instance.getBoolean(reference(name)) ? 1 : 0;
      default -> instance.getReal(reference(name));
    };
  }

  @Override
  public void set(String name, double value) {
    call(
        () -> {
          switch (port(name).type()) {
            case INTEGER -> instance.setInteger(reference(name), (int) Math.rint(value));
            case BOOLEAN -> instance.setBoolean(reference(name), value != 0);
            default -> instance.setReal(reference(name), value);
          }
        });
  }

  @Override
  public void step(double time, double size) {
    call(() -> instance.doStep(time, size));
  }

  @Override
  public void close() {
    instance.terminate();
  }

  private void call(Runnable function) {
    try {
      function.run();
    } catch (FmiException e) {
      if (e.category() == LogCategory.BAD_INPUT) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
      throw new IllegalStateException(modelName + ": " + e.getMessage(), e);
    }
  }

  private Port port(String name) {
    return Objects.requireNonNull(ports.get(name), name);
  }

  private int reference(String name) {
    return Objects.requireNonNull(references.get(name), name);
  }
}
