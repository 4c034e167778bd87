package ecodrive.internal.master.plant;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One trip of a {@link MappedPlant}: steps it, and stands in for the signals that it lacks. */
final class MappedSlave implements Slave {
  /** Below this distance in m, a step's mean grade is lost in rounding. */
  private static final double SHORTEST_RUN = 0.01;

  /** How far from zero, in m, a trip may start. */
  private static final double START_TOLERANCE = 5;

  /**
   * What a trip needs beside the plant.
   *
   * @param standIn gives the force lag and the energy model, where the plant has no such outputs
   * @param road gives the grade, where the plant takes it as an input
   * @param start where along the road the plant's parameters put it, in m
   * @param longestStep of the plant, in s
   * @param signedBrake if the plant's brake needs that help
   */
  record Setup(
      Vehicle standIn,
      Route road,
      double start,
      double longestStep,
      @Nullable SignedBrake signedBrake) {}

  private final PlantSignals plant;
  private final Wiring wiring;
  private final Setup setup;
  private final Powertrain powertrain;
  private final Meter fuel;
  private final Meter battery;
  private final Map<String, Port> ports = new LinkedHashMap<>();
  private final Map<String, Double> commands = new HashMap<>();
  private double position;
  private double speed;
  private double wheelForce;

  MappedSlave(PlantSignals plant, Wiring wiring, Setup setup) {
    this.plant = plant;
    this.wiring = wiring;
    this.setup = setup;
    speed = plant.readOr(Signal.SPEED, 0);
    position = plant.readOr(Signal.POSITION, setup.start());
    wheelForce = plant.readOr(Signal.WHEEL_FORCE, 0);
    powertrain = Powertrain.of(setup.standIn());
    fuel = new Meter(plant, Signal.FUEL_USED, Signal.FUEL_RATE);
    battery = new Meter(plant, Signal.BATTERY_ENERGY, Signal.BATTERY_POWER);
    if (Math.abs(position - setup.start()) > START_TOLERANCE) {
      throw plant.problem(
          "its position starts at %s m, not at %s; give position an offset in the mapping"
              .formatted(Decimals.rounded(position, 3), Decimals.rounded(setup.start(), 3)));
    }
    declarePorts();
  }

  /** An estimate is no measurement, so no force or rate is offered that the plant does not give. */
  private void declarePorts() {
    declare(Port.Role.INPUT, List.of(Signal.TRACTION_FORCE, Signal.BRAKE_FORCE));
    declare(Port.Role.INPUT, wiring.commands());
    declare(Port.Role.OUTPUT, wiring.readings().keySet());
    declare(Port.Role.OUTPUT, List.of(Signal.POSITION, Signal.FUEL_USED, Signal.BATTERY_ENERGY));
    declare(Port.Role.OUTPUT, wiring.measuresFuel() ? List.of(Signal.FUEL_RATE) : List.of());
    declare(Port.Role.OUTPUT, wiring.measuresBattery() ? List.of(Signal.BATTERY_POWER) : List.of());
  }

  private void declare(Port.Role role, Iterable<String> names) {
    names.forEach(name -> ports.put(name, new Port(name, role, Port.Type.REAL, "", "")));
  }

  @Override
  public Map<String, Port> ports() {
    return ports;
  }

  @Override
  public double get(String signal) {
    return switch (signal) {
      case Signal.POSITION -> position;
      case Signal.SPEED -> speed;
      case Signal.WHEEL_FORCE -> wheelForce;
      case Signal.FUEL_USED -> fuel.used();
      case Signal.FUEL_RATE -> fuel.rate();
      case Signal.BATTERY_ENERGY -> battery.used();
      case Signal.BATTERY_POWER -> battery.rate();
      case Signal.GRADE -> grade();
      default -> plant.readOr(signal, Double.NaN);
    };
  }

  @Override
  public void set(String signal, double value) {
    commands.put(signal, value);
  }

  @Override
  public void step(double time, double size) {
    boolean feedback = wiring.feedsBack() || setup.signedBrake() != null;
    Stepping stepping = Stepping.of(size, setup.longestStep(), feedback);
    double step = size / stepping.steps();
    for (int done = 0; done < stepping.steps(); done += stepping.stepsPerExchange()) {
      int count = Math.min(stepping.stepsPerExchange(), stepping.steps() - done);
      exchange(time + done * step, step, count);
    }
    fuel.endSample(size);
    battery.endSample(size);
  }

  /** Takes so many steps with the inputs held, and follows the plant's state. */
  private void exchange(double time, double step, int count) {
    double duration = step * count;
    Map<String, Double> given = new HashMap<>(commands);
    SignedBrake signedBrake = setup.signedBrake();
    if (signedBrake != null) {
      signedBrake.adjust(given, speed, duration);
    }
    double traction = given.getOrDefault(Signal.TRACTION_FORCE, 0.0);
    double command = traction + given.getOrDefault(Signal.BRAKE_FORCE, 0.0);
    given.put(Signal.FORCE, command);
    plant.advance(signal -> input(signal, given, duration), time, step, count);

    double speedBefore = speed;
    double forceBefore = wheelForce;
    speed = plant.readOr(Signal.SPEED, 0);
    double meanSpeed = (speedBefore + speed) / 2;
    position = plant.readOr(Signal.POSITION, position + meanSpeed * duration);
    double remaining = StrictMath.exp(-duration / setup.standIn().forceTimeConstant());
    wheelForce = plant.readOr(Signal.WHEEL_FORCE, command + (wheelForce - command) * remaining);
    double meanForce = (forceBefore + wheelForce) / 2;
    double estimate =
        wiring.hasMeter() ? 0 : powertrain.rate(Math.max(0, meanSpeed), meanForce, traction);
    fuel.advance(duration, powertrain.isElectric() ? 0 : estimate);
    battery.advance(duration, powertrain.isElectric() ? estimate : 0);
    if (signedBrake != null) {
      signedBrake.observe(speed - speedBefore, duration);
    }
  }

  private double input(String signal, Map<String, Double> given, double duration) {
    return switch (signal) {
      case Signal.SPEED -> speed;
      case Signal.POSITION -> position;
      case Signal.GRADE -> meanGrade(speed * duration);
      case Signal.SLOPE -> StrictMath.tan(meanGrade(speed * duration));
      default -> given.getOrDefault(signal, 0.0);
    };
  }

  /** The road angle in rad over the next so many m. Held for a step, it gives the right climb. */
  private double meanGrade(double run) {
    Route road = setup.road();
    if (run < SHORTEST_RUN) {
      return StrictMath.asin(road.sineAt(position));
    }
    return StrictMath.asin((road.elevationAt(position + run) - road.elevationAt(position)) / run);
  }

  private double grade() {
    if (wiring.feedsGrade()) {
      return meanGrade(0);
    }
    return plant.readOr(Signal.GRADE, StrictMath.atan(plant.readOr(Signal.SLOPE, Double.NaN)));
  }

  @Override
  public void close() {
    plant.close();
  }
}
