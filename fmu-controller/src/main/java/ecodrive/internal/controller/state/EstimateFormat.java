package ecodrive.internal.controller.state;

import ecodrive.controller.value.Actuation;
import ecodrive.internal.controller.estimation.ActuatorEstimate;
import ecodrive.internal.controller.estimation.CommandHistory;
import ecodrive.internal.controller.estimation.CommandHistory.Issued;
import ecodrive.internal.controller.estimation.CommandMapEstimate;
import ecodrive.internal.controller.estimation.CommandModel;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.ForceCheck;
import ecodrive.internal.controller.estimation.Interval;
import ecodrive.internal.controller.estimation.KalmanFilter;
import ecodrive.internal.controller.estimation.LagEstimate;
import ecodrive.internal.controller.estimation.Miswiring;
import ecodrive.internal.controller.estimation.ModelError;
import ecodrive.internal.controller.estimation.MotionFilter;
import ecodrive.internal.controller.estimation.OdometryCheck;
import ecodrive.internal.controller.estimation.OwnLoop;
import ecodrive.internal.controller.estimation.PedalEstimate;
import ecodrive.internal.controller.estimation.PositionFilter;
import ecodrive.internal.controller.estimation.PowerLimitEstimate;
import ecodrive.internal.controller.estimation.Sensor;
import ecodrive.internal.controller.tracking.Track;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What the estimator believes, in a saved state. */
final class EstimateFormat {
  private EstimateFormat() {}

  static void write(StateOutput out, Estimate estimate) throws IOException {
    out.numbers(estimate.time());
    writeFilter(out, estimate.place().filter());
    writeSensor(out, estimate.place().sensor());
    writeFilter(out, estimate.motion().filter());
    writeSensor(out, estimate.motion().sensor());
    writeActuator(out, estimate.actuator());
    OdometryCheck odometry = estimate.odometry();
    out.numbers(odometry.start(), odometry.distance(), odometry.duration());
    out.count(OdometryCheck.STRIKES + odometry.strikes());
    out.count(odometry.retries());
    ModelError error = estimate.error();
    out.numbers(error.steadyBias(), error.recentBias(), error.speedError(), error.agreed());
    out.flags(estimate.onMap());
  }

  /** Version 2 held its one leader in the estimate, and hands it to a list. */
  static Estimate read(StateInput in, Actuation actuation, List<Track> leaders) throws IOException {
    double time = in.number();
    PositionFilter place =
        new PositionFilter(readFilter(in, PositionFilter.STATES), readSensor(in));
    MotionFilter motion = new MotionFilter(readFilter(in, MotionFilter.STATES), readSensor(in));
    ActuatorEstimate actuator = readActuator(in, actuation);
    OdometryCheck odometry =
        new OdometryCheck(
            in.number(),
            in.number(),
            in.number(),
            in.count(2 * OdometryCheck.STRIKES) - OdometryCheck.STRIKES,
            in.since(3, () -> in.count(OdometryCheck.MOST_RETRIES), 0));
    ModelError error =
        new ModelError(in.number(), in.number(), in.number(), in.since(3, in::finite, 0.0));
    if (in.version() == 2) {
      readLeader(in, place.position()).ifPresent(leaders::add);
    }
    return new Estimate(time, place, motion, actuator, odometry, error, in.flag());
  }

  /** As versions 1 and 2 held it, for a vehicle at a position. */
  static Optional<Track> readLeader(StateInput in, double position) throws IOException {
    double gap = in.number() - position;
    double speed = in.number();
    Track track = new Track(gap, gap, speed, 0, speed, in.number(), 0, Double.POSITIVE_INFINITY, 0);
    return Double.isFinite(gap) ? Optional.of(track) : Optional.empty();
  }

  static void writeFilter(StateOutput out, KalmanFilter filter) throws IOException {
    out.list(filter.numbers(), out::numbers);
  }

  static KalmanFilter readFilter(StateInput in, int states) throws IOException {
    int count = states * (states + 1);
    return KalmanFilter.of(states, in.list(count, count, in::finite));
  }

  private static void writeSensor(StateOutput out, Sensor sensor) throws IOException {
    out.numbers(sensor.value(), sensor.since().amount(), sensor.since().duration());
    out.numbers(sensor.before().amount(), sensor.before().duration());
    out.numbers(sensor.scatter(), sensor.smallestStep());
    out.flags(sensor.repeats());
    out.numbers(sensor.doubted());
  }

  private static Sensor readSensor(StateInput in) throws IOException {
    return new Sensor(
        in.number(),
        new Sensor.Change(in.number(), in.number()),
        new Sensor.Change(in.number(), in.number()),
        in.number(),
        in.number(),
        in.flag(),
        in.number());
  }

  private static void writeActuator(StateOutput out, ActuatorEstimate actuator) throws IOException {
    ForceCheck check = actuator.check();
    out.numbers(actuator.force(), check.commanded());
    out.flags(check.sensed(), check.showsBrakes());
    out.numbers(check.silence());
    out.out().writeUTF(check.finding().name());
    out.numbers(
        check.witness().bias(), check.witness().readError(), check.witness().commandedError());
    out.list(
        actuator.commands().commands(), command -> out.numbers(command.time(), command.force()));
    Interval.Reading opening = actuator.opening();
    out.numbers(opening.time(), opening.speed(), opening.load(), opening.force());
    out.flags(opening.measured());
    LagEstimate lag = actuator.lag();
    out.numbers(lag.timeConstant(), lag.deadTime());
    out.count(lag.chosen());
    out.list(lag.losses(), out::numbers);
    out.list(
        lag.models(),
        model -> {
          out.numbers(model.force(), model.resistance());
          out.flags(model.stood());
        });
    PowerLimitEstimate power = actuator.power();
    out.numbers(power.limit(), power.peakPower(), power.peakForce());
    out.count(power.shortSamples());
    out.flags(power.met());
    writeModel(out, actuator.model());
    out.flags(actuator.overridden());
  }

  private static ActuatorEstimate readActuator(StateInput in, Actuation actuation)
      throws IOException {
    return new ActuatorEstimate(
        in.number(),
        new ForceCheck(
            in.number(),
            in.flag(),
            in.since(3, in::flag, false),
            in.number(),
            in.named(Miswiring::valueOf),
            in.since(
                3,
                () -> new ForceCheck.Witness(in.number(), in.number(), in.number()),
                ForceCheck.Witness.NONE)),
        new CommandHistory(
            in.list(1, CommandHistory.MOST_KEPT, () -> new Issued(in.number(), in.number()))),
        new Interval.Reading(in.number(), in.number(), in.number(), in.number(), in.flag()),
        readLag(in),
        readPower(in),
        readModel(in, actuation),
        in.since(3, in::flag, false));
  }

  private static void writeModel(StateOutput out, CommandModel model) throws IOException {
    if (model instanceof CommandMapEstimate forces) {
      writeFilter(out, forces.filter());
    } else if (model instanceof PedalEstimate pedals) {
      writeFilter(out, pedals.filter());
      out.numbers(pedals.limits().mass(), pedals.limits().traction(), pedals.limits().brake());
      out.count(pedals.gear());
      out.flags(pedals.neutral());
    } else {
      out.numbers(((OwnLoop) model).resistance());
    }
  }

  private static CommandModel readModel(StateInput in, Actuation actuation) throws IOException {
    return switch (actuation) {
      case FORCE ->
          in.version() == 2
              ? CommandMapEstimate.withoutGains(readFilter(in, 3))
              : new CommandMapEstimate(readFilter(in, CommandMapEstimate.STATES));
      case PEDALS ->
          new PedalEstimate(
              readFilter(in, PedalEstimate.STATES),
              new PedalEstimate.Limits(in.positive(), in.positive(), in.positive()),
              in.count(Integer.MAX_VALUE),
              in.flag());
      case ACCELERATION, SPEED -> new OwnLoop(in.finite());
    };
  }

  private static LagEstimate readLag(StateInput in) throws IOException {
    int pairs = LagEstimate.PAIRS;
    LagEstimate lag =
        new LagEstimate(
            in.number(),
            in.number(),
            in.count(pairs - 1),
            in.list(pairs, pairs, in::number),
            in.list(0, pairs, () -> new LagEstimate.Model(in.number(), in.number(), in.flag())));
    StateInput.require(lag.models().size() % pairs == 0);
    return lag;
  }

  static PowerLimitEstimate readPower(StateInput in) throws IOException {
    double limit = in.number();
    return new PowerLimitEstimate(
        limit,
        in.number(),
        in.number(),
        in.count(Integer.MAX_VALUE),
        in.since(3, in::flag, Double.isFinite(limit)));
  }
}
