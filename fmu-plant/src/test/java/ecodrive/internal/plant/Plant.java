package ecodrive.internal.plant;

import ecodrive.internal.runtime.Instance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The plant behind its FMI state machine, with variables by name. */
final class Plant {
  final List<String> log = new ArrayList<>();
  final Instance instance = new Instance(PlantModel::new, (category, message) -> log.add(message));

  Plant set(String name, double value) {
    instance.setReal(reference(name), value);
    return this;
  }

  Plant on(Path route) {
    instance.setString(reference("route.file"), route.toString());
    return this;
  }

  Plant with(Path map) {
    instance.setString(reference("powertrain.file"), map.toString());
    return this;
  }

  Plant geared(Path driveline) {
    instance.setString(reference("driveline.file"), driveline.toString());
    return this;
  }

  Plant request(int gear, int coast) {
    instance.setInteger(reference("gearRequest"), gear);
    instance.setInteger(reference("coastRequest"), coast);
    return this;
  }

  int gear() {
    return instance.getInteger(reference("gear"));
  }

  Plant start() {
    instance.enterInitializationMode();
    instance.exitInitializationMode();
    return this;
  }

  /** Drives for a duration in s, which is a whole number of steps. */
  Plant drive(double duration, double step) {
    for (long left = Math.round(duration / step); left > 0; left--) {
      instance.doStep(instance.time(), step);
    }
    return this;
  }

  double get(String name) {
    return instance.getReal(reference(name));
  }

  private int reference(String name) {
    return instance.variables().find(name).orElseThrow().valueReference();
  }
}
