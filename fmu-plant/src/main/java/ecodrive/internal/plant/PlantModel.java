package ecodrive.internal.plant;

import ecodrive.internal.route.RouteReader;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.runtime.Context;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.StringVariable;
import ecodrive.internal.runtime.Variables;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The plant FMU: a vehicle's {@link Motion} along a route. */
public final class PlantModel implements Model {
  private static final double MOST_FORCE = VehicleParameter.MAX_FORCE.max();
  private static final double LEAST_FORCE = VehicleParameter.MIN_FORCE.min();

  private final Variables variables =
      new Variables(
          "EcoDrivePlant",
          "Longitudinal dynamics, force lag and energy use of a road vehicle on a route");

  private final RealVariable tractionForce =
      variables.realInput(
          0,
          "tractionForce",
          "N",
          0,
          0,
          MOST_FORCE,
          "Commanded traction, cut to the limits of force and power");
  private final RealVariable brakeForce =
      variables.realInput(
          1, "brakeForce", "N", 0, LEAST_FORCE, 0, "Commanded braking, cut to limits.minForce");

  private final RealVariable position =
      variables.realOutput(2, "position", "m", 0, 1e9, "Distance along the road from its start");
  private final RealVariable speed =
      variables.realOutput(3, "speed", "m/s", 0, 1e4, "Speed along the road");
  private final RealVariable wheelForce =
      variables.realOutput(
          4,
          "wheelForce",
          "N",
          LEAST_FORCE,
          MOST_FORCE,
          "Force at the wheels, lagging the commands");
  private final RealVariable acceleration =
      variables.realOutput(5, "acceleration", "m/s2", -1e6, 1e6, "Acceleration along the road");
  private final RealVariable grade =
      variables.realOutput(
          6,
          "grade",
          "rad",
          -Math.PI / 2,
          Math.PI / 2,
          "Road angle at the vehicle; positive uphill");
  private final RealVariable fuelRate =
      variables.realOutput(7, "fuelRate", "g/s", 0, 1e6, "Fuel rate at the end of the last step");
  private final RealVariable fuelUsed =
      variables.realOutput(8, "fuelUsed", "g", 0, 1e12, "Fuel burnt since the start");
  private final RealVariable batteryPower =
      variables.realOutput(
          26, "batteryPower", "W", -1e9, 1e9, "Power from the battery, negative while it charges");
  private final RealVariable batteryEnergy =
      variables.realOutput(
          27, "batteryEnergy", "J", -1e15, 1e15, "Energy taken from the battery since the start");

  private final StringVariable routeFile =
      variables.stringParameter(
          9,
          "route.file",
          "",
          "Route file, relative to the host's working directory; empty is the built-in commute");
  private final StringVariable powertrainFile =
      variables.stringParameter(
          25,
          "powertrain.file",
          "",
          "Energy map, relative to the host's working directory; empty uses fuel.*");
  private final RealVariable startPosition =
      variables.realParameter(
          28, "trip.startPosition", "m", 0, 0, 2e6, "Where along the road the vehicle starts");
  private final RealVariable startSpeed =
      variables.realParameter(
          29,
          "trip.startSpeed",
          "m/s",
          0,
          0,
          150,
          "Its speed there, with the wheel force that holds it");
  private final Map<VehicleParameter, RealVariable> vehicleParameters =
      new EnumMap<>(VehicleParameter.class);

  private record Drive(
      Slope slope, double length, Motion motion, long routeFingerprint, long mapFingerprint) {}

  private @Nullable Drive drive;

  /** Where to warn of a brake force of the wrong sign; null once that is done. */
  private @Nullable Context unwarned;

  private double lastSine = Double.NaN;

  public PlantModel() {
    for (VehicleParameter p : VehicleParameter.values()) {
      vehicleParameters.put(
          p,
          variables.realParameter(
              valueReference(p),
              p.key(),
              p.unit(),
              p.defaultValue(),
              p.min(),
              p.max(),
              p.description()));
    }
  }

  private static int valueReference(VehicleParameter parameter) {
    return switch (parameter) {
      case MASS -> 10;
      case ROLLING_COEFFICIENT -> 11;
      case FRONTAL_AREA -> 12;
      case DRAG_COEFFICIENT -> 13;
      case AIR_DENSITY -> 14;
      case FORCE_TIME_CONSTANT -> 15;
      case MAX_FORCE -> 16;
      case MIN_FORCE -> 17;
      case FUEL_B0 -> 18;
      case FUEL_B1 -> 19;
      case FUEL_B2 -> 20;
      case FUEL_C0 -> 21;
      case FUEL_C1 -> 22;
      case FUEL_C2 -> 23;
      case MAX_POWER -> 24;
    };
  }

  @Override
  public Variables variables() {
    return variables;
  }

  @Override
  public void initialize(Context context, double startTime) {
    drive = load(context);
    if (startPosition.get() >= drive.length()) {
      throw new IllegalArgumentException(
          "trip.startPosition is "
              + Decimals.exact(startPosition.get())
              + " m, but the road ends at "
              + Decimals.rounded(drive.length(), 3)
              + " m");
    }
    drive.motion().startAt(startPosition.get(), startSpeed.get());
    publish(drive, Math.max(0, drive.motion().state().wheelForce()));
  }

  @Override
  public void step(double elapsed, double stepSize) {
    Drive running = Objects.requireNonNull(drive);
    if (brakeForce.get() > 0 && unwarned != null) {
      unwarned.log(
          LogCategory.WARNING,
          "brakeForce is " + brakeForce.get() + " N, which counts as 0: braking is negative");
      unwarned = null;
    }
    running.motion().advance(tractionForce.get(), brakeForce.get(), stepSize);
    publish(running, tractionForce.get());
  }

  /** The outputs hold the whole state of motion, and the runtime saves those. */
  @Override
  public void save(DataOutput out) throws IOException {
    Drive running = Objects.requireNonNull(drive);
    out.writeLong(running.routeFingerprint());
    if (hasMap()) {
      out.writeLong(running.mapFingerprint());
    }
  }

  @Override
  public void restore(Context context, DataInput in) throws IOException {
    long savedRoute = in.readLong();
    long savedMap = hasMap() ? in.readLong() : 0;
    if (drive == null
        || drive.routeFingerprint() != savedRoute
        || drive.mapFingerprint() != savedMap) {
      drive = load(context);
    }
    if (drive.routeFingerprint() != savedRoute) {
      throw new IOException("the route '" + routeFile.get() + "' has changed since");
    }
    if (drive.mapFingerprint() != savedMap) {
      throw new IOException("the map '" + powertrainFile.get() + "' has changed since");
    }
    for (RealVariable state : List.of(position, speed, wheelForce, fuelUsed, batteryEnergy)) {
      if (state.get() < state.min() || state.get() > state.max()) {
        throw new IOException("its " + state.name() + " is " + state.get());
      }
    }
    MotionState saved =
        new MotionState(
            position.get(), speed.get(), wheelForce.get(), fuelUsed.get(), batteryEnergy.get());
    drive.motion().restore(saved);
    lastSine = Double.NaN;
  }

  private boolean hasMap() {
    return !powertrainFile.get().isEmpty();
  }

  private Drive load(Context context) {
    unwarned = context;
    Vehicle vehicle = Vehicle.of(p -> Objects.requireNonNull(vehicleParameters.get(p)).get());
    if (hasMap()) {
      vehicle = vehicle.with(EnergyMaps.read(context.resolve(powertrainFile.get())));
    }
    Route route = route(context);
    Slope slope = Slope.of(route::sineAt, route::nextPointAfter);
    long map = vehicle.energyMap().map(Fingerprints::of).orElse(0L);
    return new Drive(
        slope, route.length(), new Motion(vehicle, slope), Fingerprints.of(route), map);
  }

  private Route route(Context context) {
    String file = routeFile.get();
    if (file.isEmpty()) {
      return Routes.builtIn();
    }
    RouteReading reading = RouteReader.read(context.resolve(file));
    reading.notes().forEach(note -> context.log(LogCategory.EVENT, "route.file: " + note));
    return reading.route();
  }

  private void publish(Drive running, double traction) {
    Motion motion = running.motion();
    MotionState state = motion.state();
    position.set(state.position());
    speed.set(state.speed());
    wheelForce.set(state.wheelForce());
    fuelUsed.set(state.fuelUsed());
    batteryEnergy.set(state.batteryEnergy());
    batteryPower.set(motion.batteryPower());
    acceleration.set(motion.acceleration());
    fuelRate.set(motion.fuelRate(traction));
    double sine = running.slope().sineAt(state.position());
    if (sine != lastSine) {
      lastSine = sine;
      grade.set(StrictMath.asin(sine));
    }
  }
}
