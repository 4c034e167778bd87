package ecodrive.internal.controller;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.actuation.Actuation;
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
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.mpc.EconomicMpc;
import ecodrive.internal.controller.mpc.Guess;
import ecodrive.internal.controller.mpc.Strategy;
import ecodrive.internal.controller.planning.PlanShift;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.safety.SafetyFilter;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.supervisor.DriveState;
import ecodrive.internal.controller.supervisor.FinalApproach;
import ecodrive.internal.controller.supervisor.Supervisor;
import ecodrive.internal.controller.tracking.Tracker;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.EnergyUsed;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.controller.trip.Tunables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Drives one trip, a sample at a time: estimate, look ahead, decide, filter, actuate, record. It
 * touches no file, thread or clock.
 */
public final class Controller {
  /** A trip that is ended this near to the end, in m and s, is as good as a whole one. */
  private static final double LAST_METRES = 5;

  private static final double LAST_SECOND = 1;

  /** In m/s². */
  private static final double NOTICEABLE_FORCE = 0.05;

  private final Settings settings;
  private final LearnedModel learned;
  private final LongitudinalDynamics vehicle;
  private final StateEstimator estimator;
  private final EconomicMpc mpc;

  private final Replanner replanner;

  private ControllerState state;
  private TripRecord record = new TripRecord(List.of());

  /** Of the last sample alone, so no part of the state. */
  private List<Notice> notices = List.of();

  /**
   * A force per mass, whether the filter has lowered it, and whether it holds for one step only.
   */
  private record Filtered(double force, boolean lowered, boolean alert) {}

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
        Tracker.EMPTY,
        TripProgress.atStartOf(planning.wanted().rules()),
        Supervisor.INITIAL,
        Actuation.NONE,
        ControllerState.LastSample.NONE,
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
   * Takes in the signals of one of the host's steps, and tells whether they cannot wait for the
   * next sample that is due.
   *
   * @param time in s after the start, like the step that follows
   */
  public boolean observe(double time, double step, Measurement measured) {
    Tracker tracker = state.tracker().update(time, step, measured);
    if (Double.isInfinite(state.tracker().time())) {
      // What is there from the start has not cut in, unless the start is too near to it.
      tracker =
          tracker.map(
              track ->
                  Preview.leavesRoom(track, measured.speed(), vehicle)
                      ? track.established()
                      : track);
    }
    state = state.with(tracker);
    DriveState driving = state.supervisor().state();
    boolean obeysLine = Double.isFinite(state.lastSample().stopLine());
    boolean movesOff =
        driving == DriveState.HOLD
            && tracker.confirmed().stream().anyMatch(track -> track.trend() > 0);
    boolean news =
        tracker.isUrgent()
            || movesOff
            || state.lastSample().alert()
            || obeysLine != measured.stopLineDistance() < Measurement.NONE
            || (measured.driverOverride() != state.estimate().actuator().isSaidOverridden());
    return news && time > state.estimate().time();
  }

  /**
   * The command for a sample that has been {@link #observe}d, unless the vehicle {@link #isParked}.
   *
   * @param time in s after the start, increasing
   * @param step the time in s until the host's next step
   */
  public Command sample(double time, double step, Measurement measured, Tunables tunables) {
    double period = Math.max(settings.sampleTime(), step);
    double elapsed = state.estimate().timeUntil(time);
    Estimate estimate = estimate(time, period, measured);
    if (estimate.isLost()) {
      return halt(estimate);
    }
    boolean overridden = estimate.actuator().overridden();
    TripProgress progress =
        state
            .progress()
            .update(learned.rules(), time, estimate.state(), estimate.highestSpeed(), overridden);
    if (!progress.finished()) {
      state =
          state.with(
              replanner.update(
                  state.planning(), tunables, estimate, progress, measured.speedLimit()));
    }
    Preview preview = lookAhead(estimate, progress, period, measured);
    Schedule schedule = schedule(preview, estimate);
    Decision decision = decide(preview, schedule, estimate, time < progress.departure());
    Supervisor supervisor =
        state.supervisor().entering(decision.task(), preview, overridden, elapsed);
    Filtered filtered = filter(preview, decision, step, supervisor);
    ActiveConstraint reason =
        overridden
            ? ActiveConstraint.DRIVER
            : filtered.lowered() ? ActiveConstraint.SAFETY_FILTER : decision.reason();

    boolean free = reason == ActiveConstraint.PLAN || reason == ActiveConstraint.VEHICLE;
    Actuation actuation =
        state
            .actuation()
            .towards(
                filtered.force(),
                preview.vehicle(),
                estimator.presentForce(estimate),
                free,
                elapsed);
    double force = actuation.command(preview.vehicle(), preview.state().speed());
    double cruiseSpeed =
        Schedule.atStart(replanner.plan(false).plans(), deadline())
            .plan()
            .at(estimate.position())
            .speed();
    supervisor =
        supervisor.watching(
            preview,
            !decision.heldBack() && force < settings.vehicle().maxForce(),
            Math.min(cruiseSpeed, preview.liveLimit()),
            elapsed);

    boolean pastTheEnd = finished();
    notices = notices(preview, estimate, supervisor);
    state =
        new ControllerState(
            estimate.commanded(force / vehicle.mass()),
            state.tracker(),
            progress,
            supervisor,
            actuation,
            new ControllerState.LastSample(
                preview.stopLine(),
                decision.solution().warmStart(),
                preview.course().energy().modes().indexOf(decision.mode()),
                filtered.alert()),
            progress.finished()
                ? state.trafficLoss()
                : state
                    .trafficLoss()
                    .update(
                        preview.state(),
                        schedule.even(),
                        decision.heldBack() || overridden,
                        elapsed),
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
            ? atTheEnd(force, pastTheEnd ? record.endTime() : time, reason)
            : outputs(force, usual, schedule, reason);
    if (!pastTheEnd) {
      record(command, measured);
    }
    return command;
  }

  private Estimate estimate(double time, double period, Measurement measured) {
    boolean stalled = !state.supervisor().trustsMemory();
    Estimate last =
        stalled && state.estimate().onMap() ? state.estimate().asDeclared() : state.estimate();
    return estimator.update(last, time, period, measured, !stalled);
  }

  /** With no state to go by, the brakes stop and hold the vehicle on any road. */
  private Command halt(Estimate estimate) {
    double hold = Margins.UNKNOWN_ROAD.holdingForce(vehicle, vehicle.load(0));
    Actuation actuation = new Actuation(hold, hold, 0);
    double force = actuation.command(vehicle, 0);
    state =
        new ControllerState(
            estimate.commanded(force / vehicle.mass()),
            state.tracker(),
            state.progress(),
            state.supervisor().lost(),
            actuation,
            ControllerState.LastSample.NONE,
            state.trafficLoss(),
            state.cutOffTrim(),
            state.planning());
    return outputs(
        force, Status.LATE, Math.max(deadline(), estimate.time()), ActiveConstraint.SAFETY_FILTER);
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
        settings.isBaseline()
            ? List.of()
            : RedPhase.ahead(estimate, measured.signals(), learned.trafficDelay().redPhases());
    return Preview.of(today, progress, estimate, from, measured.speedLimit())
        .withTraffic(
            estimate,
            state.tracker().confirmed(),
            measured,
            state.lastSample().stopLine(),
            reds,
            settings);
  }

  private Schedule schedule(Preview preview, Estimate estimate) {
    double timeLeft = timeLeft(preview);
    PlanShift shift = PlanShift.of(preview, estimate, timeLeft);
    return Schedule.of(
        plan(estimate).plans(),
        preview,
        shift,
        timeLeft,
        state.planning().loweredTopSpeed(),
        state.trafficLoss().isNoticeable() && !state.tracker().confirmed().isEmpty());
  }

  /** The vehicle is held at a standstill, stops by a brake law, or drives by the MPC. */
  private Decision decide(Preview preview, Schedule schedule, Estimate estimate, boolean dwelling) {
    FinalApproach approach = FinalApproach.of(preview);
    DriveState task = Supervisor.task(approach, estimate, dwelling);
    if (task != DriveState.DRIVE) {
      return Decision.braking(task, approach, dwelling);
    }
    Strategy strategy = plan(estimate).strategy();
    double free = timeLeft(preview) - schedule.delay().reserve();
    Guess.Wishes wishes =
        new Guess.Wishes(
            settings.horizon(),
            settings.isBaseline()
                ? Comfort.UNLIMITED
                : state.planning().wanted().tunables().maxHeadway(),
            schedule.urgent() && schedule.arrival() > deadline(),
            !settings.isBaseline() && state.planning().isTopSpeedRaised(),
            preview.course().energy().modes().get(state.lastSample().mode()),
            state.cutOffTrim().force());
    Guess guess = new Guess(preview, strategy.follow(schedule, preview, free), wishes);
    return Decision.driving(
        preview,
        schedule,
        guess,
        mpc.solve(preview, guess, strategy, state.lastSample().warmStart(), free));
  }

  /**
   * What is safe for a whole period passes. Where that would take more than comfortable braking, it
   * is enough to be safe until the host's next step, since a sample is then taken at each one.
   */
  private Filtered filter(Preview preview, Decision decision, double step, Supervisor supervisor) {
    double period = preview.from().period();
    double wanted = decision.solution().command();
    if (decision.task() == DriveState.DRIVE && step > 0 && state.tracker().isUrgent()) {
      // The MPC takes its command to be held for a period, over which braking sets in more slowly.
      wanted = Math.max(wanted, preview.gentlestBraking(Math.min(step, period)));
    }
    double force = Actuation.askedFor(preview.vehicle(), wanted, preview.state().speed());
    double gentlest = preview.gentlestBraking(period);
    double forLimits = supervisor.resuming() > 0 ? gentlest : Double.NEGATIVE_INFINITY;
    double safe = new SafetyFilter(preview, period).apply(force, forLimits);
    boolean alert = safe < Math.min(force, gentlest) && step > 0 && step < period;
    if (alert) {
      double gentle = Math.min(force, preview.gentlestBraking(step));
      safe = new SafetyFilter(preview, step).apply(gentle, Math.min(gentle, forLimits));
    }
    double possible = Math.min(force, preview.vehicle().declaredTraction(preview.state().speed()));
    return new Filtered(safe, safe < possible - NOTICEABLE_FORCE, alert);
  }

  /**
   * The time in s that may be spent driving from here, with the reserve for learned traffic in it.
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
    return learned.trafficDelay().isUsual() ? left - Margins.forUnseenTraffic(left) : left;
  }

  private List<Notice> notices(Preview preview, Estimate estimate, Supervisor supervisor) {
    List<Notice> found = new ArrayList<>();
    if (!supervisor.trustsMemory()) {
      found.add(Notice.STALLED);
    }
    if (state.estimate().onMap() && estimate.error().refutesMap()) {
      found.add(Notice.OTHER_ROAD);
    }
    if (preview.obstacles().stream().anyMatch(ahead -> ahead.exceedsHeadway(preview.state()))) {
      found.add(Notice.WEAK_BRAKES);
    }
    return found;
  }

  /** What the last sample has found. */
  public List<Notice> notices() {
    return notices;
  }

  private void record(Command command, Measurement measured) {
    Estimate estimate = state.estimate();
    record.add(
        new Sample(
            estimate.time(),
            estimate.position(),
            estimate.speedReading(),
            estimate.state().force() * vehicle.mass(),
            command.tractionForce() + command.brakeForce(),
            state.trafficLoss().seconds(),
            measured.fuelRate(),
            measured.batteryPower(),
            measured.stopLineDistance(),
            measured.speedLimit(),
            estimate.actuator().overridden(),
            measured.gear(),
            measured.engineSpeed()),
        state);
  }

  /** The outputs before the first sample. */
  public Command initialCommand() {
    return outputs(
        0,
        Status.NORMAL,
        Schedule.atStart(plan(state.estimate()).plans(), deadline()),
        ActiveConstraint.PLAN);
  }

  /** The deadline is lost if it is missed without the usual delay by traffic, too. */
  private Command outputs(double force, Status usual, Schedule schedule, ActiveConstraint reason) {
    boolean lost = schedule.arrival() > deadline() + 1e-6;
    return outputs(
        force, lost ? Status.LATE : usual, schedule.arrival() + schedule.delay().usual(), reason);
  }

  private Command atTheEnd(double force, double endTime, ActiveConstraint reason) {
    return outputs(
        isParked() ? settings.vehicle().minForce() : force,
        isOnTime(endTime) ? Status.NORMAL : Status.LATE,
        endTime,
        reason);
  }

  /** For a force in N. */
  private Command outputs(
      double force, Status status, double expectedArrival, ActiveConstraint reason) {
    return new Command(
        clamp(force, 0, settings.vehicle().maxForce()),
        clamp(force, settings.vehicle().minForce(), 0),
        state.progress().arrived(),
        status,
        expectedArrival,
        estimator.grade(state.estimate()),
        reason);
  }

  private TripPlan plan(Estimate estimate) {
    return replanner.plan(estimate.onMap());
  }

  private double deadline() {
    return state.planning().wanted().tunables().deadline();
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
    return record.teaches(state);
  }

  /** The trip so far, if it {@link #hasTrip}. */
  public Trip trip() {
    PlanRequest wanted = state.planning().wanted();
    VehicleEstimate today = estimator.today(state.estimate()).estimate();
    List<Sample> stored = ModelledForce.whereMissing(record.samples(), today);
    double endTime = record.endTime();
    // A limit that is handed on unmet would never fade.
    boolean metLimit = state.estimate().actuator().power().met();
    TripSummary summary =
        new TripSummary(
            plan(state.estimate()).strategy().mode(),
            settings.vehicle(),
            metLimit ? today : today.withPower(Double.POSITIVE_INFINITY),
            wanted.rules().expecting(List.of(), wanted.tunables()).fingerprint(),
            settings.with(wanted.tunables()).tuning(),
            deadline(),
            endTime,
            isOnTime(endTime) || (isAboutToArrive() && endTime <= deadline()),
            state.trafficLoss().isNoticeable(),
            EnergyUsed.along(stored, vehicle.powertrain()),
            learned.tripsToKeep(),
            Schedule.atStart(plan(state.estimate()).plans(), deadline()).delay().reserve());
    return new Trip(summary, stored);
  }

  public ControllerState state() {
    return state;
  }

  /** The trip so far. */
  public List<Sample> samples() {
    return record.samples();
  }

  /** Goes back or on to a state of a controller with the same fixed settings and learned model. */
  public void restore(ControllerState saved, List<Sample> recorded) {
    replanner.restore(saved.planning());
    state = saved;
    record = new TripRecord(recorded);
  }
}
