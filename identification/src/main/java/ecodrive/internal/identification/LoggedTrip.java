package ecodrive.internal.identification;

import ecodrive.internal.identification.FuelLog.Row;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A logged drive as a trip from rest to rest. Standing before and after it, and pauses in the
 * recording, are left out. Where the recording starts, ends or resumes at speed, the change of
 * speed that it missed is added on level road.
 */
public final class LoggedTrip {
  /** An added change of speed is this gentle in m/s², or as the vehicle's power allows. */
  private static final double ADDED_ACCELERATION = 1;

  private static final double LEAST_ACCELERATION = 0.1;
  private static final double MOVING_OFF = 0.3;

  /** In m/s. A smaller jump is not filled in. */
  private static final double ADDED_STEP = 2;

  /** The share of the time for which a force or a power must be reached, not to be noise. */
  private static final double RELIABLE_SHARE = 0.005;

  private final Vehicle vehicle;
  private final MapFit fit;
  private final List<Interval> metered;
  private final List<Step> logged = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final double greatestForce;
  private final double greatestPower;

  /**
   * The trip in a log that has been fitted for a vehicle.
   *
   * @throws IllegalArgumentException if the log is no drive along a road
   */
  public LoggedTrip(FuelLog log, MapFit fit, Vehicle vehicle) {
    if (!log.hasTime()) {
      throw log.file().problem("has no times, so it is no drive; give --sample-rate if it is one");
    }
    this.vehicle = vehicle;
    this.fit = fit;
    List<Interval> all = fit.intervals();
    int first = 0;
    int last = all.size() - 1;
    while (first < last && all.get(first).speed() < Step.STANDING) {
      first++;
    }
    while (last > first && all.get(last).speed() < Step.STANDING) {
      last--;
    }
    metered = all.subList(first, last + 1);
    follow(log, new Pairing(log, vehicle).ends().subList(first, last + 1));
    double steepest = logged.stream().mapToDouble(Step::sine).max().orElse(0);
    double movingOff = vehicle.roadLoad(steepest) + vehicle.mass() * MOVING_OFF;
    greatestForce = Math.max(reached(step -> step.force(vehicle)), movingOff);
    greatestPower = reached(step -> step.force(vehicle) * step.speed());
    double speed = 0;
    for (Step step : logged) {
      addChange(speed, step.startSpeed());
      steps.add(step);
      speed = step.endSpeed();
    }
    addChange(speed, 0);
  }

  /** In s, with what was added. */
  public double duration() {
    return steps.stream().mapToDouble(Step::duration).sum();
  }

  /** In s, as logged. */
  public double measuredDuration() {
    return logged.stream().mapToDouble(Step::duration).sum();
  }

  /** What the meter says, in g or J. */
  public double measured() {
    return metered.stream().mapToDouble(Interval::amount).sum();
  }

  /** What the fitted vehicle uses for the trip, with what was added, in g or J. */
  public double modelled() {
    return steps.stream()
        .mapToDouble(step -> step.duration() * fit.map().rate(step.speed(), step.force(vehicle)))
        .sum();
  }

  /** The traction in N that the drive needs, and that moves off on its steepest hill. */
  public double greatestForce() {
    return greatestForce;
  }

  /** The braking in N, negative, that the drive needs. */
  public double leastForce() {
    return -reached(step -> -step.force(vehicle));
  }

  /** The power in W that the vehicle has shown. */
  public double greatestPower() {
    return greatestPower;
  }

  /** The same hills, bends and stops, with limits just above the speeds driven. */
  public Route route() {
    return DrivenRoad.of(steps);
  }

  private void follow(FuelLog log, List<Pairing.Ends> spans) {
    IntToDoubleFunction sines = log.sines();
    FuelLog.Curvatures curvatures = log.curvatures();
    for (Pairing.Ends span : spans) {
      Row from = span.first();
      Row to = span.last();
      double sine = (sines.applyAsDouble(from.index()) + sines.applyAsDouble(to.index())) / 2;
      logged.add(
          new Step(
              to.time() - from.time(),
              from.speed(),
              to.speed(),
              Double.isFinite(sine) ? sine : 0,
              curvatures.between(from.index(), to.index())));
    }
  }

  private void addChange(double from, double to) {
    int count = (int) (Math.abs(to - from) / ADDED_STEP);
    for (int i = 0; i < count; i++) {
      double start = from + (to - from) * i / count;
      double end = from + (to - from) * (i + 1) / count;
      double acceleration = ADDED_ACCELERATION;
      if (end > start) {
        double load = new Step(1, end, end, 0, 0).force(vehicle);
        double spare = (Math.min(greatestForce, greatestPower / end) - load) / vehicle.mass();
        acceleration = Math.max(LEAST_ACCELERATION, Math.min(acceleration, spare));
      }
      steps.add(new Step(Math.abs(end - start) / acceleration, start, end, 0, 0));
    }
  }

  private double reached(ToDoubleFunction<Step> quantity) {
    double[] values = logged.stream().mapToDouble(quantity).toArray();
    Arrays.sort(values);
    return values[values.length - 1 - (int) (RELIABLE_SHARE * values.length)];
  }
}
