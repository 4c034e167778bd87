package ecodrive.internal.master.setup;

import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Names;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.vehicle.driveline.file.DrivelineFile;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The parameters of both models. A later value replaces an earlier one. */
public record Settings(Side controller, Side plant) {
  public static final String ROUTE_FILE = "route.file";
  public static final String DEADLINE = "trip.deadline";
  public static final String MODE = "controller.mode";
  public static final String SAMPLE_TIME = "controller.sampleTime";
  public static final String MEMORY = "memory.directory";
  public static final String LEARN = "memory.learn";
  public static final String USE_ELEVATION = "route.useElevation";
  public static final String START_POSITION = "trip.startPosition";

  public static final String POWERTRAIN_FILE = "powertrain.file";
  public static final String DRIVELINE_FILE = "driveline.file";
  public static final String CRUISE = "cruise";
  public static final String COASTING = "coasting";

  private static final String START_SPEED = "trip.startSpeed";
  private static final String CONTROLLER_PREFIX = "controller:";
  private static final String PLANT_PREFIX = "plant:";

  /** Every parameter at its default. */
  public static Settings of(Component controller, Component plant) {
    return new Settings(new Side(controller.ports(), Map.of()), new Side(plant.ports(), Map.of()));
  }

  /** A copy with this value on each side that has the parameter. */
  public Settings with(String name, String text) {
    return new Settings(controller.with(name, text), plant.with(name, text));
  }

  /** A copy with this value in the controller alone. */
  public Settings withController(String name, String text) {
    return new Settings(controller.with(name, text), plant);
  }

  /**
   * A copy whose controller is told where the plant starts, and so can refuse a deadline at once.
   *
   * @throws IllegalArgumentException if a start along the road was set that the plant cannot take
   */
  public Settings withStartOfPlant() {
    if (plant.hasParameter(START_POSITION) && plant.hasParameter(START_SPEED)) {
      return withController(START_POSITION, plant.text(START_POSITION))
          .withController(START_SPEED, plant.text(START_SPEED));
    }
    if (controller.number(START_POSITION) > 0) {
      throw new IllegalArgumentException(
          "--set: this plant has no parameter " + START_POSITION + ", and starts at 0");
    }
    return withController(START_POSITION, "0");
  }

  /** The controller takes any letter case, but the name also goes into file names and cells. */
  public String mode() {
    return controller.text(MODE).strip().toLowerCase(Locale.ROOT);
  }

  /** A copy whose controller knows nothing of the road, and stores nothing. */
  public Settings withoutLearning() {
    return withController(MEMORY, "").withController(USE_ELEVATION, "false");
  }

  /** A copy for the {@code cruise} trip that savings are measured against. */
  public Settings asBaseline() {
    return asBaseline(CRUISE);
  }

  /** A copy for a baseline of this mode. All else stays, the comfort band too. */
  public Settings asBaseline(String mode) {
    return withoutLearning().withController(MODE, mode);
  }

  /** A copy whose controller is told neither a map nor fuel coefficients. */
  public Settings withoutDeclaredPowertrain() {
    return new Settings(
        controller.without(name -> name.equals(POWERTRAIN_FILE) || name.startsWith("fuel.")),
        plant);
  }

  /**
   * A copy with one {@code --set [controller:|plant:]NAME=VALUE}.
   *
   * @throws IllegalArgumentException if there is no such parameter, or the value does not suit it
   */
  public Settings withAssignment(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new IllegalArgumentException(
          "--set " + TextFile.quote(assignment) + " is not NAME=VALUE, such as vehicle.mass=1600");
    }
    String target = assignment.substring(0, equals).strip();
    String text = assignment.substring(equals + 1).strip();
    if (target.startsWith(CONTROLLER_PREFIX)) {
      String name = target.substring(CONTROLLER_PREFIX.length());
      requireKnown(name, "the controller has no", List.of(controller));
      return withController(name, text);
    }
    if (target.startsWith(PLANT_PREFIX)) {
      String name = target.substring(PLANT_PREFIX.length());
      requireKnown(name, "the plant has no", List.of(plant));
      return new Settings(controller, plant.with(name, text));
    }
    requireKnown(target, "there is no", List.of(controller, plant));
    Settings next = with(target, text);
    return target.equals(DRIVELINE_FILE) && !text.isEmpty() ? next.withBodyOf(text) : next;
  }

  /** The plant takes from a driveline's description what is not set, so the controller must too. */
  private Settings withBodyOf(String driveline) {
    Settings settings = this;
    for (Map.Entry<VehicleParameter, Double> stated :
        DrivelineFile.read(Path.of(driveline)).body().entrySet()) {
      String name = stated.getKey().key();
      String value = Decimals.exact(stated.getValue());
      settings =
          new Settings(
              controller.isSet(name) ? settings.controller : settings.controller.with(name, value),
              plant.isSet(name) ? settings.plant : settings.plant.with(name, value));
    }
    return settings;
  }

  private void requireKnown(String name, String lacking, List<Side> sides) {
    if (sides.stream().anyMatch(side -> side.hasParameter(name))) {
      return;
    }
    String message = "--set: " + lacking + " parameter " + TextFile.quote(name);
    throw new IllegalArgumentException(message + advice(name, sides));
  }

  private String advice(String name, List<Side> sides) {
    if (controller.hasParameter(name) || plant.hasParameter(name)) {
      return "; it belongs to the " + (plant.hasParameter(name) ? "plant" : "controller");
    }
    if (Stream.of(controller, plant).anyMatch(side -> side.ports().containsKey(name))) {
      return "; it is a variable that the run itself sets or computes";
    }
    if (name.contains(":")) {
      return "; the prefixes are " + CONTROLLER_PREFIX + " and " + PLANT_PREFIX;
    }
    List<String> known =
        sides.stream().flatMap(side -> side.parameterNames().stream()).distinct().toList();
    return Names.suggest(name, known, "docs/variables.md lists the parameters");
  }
}
