package ecodrive.internal.controller.state;

import ecodrive.internal.controller.ControllerState;
import ecodrive.internal.controller.ControllerState.LastSample;
import ecodrive.internal.controller.TrafficLoss;
import ecodrive.internal.controller.actuation.Demand;
import ecodrive.internal.controller.actuation.Target;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.CutOffTrim;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.GearState;
import ecodrive.internal.controller.estimation.SpeedLoopEstimate;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.model.SpeedLoop;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.mpc.Horizon;
import ecodrive.internal.controller.mpc.WarmStart;
import ecodrive.internal.controller.supervisor.DriveState;
import ecodrive.internal.controller.supervisor.Supervisor;
import ecodrive.internal.controller.tracking.Track;
import ecodrive.internal.controller.tracking.Tracker;
import ecodrive.internal.vehicle.driveline.Gearbox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
    LastSample last = state.lastSample();
    out.numbers(last.stopLine(), last.lastSignal());
    out.optional(last.warmStart().plan(), plan -> writeHorizon(out, plan));
    out.numbers(last.warmStart().stopTime());
    out.count(last.mode());
    out.flags(last.alert());
    out.numbers(state.trafficLoss().seconds());
    out.flags(state.trafficLoss().recovering());
    out.numbers(state.cutOffTrim().force(), state.cutOffTrim().glidingFor());
    Tracker tracker = state.tracker();
    out.numbers(tracker.time(), tracker.ownSpeed());
    out.list(tracker.confirmed(), track -> writeTrack(out, track));
    out.optional(tracker.candidate(), track -> writeTrack(out, track));
    out.out().writeUTF(state.supervisor().state().name());
    out.numbers(state.supervisor().resuming(), state.supervisor().stalled());
    out.numbers(state.demand().wanted(), state.demand().due(), state.demand().integral());
    out.numbers(
        state.target().time(),
        state.target().speed(),
        state.target().acceleration(),
        state.target().ahead());
    EstimateFormat.writeFilter(out, state.target().found().filter());
    GearState gears = state.gears();
    out.count(gears.gear() + 1);
    out.numbers(gears.held(), gears.engineSpeed());
    out.count(gears.highest());
    out.numbers(gears.unmet());
    out.count(gears.restarts());
    PlanningFormat.write(out, state.planning());
  }

  static ControllerState read(StateInput in, LearnedModel learned) throws IOException {
    List<Track> leaders = new ArrayList<>();
    Estimate estimate = EstimateFormat.read(in, learned.vehicle().controls().actuation(), leaders);
    TripProgress progress = readProgress(in, learned);
    LastSample last =
        new LastSample(
            in.number(),
            in.since(3, in::number, Double.NEGATIVE_INFINITY),
            new WarmStart(in.optional(() -> readHorizon(in)), in.number()),
            in.since(3, () -> in.count(learned.powertrain().modes().size() - 1), 0),
            in.since(3, in::flag, false));
    TrafficLoss loss = readLoss(in);
    CutOffTrim trim = new CutOffTrim(in.finite(), in.finite());
    return new ControllerState(
        estimate,
        in.since(3, () -> readTracker(in), trackerOf(estimate, leaders)),
        progress,
        in.since(
            3,
            () -> new Supervisor(in.named(DriveState::valueOf), in.finite(), in.number()),
            Supervisor.INITIAL),
        in.since(3, () -> new Demand(in.finite(), in.finite(), in.finite()), Demand.NONE),
        in.since(3, () -> readTarget(in), Target.initial(SpeedLoop.UNKNOWN)),
        last,
        loss,
        trim,
        in.since(
            3,
            () ->
                new GearState(
                    in.count(Gearbox.MOST_GEARS + 1) - 1,
                    in.finite(),
                    in.finite(),
                    in.count(Gearbox.MOST_GEARS),
                    in.finite(),
                    in.count(Integer.MAX_VALUE)),
            GearState.UNKNOWN),
        PlanningFormat.read(in, learned.rules(), progress.leg()));
  }

  /**
   * Version 2 also held whether there had been any traffic, and a speed limit that never changed.
   */
  private static TrafficLoss readLoss(StateInput in) throws IOException {
    double seconds = in.finite();
    if (in.version() > 2) {
      return new TrafficLoss(seconds, in.flag());
    }
    in.flag();
    TrafficLoss loss = new TrafficLoss(seconds, in.flag());
    in.number();
    return loss;
  }

  private static Target readTarget(StateInput in) throws IOException {
    return new Target(
        in.finite(),
        in.finite(),
        in.finite(),
        in.finite(),
        new SpeedLoopEstimate(EstimateFormat.readFilter(in, SpeedLoopEstimate.STATES)));
  }

  /** For the versions that had no tracker. */
  static Tracker trackerOf(Estimate estimate, List<Track> leaders) {
    return new Tracker(estimate.time(), estimate.state().speed(), leaders, Optional.empty());
  }

  private static Tracker readTracker(StateInput in) throws IOException {
    return new Tracker(
        in.number(),
        in.finite(),
        in.list(0, Tracker.MOST_CONFIRMED, () -> readTrack(in)),
        in.optional(() -> readTrack(in)));
  }

  private static void writeTrack(StateOutput out, Track track) throws IOException {
    out.numbers(
        track.gap(),
        track.firstGap(),
        track.speed(),
        track.braking(),
        track.steadySpeed(),
        track.steadyAcceleration(),
        track.unrest(),
        track.age(),
        track.unseen());
  }

  private static Track readTrack(StateInput in) throws IOException {
    return new Track(
        in.finite(),
        in.finite(),
        in.finite(),
        in.finite(),
        in.finite(),
        in.finite(),
        in.finite(),
        in.number(),
        in.finite());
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
