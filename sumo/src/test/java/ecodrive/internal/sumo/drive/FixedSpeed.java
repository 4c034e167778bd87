package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stands in for the controller. It always asks for one speed, and keeps what it was told. */
final class FixedSpeed implements Slave {
  private final Map<String, Double> values = new HashMap<>();
  private final List<Map<String, Double>> steps = new ArrayList<>();

  FixedSpeed(double speed) {
    values.put("targetSpeed", speed);
  }

  /** An input at each step. */
  List<Double> told(String name) {
    return steps.stream().map(step -> step.getOrDefault(name, 0.0)).toList();
  }

  @Override
  public double get(String name) {
    return values.getOrDefault(name, 0.0);
  }

  @Override
  public Map<String, Port> ports() {
    return Map.of();
  }

  @Override
  public void set(String name, double value) {
    values.put(name, value);
  }

  @Override
  public void step(double time, double size) {
    steps.add(Map.copyOf(values));
  }

  @Override
  public void close() {}
}
