package ecodrive.internal.controller;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.CutOffTrim;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.ModelledForce;
import ecodrive.internal.controller.estimation.Prediction;
import ecodrive.internal.controller.estimation.StateEstimator;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.mpc.EconomicMpc;
import ecodrive.internal.controller.mpc.EconomicMpc.Solution;
import ecodrive.internal.controller.mpc.ModeProblems;
import ecodrive.internal.controller.mpc.Reference;
import ecodrive.internal.controller.mpc.SafeSet;
import ecodrive.internal.controller.mpc.WarmStart;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.planning.PlanShift;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.safety.FinalApproach;
import ecodrive.internal.controller.safety.SafetyFilter;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.trip.EnergyUsed;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.controller.trip.Tunables;
import ecodrive.internal.vehicle.Powertrain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Drives one trip, a sample at a time: estimate, look ahead, optimise, filter, record. It touches
 * no file, thread or clock.
 */
public final class Controller {
  /** Samples closer than this, in s, would fill the memory and teach nothing more. */
  private static final double SHORTEST_RECORD_INTERVAL = 0.2;

  /** An unfinished trip must be longer than this, in m, to be worth a place in the memory. */
  private static final double SHORTEST_PART = 50;

  /** One that is ended this near to the end, in m and s, is as good as a whole one. */
  private static final double LAST_METRES = 5;

  private static final double LAST_SECOND = 1;

  private final Settings settings;
  private final LearnedModel learned;
  private final LongitudinalDynamics vehicle;
  private final StateEstimator estimator;
  private final EconomicMpc mpc;

  private final Replanner replanner;

  private ControllerState state;
  private List<Sample> samples = new ArrayList<>();

  /** What was chosen at a sample, and whether traffic held the vehicle back. */
  private record Decision(Solution solution, Schedule schedule, boolean heldBack) {}

  /** Prepares a trip from rest at the start of the road. */
  public Controller(Settings settings, LearnedModel learned, SolverOptions options) {
    this(
        settings,
        learned,
        options,
        PlanningState.before(settings.tunables(), learned, Start.AT_ORIGIN));
  }

  /** Prepares the trip, which includes any whole-trip plan. */
  public Controller(
      Settings settings, LearnedModel learned, SolverOptions options, PlanningState planning) {
    this.settings = settings;
    this.learned = learned;
    vehicle = learned.dynamics(settings.vehicle());
    Optional<RoadLoad> map = learned.road(vehicle);
    estimator = new StateEstimator(vehicle, map, learned.coverage()::covers);
    mpc = new EconomicMpc(settings.horizon(), options);
    replanner = new Replanner(settings, learned, vehicle, map, planning);
    state = initialState(planning);
  }

  private ControllerState initialState(PlanningState planning) {
    return new ControllerState(
        estimator.initial(),
        TripProgress.atStartOf(planning.wanted().rules()),
        Double.POSITIVE_INFINITY,
        WarmStart.NONE,
        TrafficLoss.NONE,
        CutOffTrim.NONE,
        planning);
  }

  /** Whether the trip that was prepared is one from this start. */
  public boolean isPreparedFor(Start start) {
    RoadRules prepared = state.planning().planned().rules();
    return prepared.start().serves(start) && prepared.firstLeg() == prepared.from(start).firstLeg();
  }

  /** Forgets all samples and prepares the trip again from another start, which takes as long. */
  public void startFrom(Start start) {
    PlanRequest wanted = state.planning().wanted();
    List<Integer> safeTrips =
        wanted.rules().zones().equals(learned.rules().zones())
            ? learned.safeTripsFrom(start)
            : List.of();
    PlanRequest request =
        new PlanRequest(wanted.tunables(), wanted.rules().from(start), 0, safeTrips);
    restore(initialState(PlanningState.settled(request)), List.of());
  }

  /**
   * The command for one sample of a trip, unless the vehicle {@link #isParked}.
   *
   * @param time in s after the start, increasing
   * @param period how long the command will be held, in s: the longer of sample time and host step
   */
  public Command sample(double time, double period, Measurement measured, Tunables tunables) {
    Estimate estimate = estimator.update(state.estimate(), time, period, measured);
    if (estimate.isLost()) {
      return halt(estimate);
    }
    TripProgress progress =
        state.progress().update(learned.rules(), time, estimate.state(), estimate.highestSpeed());
    replan(tunables, estimate, progress);
    Preview preview = lookAhead(estimate, progress, period, measured);
    Decision decision = optimise(plan(estimate), preview, estimate, time < progress.departure());
    double force = SafetyFilter.apply(preview, decision.solution().command());
    return record(estimate, progress, preview, decision, force, measured);
  }

  private void replan(Tunables tunables, Estimate estimate, TripProgress progress) {
    if (!progress.finished()) {
      state = state.with(replanner.update(state.planning(), tunables, estimate, progress));
    }
  }

  /** With no state to go by, the brakes stop and hold the vehicle on any road. */
  private Command halt(Estimate estimate) {
    double force = vehicle.command(Margins.UNKNOWN_ROAD.holdingForce(vehicle, 0), 0);
    state =
        new ControllerState(
            estimate.commanded(force / vehicle.mass()),
            state.progress(),
            state.stopLine(),
            WarmStart.NONE,
            state.trafficLoss(),
            state.cutOffTrim(),
            state.planning());
    return outputs(force, Status.LATE, Math.max(deadline(), estimate.time()));
  }

  private Preview lookAhead(
      Estimate estimate, TripProgress progress, double period, Measurement measured) {
    Prediction from =
        estimator
            .predict(estimate, period)
            .advanced(Margins.positionReserve(estimate.positionError()));
    Course today =
        plan(estimate).course().with(estimator.today(estimate), estimator.road(estimate));
    List<RedPhase> reds =
        isBaseline()
            ? List.of()
            : RedPhase.ahead(estimate, measured.signals(), learned.trafficDelay().redPhases());
    return Preview.of(today, progress, estimate, from, measured.speedLimit())
        .withTraffic(estimate, measured, state.stopLine(), reds, settings);
  }

  /** The vehicle is held at a standstill, stops by a brake law, or drives by the MPC. */
  private Decision optimise(TripPlan plan, Preview preview, Estimate estimate, boolean dwelling) {
    double timeLeft = timeLeft(preview);
    PlanShift shift = PlanShift.of(preview, estimate, timeLeft);
    Schedule schedule =
        Schedule.of(plan.costToGo(), preview, shift, timeLeft, state.planning().loweredTopSpeed());
    FinalApproach approach = FinalApproach.of(preview);
    boolean closed = Math.max(preview.liveLimit(), preview.state().speed()) < State.UNDER_WAY;
    if (dwelling || closed || (approach.hasBegun() && preview.state().stands())) {
      double hold = plan.course().margins().holdingForce(preview.vehicle(), preview.load());
      return new Decision(
          new Solution(hold, false, WarmStart.NONE),
          schedule,
          !dwelling && (closed || approach.isShortOfStop()));
    }
    if (approach.hasBegun()) {
      return new Decision(
          new Solution(approach.command(), false, WarmStart.NONE),
          schedule,
          approach.isShortOfStop());
    }
    SafeSet safeSet = plan.safeSet();
    double free = timeLeft - schedule.delay().reserve();
    Reference reference =
        Reference.roll(
            preview,
            safeSet.schedule(preview, free).orElse(schedule),
            safeSet.mode(),
            settings.horizon(),
            state.cutOffTrim().force());
    Solution solution =
        mpc.solve(new ModeProblems(preview, reference, safeSet, free), state.warmStart());
    return new Decision(solution, schedule, reference.hindered() || schedule.waits());
  }

  /**
   * The time in s that may be spent driving from here, with the reserve for learned traffic still
   * in it.
   */
  private double timeLeft(Preview preview) {
    PlanRequest wanted = state.planning().wanted();
    double reserve =
        preview
            .course()
            .margins()
            .timeReserve(
                preview.vehicle(),
                wanted.rules().distance(),
                wanted.duration(),
                preview.from().period());
    double left = deadline() - reserve - preview.time();
    if (learned.trafficDelay().isUsual()) {
      return left - Margins.forUnseenTraffic(left);
    }
    boolean wary =
        !learned.trafficDelay().known()
            && !isBaseline()
            && state.trafficLoss().isInTraffic(preview);
    return wary ? (1 - Margins.UNKNOWN_TRAFFIC_SHARE) * left : left;
  }

  private Command record(
      Estimate estimate,
      TripProgress progress,
      Preview preview,
      Decision decision,
      double force,
      Measurement measured) {
    boolean pastTheEnd = finished();
    double elapsed = state.estimate().timeUntil(estimate.time());
    TrafficLoss loss =
        progress.finished()
            ? state.trafficLoss()
            : state
                .trafficLoss()
                .update(
                    preview,
                    decision.schedule().even(),
                    decision.heldBack(),
                    measured.speedLimit(),
                    elapsed);
    double newtons = preview.vehicle().command(force, preview.state().speed());
    state =
        new ControllerState(
            estimate.commanded(newtons / vehicle.mass()),
            progress,
            preview.stopLine(),
            decision.solution().warmStart(),
            loss,
            state
                .cutOffTrim()
                .update(
                    preview.course().energy(),
                    estimate.state(),
                    measured.fuelRate(),
                    learned.meterLag(),
                    elapsed),
            state.planning());
    Status usual = decision.solution().fallback() ? Status.FALLBACK : Status.NORMAL;
    Command command =
        finished()
            ? atTheEnd(newtons, pastTheEnd ? endTime() : estimate.time())
            : outputs(
                newtons, usual, decision.schedule().arrival(), decision.schedule().delay().usual());
    if (pastTheEnd) {
      return command;
    }
    if (samples.isEmpty()
        || finished()
        || estimate.time() - samples.get(samples.size() - 1).time()
            > SHORTEST_RECORD_INTERVAL - 1e-6) {
      samples.add(
          new Sample(
              estimate.time(),
              estimate.position(),
              estimate.speedReading(),
              estimate.state().force() * vehicle.mass(),
              command.tractionForce() + command.brakeForce(),
              loss.seconds(),
              measured.fuelRate(),
              measured.batteryPower(),
              measured.stopLineDistance()));
    }
    return command;
  }

  /** The outputs before the first sample. */
  public Command initialCommand() {
    TripPlan plan = plan(state.estimate());
    State start = plan.course().start();
    Pace pace = plan.costToGo().paceFor(0, start, deadline(), Double.POSITIVE_INFINITY);
    return outputs(
        0,
        Status.NORMAL,
        pace.timeToGo(),
        plan.costToGo().delay(pace, start.position(), List.of()).usual());
  }

  /** The deadline is lost if it is missed without the usual delay by traffic, too. */
  private Command outputs(double force, Status usual, double arrival, double usualDelay) {
    boolean lost = arrival > deadline() + 1e-6;
    return outputs(force, lost ? Status.LATE : usual, arrival + usualDelay);
  }

  private Command atTheEnd(double force, double endTime) {
    return outputs(
        isParked() ? settings.vehicle().minForce() : force,
        isOnTime(endTime) ? Status.NORMAL : Status.LATE,
        endTime);
  }

  /** For a force in N. */
  private Command outputs(double force, Status status, double expectedArrival) {
    return new Command(
        clamp(force, 0, settings.vehicle().maxForce()),
        clamp(force, settings.vehicle().minForce(), 0),
        state.progress().arrived(),
        status,
        expectedArrival,
        estimator.grade(state.estimate()));
  }

  /** The baselines are ordinary cruise controls, which know nothing of signals. */
  private boolean isBaseline() {
    return settings.mode() == Mode.CRUISE || settings.mode() == Mode.COASTING;
  }

  private TripPlan plan(Estimate estimate) {
    return replanner.plan(estimate.onMap());
  }

  private double deadline() {
    return state.planning().wanted().tunables().deadline();
  }

  private double endTime() {
    return samples.get(samples.size() - 1).time();
  }

  private boolean isOnTime(double endTime) {
    return state.progress().arrived() && endTime <= deadline();
  }

  /** Whether the trip is over and the vehicle is held. After an end at speed it drives on. */
  public boolean isParked() {
    return finished() && !settings.finish().isAtSpeed();
  }

  /** Whether the trip is over. */
  public boolean finished() {
    return state.progress().finished();
  }

  /** Many hosts stop by the position, just before the arrival is reported. */
  private boolean isAboutToArrive() {
    double left = learned.rules().length() - state.estimate().position();
    return !finished() && left < LAST_METRES + LAST_SECOND * settings.finish().speed();
  }

  /** Whether the vehicle has come far enough, and knows how far, for the trip to teach anything. */
  public boolean hasTrip() {
    return !samples.isEmpty()
        && !state.estimate().isLost()
        && samples.get(samples.size() - 1).position() - samples.get(0).position()
            > (finished() ? 0 : SHORTEST_PART);
  }

  /** The trip so far, if it {@link #hasTrip}. */
  public Trip trip() {
    PlanRequest wanted = state.planning().wanted();
    VehicleEstimate today = estimator.today(state.estimate()).estimate();
    List<Sample> stored = ModelledForce.whereMissing(samples, today);
    TripSummary summary =
        new TripSummary(
            plan(state.estimate()).safeSet().mode(),
            settings.vehicle(),
            today,
            wanted.rules().fingerprint(),
            settings.with(wanted.tunables()).tuning(),
            deadline(),
            endTime(),
            isOnTime(endTime()) || (isAboutToArrive() && endTime() <= deadline()),
            state.trafficLoss().hindered(),
            EnergyUsed.along(stored, new Powertrain(vehicle.declared())),
            learned.tripsToKeep());
    return new Trip(summary, stored);
  }

  public ControllerState state() {
    return state;
  }

  /** The trip so far. */
  public List<Sample> samples() {
    return Collections.unmodifiableList(samples);
  }

  /** Goes back or on to a state of a controller with the same fixed settings and learned model. */
  public void restore(ControllerState saved, List<Sample> recorded) {
    replanner.restore(saved.planning());
    state = saved;
    samples = new ArrayList<>(recorded);
  }
}
