package ecodrive.internal.master.plant;

import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.text.TextFile;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A user's plant, made to look like ecodrive's own. Beside its own parameters it has those of ours
 * that are mapped to one of them, and those that the master needs to stand in for a missing signal.
 */
public final class MappedPlant implements Component {
  private static final int MOST_MEGABYTES = 1;

  private final Component fmu;
  private final Wiring wiring;
  private final Map<String, Port> ports = new LinkedHashMap<>();

  MappedPlant(Component fmu, Wiring wiring) {
    this.fmu = fmu;
    this.wiring = wiring;
    for (Port port : fmu.ports().values()) {
      // An input that nothing drives, such as an ignition switch, can be set once.
      boolean free = port.role() == Port.Role.INPUT && !wiring.writes(port);
      Port.Role role = free ? Port.Role.PARAMETER : port.role();
      ports.put(port.name(), new Port(port.name(), role, port.type(), port.start(), port.unit()));
    }
    if (wiring.feedsGrade() || wiring.parameters().containsKey(Settings.ROUTE_FILE)) {
      offer(Settings.ROUTE_FILE, Port.Type.STRING, "", "");
    }
    if (!wiring.hasMeter() || wiring.parameters().containsKey(Settings.POWERTRAIN_FILE)) {
      offer(Settings.POWERTRAIN_FILE, Port.Type.STRING, "", "");
    }
    for (VehicleParameter parameter : VehicleParameter.values()) {
      if (wiring.parameters().containsKey(parameter.key()) || standsInWith(parameter)) {
        offer(
            parameter.key(),
            Port.Type.REAL,
            Double.toString(parameter.defaultValue()),
            parameter.unit());
      }
    }
  }

  /** A mapped parameter starts as the plant's own does, and any other as the master's stand-in. */
  private void offer(String name, Port.Type type, String standInStart, String unit) {
    Link link = wiring.parameters().get(name);
    String start = link == null ? standInStart : link.start();
    ports.put(name, new Port(name, Port.Role.PARAMETER, type, start, unit));
  }

  private boolean standsInWith(VehicleParameter parameter) {
    return parameter == VehicleParameter.FORCE_TIME_CONSTANT
        ? !wiring.has(Signal.WHEEL_FORCE)
        : parameter.key().startsWith("fuel.") && !wiring.hasMeter();
  }

  /** The FMU behind the mapping of a file and of further lines. A failure closes it. */
  public static Component open(Component fmu, @Nullable Path file, List<String> lines) {
    try {
      return new MappedPlant(fmu, wire(fmu, file, lines));
    } catch (RuntimeException e) {
      fmu.close();
      throw e;
    }
  }

  private static Wiring wire(Component fmu, @Nullable Path file, List<String> lines) {
    Mapping mapping = new Mapping(fmu.ports());
    if (file != null) {
      mapping.addFile(TextFile.read(file, MOST_MEGABYTES));
    }
    lines.forEach(mapping::addOption);
    try {
      return Wiring.of(mapping.links(), fmu.ports());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(fmu.name() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public String name() {
    return fmu.name();
  }

  @Override
  public Map<String, Port> ports() {
    return ports;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add("Plant: " + Path.of(name()).getFileName() + ".");
    if (!ports.containsKey(Settings.ROUTE_FILE)) {
      notes.add("The plant takes no grade and no route.file, so it drives a road of its own.");
    }
    if (!wiring.has(Signal.POSITION)) {
      notes.add("The plant gives no position, so it is integrated from the speed.");
    }
    if (!wiring.has(Signal.WHEEL_FORCE)) {
      notes.add("The plant gives no wheelForce, so it is estimated from the commands.");
    }
    if (!wiring.hasMeter()) {
      notes.add(
          "The plant gives no fuelUsed, fuelRate, batteryEnergy or batteryPower,"
              + " so its energy comes from ecodrive's own model.");
    }
    for (Signal signal : List.of(Signal.BATTERY_ENERGY, Signal.BATTERY_POWER)) {
      if (!wiring.measuresBattery() && ports.containsKey(signal.key())) {
        notes.add(
            "The plant's %s is not an output in %s, so it is not used; map it with a scale."
                .formatted(signal.key(), signal.unit()));
      }
    }
    return notes;
  }

  @Override
  public Slave start(Map<String, String> parameters) {
    Vehicle standIn =
        Vehicle.of(
            parameter ->
                standsInWith(parameter) && parameters.containsKey(parameter.key())
                    ? number(parameter.key(), parameters)
                    : parameter.defaultValue());
    String map = parameters.getOrDefault(Settings.POWERTRAIN_FILE, "");
    if (!wiring.hasMeter() && !map.isEmpty()) {
      standIn = standIn.with(EnergyMaps.read(Path.of(map)));
    }
    String file = parameters.getOrDefault(Settings.ROUTE_FILE, "");
    Route road =
        file.isEmpty() || !wiring.feedsGrade() ? Routes.builtIn() : Routes.read(Path.of(file));
    Side given = new Side(ports, parameters);
    double start =
        given.hasParameter(Settings.START_POSITION) ? given.number(Settings.START_POSITION) : 0;
    try {
      return new MappedSlave(
          name(), fmu.start(translated(parameters)), wiring, standIn, road, start);
    } catch (IllegalStateException e) {
      throw MappedSlave.unusable(e);
    }
  }

  /** The parameters that the FMU itself has, under its names and in its units. */
  private Map<String, String> translated(Map<String, String> parameters) {
    Map<String, String> theirs = new LinkedHashMap<>();
    parameters.forEach(
        (name, text) -> {
          Link link = wiring.parameters().get(name);
          Port port = fmu.ports().get(name);
          if (link != null) {
            theirs.put(
                link.port().name(),
                link.isPlain() ? text : Double.toString(link.toTheirs(number(name, parameters))));
          } else if (port != null
              && (port.role() == Port.Role.PARAMETER || port.role() == Port.Role.INPUT)) {
            theirs.put(name, text);
          }
        });
    return theirs;
  }

  private double number(String name, Map<String, String> parameters) {
    return Objects.requireNonNull(ports.get(name)).parse(parameters.getOrDefault(name, ""));
  }

  @Override
  public void close() {
    fmu.close();
  }
}
