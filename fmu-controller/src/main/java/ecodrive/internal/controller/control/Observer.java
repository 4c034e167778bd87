package ecodrive.internal.controller.control;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.learning.Drivetrain;
import ecodrive.internal.controller.learning.SpeedFilter;
import ecodrive.internal.controller.model.Lag;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.Transition;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.planning.Course;
import ecodrive.internal.controller.safety.Vantage;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Estimates the state from the measurements, and how far the model can be trusted today. */
final class Observer {
  /** How fast the bias may wander, in m/s² per root second: as a grade does, or as a wind does. */
  private static final double BLIND_DRIFT = 0.12;

  private static final double KNOWN_DRIFT = 0.008;

  /** Time constants in s: of a wind, of the evidence against a map, of forgetting a surprise. */
  private static final double STEADY_TIME = 12;

  private static final double DOUBT_TIME = 3;
  private static final double SURPRISE_TIME = 60;

  /** No wind or load explains a lasting bias of this size, in m/s², which is a grade of 4 %. */
  private static final double OTHER_ROAD = 0.4;

  private static final double POSITION_GAIN = 0.5;

  /** A larger error in position, in m, is no noise. */
  private static final double POSITION_JUMP = 1;

  private static final double STANDING = 0.1;

  private final Drivetrain drivetrain;
  private final SpeedFilter filter = new SpeedFilter();
  private final Transition transition = new Transition();
  private double time = Double.NEGATIVE_INFINITY;
  private double position;
  private double steadyBias;
  private double doubt;
  private double speedMargin;

  Observer(VehicleModel vehicle) {
    drivetrain = new Drivetrain(vehicle);
  }

  Drivetrain drivetrain() {
    return drivetrain;
  }

  /** The state at the last measurement. */
  State state() {
    return new State(position, filter.speed(), drivetrain.force());
  }

  /** Takes a measurement, and returns the time in s since the last one. */
  double update(Course course, double now, double period, Measurement measured) {
    boolean first = time == Double.NEGATIVE_INFINITY;
    double elapsed = first ? 0 : now - time;
    State before = state();
    drivetrain.update(now - elapsed, now, period, measured.wheelForce(), measured.speed());
    time = now;
    if (elapsed <= 0) {
      position = measured.position();
      filter.set(Math.max(0, measured.speed()));
      return 0;
    }
    Lag lag = Lag.over(elapsed, drivetrain.timeConstant());
    double command = lag.commandBetween(before.force(), drivetrain.force());
    transition.evaluate(
        before, command, lag, course.road(), course.vehicle().drag(), filter.bias());
    State predicted = transition.nextForwardsOf(before);
    double error = measured.position() - predicted.position();
    position = predicted.position() + (Math.abs(error) < POSITION_JUMP ? POSITION_GAIN : 1) * error;
    if (predicted.speed() == 0 && measured.speed() < STANDING) {
      filter.set(measured.speed() > 3 * filter.noise() ? measured.speed() : 0);
    } else {
      double drift = course.caution().isBlind() ? BLIND_DRIFT : KNOWN_DRIFT;
      weigh(
          filter.update(predicted.speed(), measured.speed(), elapsed, drift),
          elapsed,
          period,
          course.caution().isBlind());
    }
    return elapsed;
  }

  private void weigh(double innovation, double elapsed, double period, boolean blind) {
    steadyBias = Numbers.between(steadyBias, filter.bias(), elapsed / (elapsed + STEADY_TIME));
    doubt = Numbers.between(doubt, filter.bias(), elapsed / (elapsed + DOUBT_TIME));
    // A change of grade like this one would run on unanswered for the loop's reaction time.
    double surprise = Math.max(0, Math.abs(innovation) - 3 * filter.noise());
    double reaction = period + drivetrain.deadTime() + drivetrain.timeConstant();
    double runOn = surprise * reaction / Math.max(elapsed, 0.25);
    // A map's edges are a little blurred, but such an error is over within a sample.
    boolean lasting = blind || Math.abs(doubt) > OTHER_ROAD / 2;
    double overshoot = filter.speed() < 2 ? 0 : lasting ? runOn : surprise / 2;
    double faded = speedMargin * SURPRISE_TIME / (SURPRISE_TIME + elapsed);
    speedMargin = Math.max(faded, overshoot + 4 * filter.noise());
  }

  /** How far below a limit the recent errors in speed say to stay, in m/s. */
  double speedMargin() {
    return speedMargin;
  }

  /** Whether the vehicle has been behaving as if this were another road than the map's. */
  boolean contradictsMap() {
    return Math.abs(doubt) > OTHER_ROAD;
  }

  /** Goes on with another course's road, keeping the estimate of the load here. */
  void changeRoad(Course from, Course to) {
    filter.shiftBias(from.road().at(position) - to.road().at(position));
  }

  /** The road load here, in m/s²: the map's, or on an unknown road the one just felt. */
  double load(Course course) {
    return course.road().at(position) + (course.caution().isBlind() ? filter.bias() : 0);
  }

  /** Looks past the dead time, through the commands that are still on their way. */
  Vantage vantage(Course course, double period) {
    double timeConstant = drivetrain.timeConstant();
    State[] state = {state()};
    drivetrain
        .commands()
        .replay(
            time - drivetrain.deadTime(),
            time,
            (duration, command) -> {
              Lag lag = Lag.over(duration, timeConstant);
              double drag = course.vehicle().drag();
              transition.evaluate(state[0], command, lag, course.road(), drag, filter.bias());
              state[0] = transition.nextForwardsOf(state[0]);
            });
    double lasting = course.caution().isBlind() ? filter.bias() : steadyBias;
    return new Vantage(
        course, state[0], filter.bias(), lasting, timeConstant, drivetrain.deadTime(), period);
  }

  void save(DataOutput out) throws IOException {
    drivetrain.save(out);
    filter.save(out);
    out.writeDouble(time);
    out.writeDouble(position);
    out.writeDouble(steadyBias);
    out.writeDouble(doubt);
    out.writeDouble(speedMargin);
  }

  void restore(DataInput in) throws IOException {
    drivetrain.restore(in);
    filter.restore(in);
    time = Numbers.readNumber(in);
    position = Numbers.readNumber(in);
    steadyBias = Numbers.readNumber(in);
    doubt = Numbers.readNumber(in);
    speedMargin = Numbers.readNumber(in);
  }
}
