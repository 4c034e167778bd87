package ecodrive.controller;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.ShortestTrip;
import ecodrive.internal.controller.session.Journal;
import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.controller.session.Road;
import ecodrive.internal.controller.session.Session;
import ecodrive.internal.controller.session.Setup;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The controller for one trip, without FMI. Build a new one for each trip. It holds no file or
 * thread, so there is nothing to close; one thread may use it at a time. Units are SI.
 */
public final class EcoDriveController {
  /** In s; beyond it a time no longer resolves microseconds. */
  private static final double LATEST_TIME = 1e9;

  private final Session session;
  private final Map<Parameter, Double> numbers;
  private boolean pulseAndGlide;
  private double lastTime;
  private boolean terminated;

  private EcoDriveController(
      Session session, Map<Parameter, Double> numbers, boolean pulseAndGlide) {
    this.pulseAndGlide = pulseAndGlide;
    this.numbers = new EnumMap<>(numbers);
    this.session = session;
  }

  /** A builder with the FMU's defaults, except that it keeps no memory until given a folder. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The shortest deadline in s that could work, given the route's elevation, limits and stops.
   *
   * @param maxSpeed in m/s
   */
  public static double shortestTripTime(Vehicle vehicle, Route route, double maxSpeed) {
    return ShortestTrip.time(
        vehicle, route, Parameter.MAX_SPEED.checked(maxSpeed), Start.AT_ORIGIN, Finish.AT_REST);
  }

  /** 1 on a road's first trip. */
  public int trip() {
    return session.trip();
  }

  /**
   * The command to hold until the next call. Call at least once a sample time; between samples the
   * last command comes back. The call that finds the vehicle arrived stores the trip.
   *
   * @param time in s after the start of the trip
   * @throws IllegalArgumentException if the time goes backwards or a value is NaN, or if the first
   *     call finds the vehicle where the deadline is out of reach
   */
  public Command step(double time, Measurement measured) {
    if (terminated) {
      throw new IllegalStateException("the trip has been terminated");
    }
    if (!(time >= lastTime && time <= LATEST_TIME)) {
      throw new IllegalArgumentException(
          "the time is " + time + " s, but must be between " + lastTime + " and " + LATEST_TIME);
    }
    // The last interval is the best guess at how long the caller will hold this command.
    Command command = session.step(time, time - lastTime, measured);
    lastTime = time;
    return command;
  }

  /**
   * Ends the trip, and stores what it has seen of the road unless that has been done. It is needed
   * only for a trip that has not arrived, or with {@link Builder#storeAtTerminate}.
   */
  public void terminate() {
    if (!terminated) {
      terminated = true;
      session.terminate();
    }
  }

  /** Changes {@link Builder#deadline} on the way. One that is out of reach gives {@code LATE}. */
  public void setDeadline(double seconds) {
    tune(Map.of(Parameter.DEADLINE, seconds));
  }

  /** Changes {@link Builder#maxSpeed} on the way. A vehicle that is faster slows down smoothly. */
  public void setMaxSpeed(double metresPerSecond) {
    tune(Map.of(Parameter.MAX_SPEED, metresPerSecond));
  }

  /** Changes {@link Builder#comfortWeight} on the way. */
  public void setComfortWeight(double weight) {
    tune(Map.of(Parameter.COMFORT_WEIGHT, weight));
  }

  /** Changes {@link Builder#speedBand} on the way. */
  public void setSpeedBand(double underspeed, double overspeed) {
    tune(Map.of(Parameter.UNDERSPEED, underspeed, Parameter.OVERSPEED, overspeed));
  }

  /** Changes {@link Builder#accelerationLimits} on the way. */
  public void setAccelerationLimits(double acceleration, double deceleration) {
    tune(
        Map.of(Parameter.MAX_ACCELERATION, acceleration, Parameter.MAX_DECELERATION, deceleration));
  }

  /** Changes {@link Builder#lateralAcceleration} on the way. */
  public void setLateralAcceleration(double metresPerSecondSquared) {
    tune(Map.of(Parameter.LATERAL_ACCELERATION, metresPerSecondSquared));
  }

  /** Changes {@link Builder#maxHeadway} on the way. */
  public void setMaxHeadway(double seconds) {
    tune(Map.of(Parameter.MAX_HEADWAY, seconds));
  }

  /** Changes {@link Builder#pulseAndGlide} on the way. */
  public void setPulseAndGlide(boolean allowed) {
    pulseAndGlide = allowed;
    tune(Map.of());
  }

  /** Changes all of them, or none if one is out of its range. */
  private void tune(Map<Parameter, Double> changes) {
    changes.forEach(Parameter::checked);
    numbers.putAll(changes);
    session.tune(Parameter.tunables(p -> numbers.getOrDefault(p, p.defaultValue()), pulseAndGlide));
  }

  /** The choices for a trip. Each has the meaning and the range of its FMU parameter. */
  public static final class Builder {
    private final Map<Parameter, Double> numbers = new EnumMap<>(Parameter.class);
    private Vehicle vehicle = Settings.DEFAULT.vehicle();
    private Mode mode = Settings.DEFAULT.mode();
    private Actuation actuation = Settings.DEFAULT.actuation();
    private @Nullable Route route;
    private String routeId = Setup.DEFAULT_ROUTE_ID;
    private boolean useElevation;
    private Start start = Start.AT_ORIGIN;
    private @Nullable Path memory;
    private boolean learn = true;
    private boolean pulseAndGlide = true;
    private boolean storeAtTerminate;
    private Consumer<String> warnings = message -> log(Level.WARNING, message);

    private Builder() {}

    public Builder vehicle(Vehicle vehicle) {
      this.vehicle = Objects.requireNonNull(vehicle, "vehicle");
      return this;
    }

    public Builder mode(Mode mode) {
      this.mode = Objects.requireNonNull(mode, "mode");
      return this;
    }

    /** Which of a command's values the vehicle obeys. All of them are always given. */
    public Builder actuation(Actuation actuation) {
      this.actuation = Objects.requireNonNull(actuation, "actuation");
      return this;
    }

    /** Gives the length, the speed limits and the stops; the grade only with useElevation. */
    public Builder route(Route route) {
      this.route = Objects.requireNonNull(route, "route");
      return this;
    }

    /** Where the trip ends, unless a route is given. */
    public Builder routeLength(double metres) {
      return set(Parameter.ROUTE_LENGTH, metres);
    }

    /** With the length, tells one road's memory from another's. */
    public Builder routeId(String routeId) {
      this.routeId = Objects.requireNonNull(routeId, "routeId");
      return this;
    }

    /** Whether to start from the route's elevation, so that trip 1 is already planned. */
    public Builder useElevation(boolean useElevation) {
      this.useElevation = useElevation;
      return this;
    }

    /**
     * Where along the road and how fast the trip begins; by default at rest at 0. The deadline is
     * judged from there. A first step that finds the vehicle elsewhere judges and plans again.
     */
    public Builder start(double position, double speed) {
      start =
          new Start(
              Parameter.START_POSITION.checked(position), Parameter.START_SPEED.checked(speed));
      return this;
    }

    /** Above 0, the trip ends on passing the end at this speed. */
    public Builder endSpeed(double metresPerSecond) {
      return set(Parameter.END_SPEED, metresPerSecond);
    }

    /** A standstill this near to the end is an arrival. */
    public Builder arrivalTolerance(double metres) {
      return set(Parameter.ARRIVAL_TOLERANCE, metres);
    }

    /** The latest arrival, counted from the start. */
    public Builder deadline(double seconds) {
      return set(Parameter.DEADLINE, seconds);
    }

    public Builder maxSpeed(double metresPerSecond) {
      return set(Parameter.MAX_SPEED, metresPerSecond);
    }

    public Builder sampleTime(double seconds) {
      return set(Parameter.SAMPLE_TIME, seconds);
    }

    /** The number of prediction steps. */
    public Builder horizon(int steps) {
      return set(Parameter.HORIZON, steps);
    }

    /** The length of road that the polynomial fits cover. */
    public Builder lookAhead(double metres) {
      return set(Parameter.LOOK_AHEAD, metres);
    }

    /** The price of changing the force, in s³. */
    public Builder comfortWeight(double weight) {
      return set(Parameter.COMFORT_WEIGHT, weight);
    }

    /** How far the speed may stray below and above the set speed of cruising, in m/s. */
    public Builder speedBand(double underspeed, double overspeed) {
      return set(Parameter.UNDERSPEED, underspeed).set(Parameter.OVERSPEED, overspeed);
    }

    /** Both positive, in m/s². Safety overrides them. */
    public Builder accelerationLimits(double acceleration, double deceleration) {
      return set(Parameter.MAX_ACCELERATION, acceleration)
          .set(Parameter.MAX_DECELERATION, deceleration);
    }

    /** Limits the speed in bends, where the route has them. */
    public Builder lateralAcceleration(double metresPerSecondSquared) {
      return set(Parameter.LATERAL_ACCELERATION, metresPerSecondSquared);
    }

    /** The fuel in g that a joule of the battery is worth, where both are metered. */
    public Builder batteryEquivalent(double gramsPerJoule) {
      return set(Parameter.BATTERY_EQUIVALENT, gramsPerJoule);
    }

    /** The least distance to the vehicle ahead. */
    public Builder minGap(double metres) {
      return set(Parameter.MIN_GAP, metres);
    }

    /** The time to keep behind the vehicle ahead. */
    public Builder timeHeadway(double seconds) {
      return set(Parameter.TIME_HEADWAY, seconds);
    }

    /** How far it may drop back behind a leader that it follows, to save energy; 20 m at least. */
    public Builder maxHeadway(double seconds) {
      return set(Parameter.MAX_HEADWAY, seconds);
    }

    /**
     * What it may request of a driveline that reports its gear and its engine's speed.
     *
     * @param gears the number of forward gears; 0 leaves the gear to the gearbox
     * @param coasting 0 nothing, 1 neutral, 2 also neutral with the engine stopped
     */
    public Builder driveline(int gears, int coasting) {
      return set(Parameter.GEARS, gears).set(Parameter.COASTING, coasting);
    }

    /** False never varies the speed for the engine's sake alone. */
    public Builder pulseAndGlide(boolean allowed) {
      pulseAndGlide = allowed;
      return this;
    }

    /** The folder of stored trips, which is made when the first one is stored. */
    public Builder memory(Path directory) {
      memory = directory.toAbsolutePath();
      return this;
    }

    /** False uses the memory and leaves it unchanged. */
    public Builder learn(boolean learn) {
      this.learn = learn;
      return this;
    }

    /**
     * True stores the trip in {@link #terminate} and not at arrival, so that no step writes a file.
     */
    public Builder storeAtTerminate(boolean storeAtTerminate) {
      this.storeAtTerminate = storeAtTerminate;
      return this;
    }

    /** Takes trouble that the trip survives, a line each, in place of {@link System.Logger}. */
    public Builder warnings(Consumer<String> warnings) {
      this.warnings = Objects.requireNonNull(warnings, "warnings");
      return this;
    }

    /**
     * Reads the memory and plans the trip, which takes seconds on a long road.
     *
     * @throws IllegalArgumentException if the deadline is out of reach or the memory is unusable
     */
    public EcoDriveController build() {
      Settings settings = Parameter.settings(vehicle, mode, actuation, pulseAndGlide, this::number);
      Road road =
          route == null
              ? Road.ofLength(number(Parameter.ROUTE_LENGTH), useElevation)
              : new Road(route, useElevation);
      Journal journal = new Journal(message -> log(Level.DEBUG, message), warnings);
      return new EcoDriveController(
          Session.start(
              new Setup(settings, routeId, memory, learn, storeAtTerminate),
              road,
              Optional.of(start),
              journal),
          numbers,
          pulseAndGlide);
    }

    private Builder set(Parameter parameter, double value) {
      numbers.put(parameter, parameter.checked(value));
      return this;
    }

    private double number(Parameter parameter) {
      return numbers.getOrDefault(parameter, parameter.defaultValue());
    }

    private static void log(Level level, String message) {
      System.getLogger(EcoDriveController.class.getName()).log(level, message);
    }
  }
}
