package ecodrive.internal.controller.state;

import ecodrive.internal.controller.ControllerState;
import ecodrive.internal.controller.TrafficLoss;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.ActuatorEstimate;
import ecodrive.internal.controller.estimation.CommandHistory;
import ecodrive.internal.controller.estimation.CommandHistory.Issued;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.Estimate.ModelError;
import ecodrive.internal.controller.estimation.KalmanFilter;
import ecodrive.internal.controller.estimation.LagEstimate;
import ecodrive.internal.controller.estimation.LeaderEstimate;
import ecodrive.internal.controller.estimation.PowerLimitEstimate;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.mpc.Horizon;
import ecodrive.internal.controller.mpc.WarmStart;
import java.io.IOException;
import java.util.List;

/** What one sample hands on to the next, in a saved state. */
final class ControllerStateFormat {
  /** More than the longest horizon has. */
  private static final int MAX_STEPS = 1000;

  private ControllerStateFormat() {}

  static void write(StateOutput out, ControllerState state) throws IOException {
    writeEstimate(out, state.estimate());
    TripProgress progress = state.progress();
    out.count(progress.leg());
    out.numbers(progress.departure());
    out.flags(progress.finished(), progress.arrived());
    out.numbers(state.stopLine());
    out.optional(state.warmStart().plan(), plan -> writeHorizon(out, plan));
    out.numbers(state.warmStart().stopTime());
    TrafficLoss loss = state.trafficLoss();
    out.numbers(loss.seconds());
    out.flags(loss.hindered(), loss.recovering());
    out.numbers(loss.steadyLimit());
    PlanningFormat.write(out, state.planning());
  }

  static ControllerState read(StateInput in, LearnedModel learned) throws IOException {
    Estimate estimate = readEstimate(in);
    TripProgress progress = readProgress(in, learned);
    return new ControllerState(
        estimate,
        progress,
        in.number(),
        new WarmStart(in.optional(() -> readHorizon(in)), in.number()),
        new TrafficLoss(in.finite(), in.flag(), in.flag(), in.number()),
        PlanningFormat.read(in, learned.rules(), progress.leg()));
  }

  static TripProgress readProgress(StateInput in, LearnedModel learned) throws IOException {
    return new TripProgress(
        in.count(learned.rules().stops().size() - 1), in.number(), in.flag(), in.flag());
  }

  private static void writeEstimate(StateOutput out, Estimate estimate) throws IOException {
    out.numbers(estimate.time(), estimate.position());
    KalmanFilter filter = estimate.filter();
    out.numbers(
        filter.speed(),
        filter.bias(),
        filter.speedVariance(),
        filter.covariance(),
        filter.biasVariance());
    out.numbers(filter.noise(), filter.lastMeasured(), filter.lastResidual());
    ActuatorEstimate actuator = estimate.actuator();
    out.numbers(actuator.force(), actuator.modelledForce());
    out.flags(actuator.sensed());
    out.list(
        actuator.commands().commands(), command -> out.numbers(command.time(), command.force()));
    out.numbers(actuator.lag().timeConstant(), actuator.lag().deadTime(), actuator.lag().loss());
    out.list(actuator.lag().losses(), out::numbers);
    out.numbers(
        actuator.power().limit(), actuator.power().peakPower(), actuator.power().peakForce());
    out.count(actuator.power().shortSamples());
    out.numbers(
        estimate.error().steadyBias(),
        estimate.error().recentBias(),
        estimate.error().speedError());
    out.numbers(
        estimate.leader().position(), estimate.leader().speed(), estimate.leader().acceleration());
    out.flags(estimate.onMap());
  }

  private static Estimate readEstimate(StateInput in) throws IOException {
    return new Estimate(
        in.number(),
        in.number(),
        new KalmanFilter(
            in.number(),
            in.number(),
            in.number(),
            in.number(),
            in.number(),
            in.number(),
            in.number(),
            in.number()),
        new ActuatorEstimate(
            in.number(),
            in.number(),
            in.flag(),
            new CommandHistory(
                in.list(1, CommandHistory.KEPT, () -> new Issued(in.number(), in.number()))),
            new LagEstimate(
                in.number(),
                in.number(),
                in.number(),
                in.list(LagEstimate.PAIRS, LagEstimate.PAIRS, in::number)),
            new PowerLimitEstimate(
                in.number(), in.number(), in.number(), in.count(Integer.MAX_VALUE))),
        new ModelError(in.number(), in.number(), in.number()),
        new LeaderEstimate(in.number(), in.number(), in.number()),
        in.flag());
  }

  private static void writeHorizon(StateOutput out, Horizon plan) throws IOException {
    out.numbers(plan.startTime(), plan.step());
    out.list(plan.states(), state -> out.numbers(state.position(), state.speed(), state.force()));
    out.list(plan.commands(), out::numbers);
  }

  private static Horizon readHorizon(StateInput in) throws IOException {
    double startTime = in.number();
    double step = in.number();
    List<State> states =
        in.list(2, MAX_STEPS, () -> new State(in.number(), in.number(), in.number()));
    return new Horizon(
        startTime, step, states, in.list(states.size() - 1, states.size() - 1, in::number));
  }
}
