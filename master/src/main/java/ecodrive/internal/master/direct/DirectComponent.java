package ecodrive.internal.master.direct;

import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variable;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The model of an ecodrive FMU in this JVM, behind the same state machine as in the FMU. */
public final class DirectComponent implements Component {
  private final String name;
  private final Supplier<? extends Model> models;
  private final Consumer<String> warnings;
  private final Map<String, Port> ports = new LinkedHashMap<>();

  public DirectComponent(Supplier<? extends Model> models, String name, Consumer<String> warnings) {
    this.name = name;
    this.models = models;
    this.warnings = warnings;
    models.get().variables().all().forEach(variable -> ports.put(variable.name(), port(variable)));
  }

  private static Port port(Variable variable) {
    Port.Role role = Port.Role.valueOf(variable.causality().name());
    return new Port(
        variable.name(),
        role,
        Port.Type.valueOf(variable.typeName().toUpperCase(Locale.ROOT)),
        role == Port.Role.OUTPUT ? "" : variable.start().toString(),
        variable instanceof RealVariable real ? real.unit() : "");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Map<String, Port> ports() {
    return ports;
  }

  @Override
  public Slave start(Map<String, String> parameters) {
    DirectSlave slave = new DirectSlave(name, new Instance(models, this::log), ports);
    slave.initialize(parameters);
    return slave;
  }

  private void log(LogCategory category, String message) {
    if (category == LogCategory.WARNING) {
      warnings.accept(name + ": " + message);
    }
  }

  @Override
  public void close() {}
}
