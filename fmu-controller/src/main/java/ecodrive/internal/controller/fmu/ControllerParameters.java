package ecodrive.internal.controller.fmu;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.controller.session.Road;
import ecodrive.internal.controller.session.Setup;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Tunables;
import ecodrive.internal.route.RouteReader;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.runtime.BooleanVariable;
import ecodrive.internal.runtime.Context;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.runtime.StringVariable;
import ecodrive.internal.runtime.Variables;
import ecodrive.internal.text.TextFile;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** The controller FMU's parameters, and the choices that their values stand for. */
final class ControllerParameters {
  private static final String MODES = "planned, sampled, polynomial, coasting or cruise";
  private static final String ACTUATIONS = "force, pedals, acceleration or speed";

  private final StringVariable routeId;
  private final StringVariable routeFile;
  private final BooleanVariable useElevation;
  private final StringVariable mode;
  private final StringVariable actuation;
  private final StringVariable memoryDirectory;
  private final BooleanVariable learn;
  private final BooleanVariable storeAtTerminate;
  private final StringVariable powertrainFile;
  private final BooleanVariable pulseAndGlide;
  private final Map<Parameter, DoubleSupplier> numbers = new EnumMap<>(Parameter.class);
  private final Map<VehicleParameter, DoubleSupplier> vehicle =
      new EnumMap<>(VehicleParameter.class);

  ControllerParameters(Variables variables) {
    routeId =
        variables.stringParameter(
            14,
            "route.id",
            Setup.DEFAULT_ROUTE_ID,
            "With the length, tells one road's memory from another's");
    routeFile =
        variables.stringParameter(
            15,
            "route.file",
            "",
            "If set, gives the length, the speed limits and the stops; relative to the host's"
                + " working directory");
    useElevation =
        variables.booleanParameter(
            16,
            "route.useElevation",
            false,
            "Start from the elevation in route.file, or that of the built-in commute, so that"
                + " trip 1 is already planned");
    mode =
        variables.stringParameter(
            17,
            "controller.mode",
            Settings.DEFAULT.mode().name().toLowerCase(Locale.ROOT),
            "One of " + MODES);
    memoryDirectory =
        variables.stringParameter(
            18,
            "memory.directory",
            "ecodrive-memory",
            "Folder of stored trips, relative to the host's working directory; empty keeps"
                + " nothing");
    learn =
        variables.booleanParameter(
            19, "memory.learn", true, "False uses the memory and leaves it unchanged");
    storeAtTerminate =
        variables.booleanParameter(
            65,
            "memory.storeAtTerminate",
            false,
            "True stores the trip in fmi2Terminate and not at arrival, so that no step writes a"
                + " file");
    powertrainFile =
        variables.stringParameter(
            44,
            "powertrain.file",
            "",
            "Energy map, relative to the host's working directory; empty is the six"
                + " fuel coefficients");
    pulseAndGlide =
        variables.tunableBoolean(
            67,
            "comfort.pulseAndGlide",
            true,
            "False never varies the speed for the engine's sake alone");
    actuation =
        variables.stringParameter(
            72,
            "controller.actuation",
            Settings.DEFAULT.actuation().name().toLowerCase(Locale.ROOT),
            "Which outputs the vehicle obeys: " + ACTUATIONS);
    declareNumbers(variables);
  }

  private void declareNumbers(Variables variables) {
    for (Parameter parameter : Parameter.values()) {
      numbers.put(parameter, declare(variables, parameter));
    }
    for (VehicleParameter p : VehicleParameter.values()) {
      vehicle.put(
          p,
          variables.realParameter(
                  valueReference(p),
                  p.key(),
                  p.unit(),
                  p.defaultValue(),
                  p.min(),
                  p.max(),
                  p.description())
              ::get);
    }
  }

  Setup setup(Context context) {
    String file = powertrainFile.get();
    return setup(
        context,
        file.isEmpty() ? vehicle() : vehicle().with(EnergyMaps.read(context.resolve(file))));
  }

  /** A saved state holds the energy map itself, so the file is not read again. */
  Setup setupToRestore(Context context) {
    return setup(context, vehicle());
  }

  private Setup setup(Context context, Vehicle declared) {
    String directory = memoryDirectory.get();
    return new Setup(
        Parameter.settings(
            declared,
            chosen("controller.mode", mode, Mode.values(), MODES),
            chosen("controller.actuation", actuation, Actuation.values(), ACTUATIONS),
            pulseAndGlide.get(),
            this::number),
        routeId.get(),
        directory.isBlank() ? null : context.resolve(directory),
        learn.get(),
        storeAtTerminate.get());
  }

  /**
   * The start, if the host has told it: by parameter, or else by the inputs. Inputs that are still
   * 0 may not have their first values yet.
   */
  Optional<Start> start(Start byInputs) {
    double position = number(Parameter.START_POSITION);
    double speed = number(Parameter.START_SPEED);
    Start start =
        new Start(
            position >= 0 ? position : byInputs.position(), speed > 0 ? speed : byInputs.speed());
    return position >= 0 || !start.equals(Start.AT_ORIGIN) ? Optional.of(start) : Optional.empty();
  }

  Tunables tunables() {
    return Parameter.tunables(this::number, pulseAndGlide.get());
  }

  Road road(Context context) {
    String file = routeFile.get();
    if (file.isEmpty()) {
      return Road.ofLength(number(Parameter.ROUTE_LENGTH), useElevation.get());
    }
    RouteReading reading = RouteReader.read(context.resolve(file));
    reading.notes().forEach(note -> context.log(LogCategory.EVENT, "route.file: " + note));
    return new Road(reading.route(), useElevation.get());
  }

  private Vehicle vehicle() {
    return Vehicle.of(p -> Objects.requireNonNull(vehicle.get(p)).getAsDouble());
  }

  private static <E extends Enum<E>> E chosen(
      String name, StringVariable variable, E[] choices, String listed) {
    for (E known : choices) {
      if (known.name().equalsIgnoreCase(variable.get().strip())) {
        return known;
      }
    }
    throw new IllegalArgumentException(
        name + " is " + TextFile.quote(variable.get()) + ", but must be " + listed);
  }

  private double number(Parameter parameter) {
    return Objects.requireNonNull(numbers.get(parameter)).getAsDouble();
  }

  private static DoubleSupplier declare(Variables variables, Parameter p) {
    if (p.isInteger()) {
      return variables.integerParameter(
              p.valueReference(),
              p.key(),
              (int) p.defaultValue(),
              (int) p.min(),
              (int) p.max(),
              p.description())
          ::get;
    }
    if (p.isTunable()) {
      return variables.tunableParameter(
              p.valueReference(),
              p.key(),
              p.unit(),
              p.defaultValue(),
              p.min(),
              p.max(),
              p.description())
          ::get;
    }
    return variables.realParameter(
            p.valueReference(),
            p.key(),
            p.unit(),
            p.defaultValue(),
            p.min(),
            p.max(),
            p.description())
        ::get;
  }

  private static int valueReference(VehicleParameter parameter) {
    return switch (parameter) {
      case MASS -> 29;
      case ROLLING_COEFFICIENT -> 30;
      case FRONTAL_AREA -> 31;
      case DRAG_COEFFICIENT -> 32;
      case AIR_DENSITY -> 33;
      case FORCE_TIME_CONSTANT -> 34;
      case MAX_FORCE -> 35;
      case MIN_FORCE -> 36;
      case FUEL_B0 -> 37;
      case FUEL_B1 -> 38;
      case FUEL_B2 -> 39;
      case FUEL_C0 -> 40;
      case FUEL_C1 -> 41;
      case FUEL_C2 -> 42;
      case MAX_POWER -> 43;
    };
  }
}
