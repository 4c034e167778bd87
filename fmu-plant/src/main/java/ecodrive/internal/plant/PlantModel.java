package ecodrive.internal.plant;

import ecodrive.internal.route.RouteReader;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.runtime.Context;
import ecodrive.internal.runtime.IntegerVariable;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.StringVariable;
import ecodrive.internal.runtime.Variables;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.internal.vehicle.driveline.Driveline;
import ecodrive.internal.vehicle.driveline.DrivelineMotion;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.internal.vehicle.driveline.file.DrivelineFile;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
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

/** The plant FMU: a vehicle's {@link Dynamics} along a route. */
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
  private final IntegerVariable gearRequest =
      variables.integerInput(
          31,
          "gearRequest",
          0,
          0,
          Gearbox.MOST_GEARS,
          "From 1, and obeyed as far as the engine allows; 0 leaves it to the gearbox");
  private final IntegerVariable coastRequest =
      variables.integerInput(
          32,
          "coastRequest",
          0,
          0,
          2,
          "0 in gear; 1 neutral; 2 neutral with the engine stopped. It outranks gearRequest");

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
  private final IntegerVariable gear =
      variables.integerOutput(
          33, "gear", 0, Gearbox.MOST_GEARS, "From 1; 0 in neutral, or with no driveline");
  private final RealVariable engineSpeed =
      variables.realOutput(
          34, "engineSpeed", "rad/s", 0, 1e9, "0 while it is stopped, or with no driveline");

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
  private final StringVariable drivelineFile =
      variables.stringParameter(
          30,
          "driveline.file",
          "",
          "Engine and gearbox, in place of powertrain.file and fuel.*; relative to the host's"
              + " working directory");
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
  private final BodyParameters body = new BodyParameters(variables);

  /**
   * What the files and the parameters gave.
   *
   * @param unset the parameters that a driveline's description may give. A saved state holds them,
   *     since some hosts write every parameter again with each step.
   */
  private record Drive(
      Slope slope,
      double length,
      Dynamics dynamics,
      long routeFingerprint,
      long powertrainFingerprint,
      List<String> unset) {}

  private @Nullable Drive drive;

  /** Where to warn of a brake force of the wrong sign; null once that is done. */
  private @Nullable Context unwarned;

  private double lastSine = Double.NaN;

  public PlantModel() {}

  @Override
  public Variables variables() {
    return variables;
  }

  @Override
  public void initialize(Context context, double startTime) {
    drive = load(context, isGeared() ? body.unset() : List.of());
    if (startPosition.get() >= drive.length()) {
      throw new IllegalArgumentException(
          "trip.startPosition is "
              + Decimals.exact(startPosition.get())
              + " m, but the road ends at "
              + Decimals.rounded(drive.length(), 3)
              + " m");
    }
    publish(drive, drive.dynamics().startAt(startPosition.get(), startSpeed.get()));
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
    Dynamics.Commands commands =
        new Dynamics.Commands(
            tractionForce.get(),
            brakeForce.get(),
            gearRequest.get(),
            CoastRequest.of(coastRequest.get()));
    publish(running, running.dynamics().advance(commands, stepSize));
  }

  @Override
  public void save(DataOutput out) throws IOException {
    Drive running = Objects.requireNonNull(drive);
    out.writeLong(running.routeFingerprint());
    if (!energyFile().isEmpty()) {
      out.writeLong(running.powertrainFingerprint());
    }
    if (isGeared()) {
      out.writeUTF(String.join(" ", running.unset()));
    }
    running.dynamics().save(out);
  }

  @Override
  public void restore(Context context, DataInput in) throws IOException {
    long savedRoute = in.readLong();
    long savedPowertrain = energyFile().isEmpty() ? 0 : in.readLong();
    String names = isGeared() ? in.readUTF() : "";
    List<String> unset = names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
    if (drive == null
        || drive.routeFingerprint() != savedRoute
        || drive.powertrainFingerprint() != savedPowertrain
        || !drive.unset().equals(unset)) {
      drive = load(context, unset);
    }
    if (drive.routeFingerprint() != savedRoute) {
      throw new IOException("the route '" + routeFile.get() + "' has changed since");
    }
    if (drive.powertrainFingerprint() != savedPowertrain) {
      String kind = isGeared() ? "driveline" : "map";
      throw new IOException("the " + kind + " '" + energyFile() + "' has changed since");
    }
    for (RealVariable state : List.of(position, speed, wheelForce, fuelUsed, batteryEnergy)) {
      if (state.get() < state.min() || state.get() > state.max()) {
        throw new IOException("its " + state.name() + " is " + state.get());
      }
    }
    MotionState saved =
        new MotionState(
            position.get(), speed.get(), wheelForce.get(), fuelUsed.get(), batteryEnergy.get());
    drive.dynamics().restore(saved, in);
    lastSine = Double.NaN;
  }

  private boolean isGeared() {
    return !drivelineFile.get().isEmpty();
  }

  /** The file that gives the energy use; empty where the six coefficients do. */
  private String energyFile() {
    return isGeared() ? drivelineFile.get() : powertrainFile.get();
  }

  private Drive load(Context context, List<String> unset) {
    unwarned = context;
    Route route = route(context);
    Slope slope = Slope.of(route::sineAt, route::nextPointAfter);
    Dynamics dynamics;
    long fingerprint;
    if (isGeared()) {
      DrivelineFile file = DrivelineFile.read(context.resolve(drivelineFile.get()));
      Vehicle vehicle = body.vehicle(bodyFrom(file, unset, context));
      Driveline driveline = file.driveline();
      dynamics =
          new GearedDynamics(new DrivelineMotion(vehicle, driveline, slope), driveline.gears());
      fingerprint = file.checksum();
    } else {
      Vehicle vehicle = body.vehicle(Map.of());
      if (!powertrainFile.get().isEmpty()) {
        vehicle = vehicle.with(EnergyMaps.read(context.resolve(powertrainFile.get())));
      }
      dynamics = new GearlessDynamics(new Motion(vehicle, slope));
      fingerprint = vehicle.energyMap().map(Fingerprints::of).orElse(0L);
    }
    return new Drive(slope, route.length(), dynamics, Fingerprints.of(route), fingerprint, unset);
  }

  /** The values of a description's body that no parameter overrides. The log tells of each. */
  private static Map<VehicleParameter, Double> bodyFrom(
      DrivelineFile file, List<String> unset, Context context) {
    Map<VehicleParameter, Double> taken = new EnumMap<>(VehicleParameter.class);
    file.body()
        .forEach(
            (parameter, value) -> {
              String given = parameter.key() + " of " + Decimals.rounded(value, 6);
              if (unset.contains(parameter.key())) {
                taken.put(parameter, value);
                context.log(LogCategory.EVENT, "driveline.file gives a " + given);
              } else {
                context.log(LogCategory.EVENT, "the parameter overrides driveline.file's " + given);
              }
            });
    return taken;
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

  private void publish(Drive running, Dynamics.Readings readings) {
    MotionState state = readings.motion();
    position.set(state.position());
    speed.set(state.speed());
    wheelForce.set(state.wheelForce());
    fuelUsed.set(state.fuelUsed());
    batteryEnergy.set(state.batteryEnergy());
    batteryPower.set(readings.batteryPower());
    acceleration.set(readings.acceleration());
    fuelRate.set(readings.fuelRate());
    gear.set(readings.gear());
    engineSpeed.set(readings.engineSpeed());
    double sine = running.slope().sineAt(state.position());
    if (sine != lastSine) {
      lastSine = sine;
      grade.set(StrictMath.asin(sine));
    }
  }
}
