package ecodrive.internal.master.plant;

import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.text.Decimals;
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
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A user's plant, made to look like ecodrive's own. Beside its own parameters it has those of ours
 * that are mapped to one of them, and those that the master needs to stand in for a missing signal.
 */
public final class MappedPlant implements Component {
  private static final int MOST_MEGABYTES = 1;

  /** The shortest step in s that is taken from a model description, where it may be a solver's. */
  private static final double SHORTEST_DECLARED_STEP = 1e-4;

  private final Component fmu;
  private final Wiring wiring;
  private final Map<String, Port> ports = new LinkedHashMap<>();
  private final List<String> findings = new ArrayList<>();
  private double longestStep = Double.POSITIVE_INFINITY;

  /** What the controller is told of the vehicle, if the plant's brake is a signed force. */
  private @Nullable Vehicle withSignedBrake;

  MappedPlant(Component fmu, Wiring wiring) {
    this.fmu = fmu;
    this.wiring = wiring;
    for (Port port : fmu.ports().values()) {
      // An input that nothing drives, such as an ignition switch, can be set once.
      boolean free = port.role() == Port.Role.INPUT && !wiring.feeds().containsKey(port.name());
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
    Equation.Parameter link = wiring.parameters().get(name);
    String start = link == null ? standInStart : link.start();
    ports.put(name, new Port(name, Port.Role.PARAMETER, type, start, unit));
  }

  private boolean standsInWith(VehicleParameter parameter) {
    return parameter == VehicleParameter.FORCE_TIME_CONSTANT
        ? !wiring.has(Signal.WHEEL_FORCE)
        : parameter.key().startsWith("fuel.") && !wiring.hasMeter();
  }

  /**
   * The FMU behind the mapping of a file and of further lines. It owns the FMU from then on.
   *
   * @param controller whose inputs and outputs the mapping may name
   */
  public static MappedPlant of(
      Component fmu, Component controller, @Nullable Path file, List<String> lines) {
    Mapping mapping = new Mapping(fmu.ports(), Signal.all(controller.ports()));
    if (file != null) {
      mapping.addFile(TextFile.read(file, MOST_MEGABYTES));
    }
    lines.forEach(mapping::addOption);
    try {
      return new MappedPlant(fmu, mapping.wiring());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(fmu.name() + ": " + e.getMessage(), e);
    }
  }

  /**
   * Chooses the plant's step and tries its brake, before the first trip.
   *
   * @param step the longest that the user allows, in s
   * @return the settings, with the controller told which of its outputs the plant obeys
   */
  public Settings prepare(Settings settings, OptionalDouble step) {
    Side controller = settings.controller();
    double sample = controller.checked(Parameter.SAMPLE_TIME);
    if (step.orElse(0) > sample) {
      throw new IllegalArgumentException(
          "--plant-step is longer than %s, %s s"
              .formatted(Settings.SAMPLE_TIME, Decimals.rounded(sample, 6)));
    }
    Settings told = withActuation(settings);
    longestStep = step.orElse(Math.max(SHORTEST_DECLARED_STEP, fmu.stepSize().orElse(sample)));
    Vehicle vehicle = Vehicle.of(parameter -> controller.number(parameter.key()));
    if (hasSignedBrake(settings.plant().values(), vehicle, sample)) {
      withSignedBrake = vehicle;
      findings.add(
          "The plant's brake pushes a standing vehicle backwards,"
              + " so near standstill ecodrive gives only the force that holds it.");
    }
    if (step.isEmpty()
        && fmu.stepSize().isEmpty()
        && (withSignedBrake != null || wiring.feedsBack())) {
      longestStep = Stepping.FEEDBACK_STEP;
    }
    int steps = Stepping.of(sample, longestStep, false).steps();
    if (steps > 1) {
      findings.add("The plant is stepped every " + Decimals.rounded(sample / steps, 9) + " s.");
    }
    return told;
  }

  private Settings withActuation(Settings settings) {
    String mapped = wiring.actuation().key();
    String set = settings.controller().values().getOrDefault(Actuation.PARAMETER, mapped).strip();
    for (Actuation actuation : Actuation.values()) {
      if (actuation.key().equalsIgnoreCase(set)
          && !set.equalsIgnoreCase(mapped)
          && !wiring.has(actuation.drive())) {
        throw new IllegalArgumentException(
            "%s is %s, but the mapping gives the plant no %s"
                .formatted(Actuation.PARAMETER, set, actuation.drive()));
      }
    }
    return settings.withController(Actuation.PARAMETER, set);
  }

  /** A plant with a loop of its own stops by itself. */
  private boolean hasSignedBrake(Map<String, String> parameters, Vehicle vehicle, double sample) {
    if (wiring.actuation().hasOwnLoop()) {
      return false;
    }
    try (Slave trial = start(parameters)) {
      return SignedBrake.reverses(trial, vehicle.minForce(), sample);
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
      notes.add(
          "The plant gives no wheelForce, so the controller does without,"
              + " and the trace has an estimate from the commands.");
    }
    if (!wiring.hasMeter()) {
      notes.add(
          "The plant gives no fuelUsed, fuelRate, batteryEnergy or batteryPower,"
              + " so its energy comes from ecodrive's own model.");
    }
    for (String meter : List.of(Signal.BATTERY_ENERGY, Signal.BATTERY_POWER)) {
      if (!wiring.measuresBattery() && ports.containsKey(meter)) {
        notes.add(
            "The plant's %s is not an output in %s, so it is not used; map it with a scale."
                .formatted(meter, meter.equals(Signal.BATTERY_POWER) ? "W" : "J"));
      }
    }
    if (wiring.actuation() != Actuation.FORCE) {
      notes.add("The controller drives it by " + wiring.actuation().key() + ".");
    }
    if (wiring.actuation().hasOwnLoop() && !wiring.has(Signal.WHEEL_FORCE)) {
      notes.add("Its own loop hides the grade, so map wheelForce or set route.useElevation.");
    }
    notes.addAll(findings);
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
    SignedBrake brake =
        withSignedBrake == null
            ? null
            : new SignedBrake(withSignedBrake.mass(), withSignedBrake.maxForce());
    try {
      return new MappedSlave(
          new PlantSignals(name(), fmu.start(translated(parameters)), wiring),
          wiring,
          new MappedSlave.Setup(standIn, road, start, longestStep, brake));
    } catch (IllegalStateException e) {
      throw PlantSignals.unusable(e);
    }
  }

  /** The parameters that the FMU itself has, under its names and in its units. */
  private Map<String, String> translated(Map<String, String> parameters) {
    Map<String, String> theirs = new LinkedHashMap<>();
    parameters.forEach(
        (name, text) -> {
          Equation.Parameter link = wiring.parameters().get(name);
          Port port = fmu.ports().get(name);
          if (link != null) {
            theirs.put(
                link.port().name(),
                link.isPlain()
                    ? text
                    : Double.toString(link.toTheirs().evaluate(ours -> number(name, parameters))));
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
