package ecodrive.internal.master.plant;

import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.vehicle.Powertrain;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.Objects;

/** One trip of a {@link MappedPlant}: converts its signals, and stands in for the missing ones. */
final class MappedSlave implements Slave {
  /** Below this distance in m, a step's mean grade is lost in rounding. */
  private static final double SHORTEST_RUN = 0.01;

  /** How far from zero, in m, a trip may start. */
  private static final double START_TOLERANCE = 5;

  private final String name;
  private final Slave fmu;
  private final Wiring wiring;
  private final Vehicle standIn;
  private final Route road;
  private final Powertrain powertrain;
  private final Meter fuel;
  private final Meter battery;
  private double now;
  private double traction;
  private double brake;
  private double position;
  private double speed;
  private double wheelForce;

  /**
   * Takes over an initialised FMU.
   *
   * @param standIn gives the force lag and the energy model, where the plant has no such outputs
   * @param road gives the grade, where the plant takes it as an input
   * @param start where along the road the plant's parameters put it, in m
   */
  MappedSlave(String name, Slave fmu, Wiring wiring, Vehicle standIn, Route road, double start) {
    this.name = name;
    this.fmu = fmu;
    this.wiring = wiring;
    this.standIn = standIn;
    this.road = road;
    speed = read(Signal.SPEED);
    position = readOr(Signal.POSITION, start);
    wheelForce = readOr(Signal.WHEEL_FORCE, 0);
    powertrain = new Powertrain(standIn);
    fuel = new Meter(Signal.FUEL_USED, Signal.FUEL_RATE);
    battery = new Meter(Signal.BATTERY_ENERGY, Signal.BATTERY_POWER);
    if (Math.abs(position - start) > START_TOLERANCE) {
      throw new IllegalArgumentException(
          "%s: its position starts at %s m, not at %s; give position an offset in the mapping"
              .formatted(name, Decimals.rounded(position, 3), Decimals.rounded(start, 3)));
    }
  }

  /** Whatever goes wrong in a user's FMU is bad input to ecodrive. */
  static IllegalArgumentException unusable(IllegalStateException failure) {
    return new IllegalArgumentException(failure.getMessage(), failure);
  }

  /** An estimate is no measurement, so it is not offered as a rate for the controller. */
  @Override
  public boolean has(String variable) {
    if (variable.equals(Signal.FUEL_RATE.key())) {
      return wiring.measuresFuel();
    }
    if (variable.equals(Signal.BATTERY_POWER.key())) {
      return wiring.measuresBattery();
    }
    return Signal.named(variable).isPresent();
  }

  @Override
  public double get(String variable) {
    return switch (Signal.named(variable).orElseThrow()) {
      case POSITION -> position;
      case SPEED -> speed;
      case WHEEL_FORCE -> wheelForce;
      case FUEL_USED -> fuel.used;
      case FUEL_RATE -> fuel.rate;
      case BATTERY_ENERGY -> battery.used;
      case BATTERY_POWER -> battery.rate;
      case GRADE -> grade();
      default -> throw new IllegalStateException("a mapped plant has no output " + variable);
    };
  }

  @Override
  public void set(String variable, double value) {
    switch (Signal.named(variable).orElseThrow()) {
      case TRACTION_FORCE -> traction = value;
      case BRAKE_FORCE -> brake = value;
      default -> throw new IllegalStateException("a mapped plant has no input " + variable);
    }
  }

  @Override
  public void step(double time, double size) {
    wiring
        .inputs()
        .forEach((signal, link) -> fmu.set(link.port().name(), link.toTheirs(input(signal, size))));
    try {
      fmu.step(time, size);
    } catch (IllegalStateException e) {
      throw new IllegalArgumentException(e.getMessage() + ", in the step from " + seconds(), e);
    }
    now = time + size;
    double before = speed;
    double forceBefore = wheelForce;
    speed = read(Signal.SPEED);
    double meanSpeed = (before + speed) / 2;
    position = readOr(Signal.POSITION, position + meanSpeed * size);
    double command = traction + brake;
    double remaining = StrictMath.exp(-size / standIn.forceTimeConstant());
    wheelForce = readOr(Signal.WHEEL_FORCE, command + (wheelForce - command) * remaining);
    double meanForce = (forceBefore + wheelForce) / 2;
    double estimate = wiring.hasMeter() ? 0 : powertrain.rate(meanSpeed, meanForce, traction);
    fuel.advance(size, powertrain.isElectric() ? 0 : estimate);
    battery.advance(size, powertrain.isElectric() ? estimate : 0);
  }

  private double input(Signal signal, double stepSize) {
    return switch (signal) {
      case TRACTION_FORCE -> traction;
      case BRAKE_FORCE -> brake;
      case FORCE -> traction + brake;
      case GRADE -> meanGrade(speed * stepSize);
      case SLOPE -> StrictMath.tan(meanGrade(speed * stepSize));
      default -> throw new IllegalStateException(signal.key() + " is not an input");
    };
  }

  /** The road angle in rad over the next so many m. Held for a step, it gives the right climb. */
  private double meanGrade(double run) {
    if (run < SHORTEST_RUN) {
      return StrictMath.asin(road.sineAt(position));
    }
    return StrictMath.asin((road.elevationAt(position + run) - road.elevationAt(position)) / run);
  }

  private double grade() {
    if (wiring.feedsGrade()) {
      return meanGrade(0);
    }
    return readOr(Signal.GRADE, StrictMath.atan(readOr(Signal.SLOPE, Double.NaN)));
  }

  private double readOr(Signal signal, double estimate) {
    return wiring.outputs().containsKey(signal) ? read(signal) : estimate;
  }

  private double read(Signal signal) {
    Link link = Objects.requireNonNull(wiring.outputs().get(signal));
    double value;
    try {
      value = fmu.get(link.port().name());
    } catch (IllegalStateException e) {
      throw unusable(e);
    }
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "%s: its output %s is %s at %s"
              .formatted(name, TextFile.quote(link.port().name()), value, seconds()));
    }
    return link.toOurs(value);
  }

  private String seconds() {
    return Decimals.rounded(now, 3) + " s";
  }

  @Override
  public void close() {
    try {
      fmu.close();
    } catch (IllegalStateException e) {
      throw unusable(e);
    }
  }

  /** A total and its rate, of which the plant may give both, one or none. */
  private final class Meter {
    private final Signal usedSignal;
    private final Signal rateSignal;
    private final double atStart;
    private double used;
    private double rate;

    Meter(Signal usedSignal, Signal rateSignal) {
      this.usedSignal = usedSignal;
      this.rateSignal = rateSignal;
      atStart = readOr(usedSignal, 0);
      rate = readOr(rateSignal, 0);
    }

    void advance(double size, double estimatedRate) {
      if (wiring.has(usedSignal)) {
        double before = used;
        used = read(usedSignal) - atStart;
        rate = readOr(rateSignal, (used - before) / size);
      } else {
        // The rate at the end of the step is the one that belongs to its commands.
        rate = readOr(rateSignal, estimatedRate);
        used += size * rate;
      }
    }
  }
}
