package ecodrive.internal.controller.state;

import ecodrive.internal.controller.ControllerState;
import ecodrive.internal.controller.TrafficLoss;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.CutOffTrim;
import ecodrive.internal.controller.estimation.Estimate;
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
    EstimateFormat.write(out, state.estimate());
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
    out.numbers(loss.steadyLimit(), state.cutOffTrim().force(), state.cutOffTrim().glidingFor());
    PlanningFormat.write(out, state.planning());
  }

  static ControllerState read(StateInput in, LearnedModel learned) throws IOException {
    Estimate estimate = EstimateFormat.read(in);
    TripProgress progress = readProgress(in, learned);
    return new ControllerState(
        estimate,
        progress,
        in.number(),
        new WarmStart(in.optional(() -> readHorizon(in)), in.number()),
        new TrafficLoss(in.finite(), in.flag(), in.flag(), in.number()),
        new CutOffTrim(in.finite(), in.finite()),
        PlanningFormat.read(in, learned.rules(), progress.leg()));
  }

  static TripProgress readProgress(StateInput in, LearnedModel learned) throws IOException {
    return new TripProgress(
        in.count(learned.rules().stops().size() - 1), in.number(), in.flag(), in.flag());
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
