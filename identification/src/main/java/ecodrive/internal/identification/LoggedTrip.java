package ecodrive.internal.identification;

import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A logged drive as a trip from rest to rest. Standing before and after it, and pauses in the
 * recording, are left out. Where the recording starts, ends or resumes at speed, the change of
 * speed that it missed is added on level road. Gaps in the meter leave the trip as it is.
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
  private final List<Interval> metered;
  private final List<Step> logged = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final double greatestForce;
  private final double greatestPower;
  private final Course course;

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
    List<Span> spans = withoutStandingEnds(log);
    ToDoubleFunction<Span> curvatures = log.curvatures();
    for (Span span : spans) {
      logged.add(log.step(span).bent(curvatures.applyAsDouble(span)));
    }
    double start = spans.get(0).first().time();
    double end = spans.get(spans.size() - 1).last().time();
    metered = fit.intervals().stream().filter(i -> i.time() > start && i.time() < end).toList();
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
    course = new Course(steps, vehicle, fit.map());
  }

  /** The whole trip, with what was added, as the fitted vehicle makes it. */
  public Course course() {
    return course;
  }

  /** What the meter says, in g or J. */
  public double measured() {
    return MapFit.measured(metered);
  }

  /** The time in s for which the meter was read. */
  public double measuredDuration() {
    return metered.stream().mapToDouble(Interval::duration).sum();
  }

  /** The share of the way that has both a logged speed and readings of the meter. */
  public double measuredShare() {
    return Math.min(
        1, metered.stream().mapToDouble(Interval::length).sum() / course.end().position());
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

  private static List<Span> withoutStandingEnds(FuelLog log) {
    List<Span> all = log.spans();
    int[] moving =
        IntStream.range(0, all.size()).filter(i -> all.get(i).speed() >= Step.STANDING).toArray();
    if (moving.length == 0) {
      throw log.file().problem("has no second of driving without a pause");
    }
    return all.subList(moving[0], moving[moving.length - 1] + 1);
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
