package ecodrive.internal.controller;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.actuation.Actuator;
import ecodrive.internal.controller.actuation.Demand;
import ecodrive.internal.controller.actuation.Target;
import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.Coupling;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.Prediction;
import ecodrive.internal.controller.estimation.StateEstimator;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.mpc.EconomicMpc;
import ecodrive.internal.controller.mpc.Guess;
import ecodrive.internal.controller.mpc.Strategy;
import ecodrive.internal.controller.planning.PlanShift;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.supervisor.DriveState;
import ecodrive.internal.controller.supervisor.FinalApproach;
import ecodrive.internal.controller.supervisor.Supervisor;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.DrivelineOptions;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Tunables;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.ArrayList;
import java.util.List;

/** One sample, from a state to the next: estimate, look ahead, decide, filter and actuate. */
final class ControlLaw {

  /** No vehicle comes to this speed, in m/s, without having been in gear. */
  private static final double IN_GEAR = 8;

  private final Settings settings;
  private final LearnedModel learned;
  private final LongitudinalDynamics vehicle;
  private final StateEstimator estimator;
  private final Replanner replanner;
  private final EconomicMpc mpc;
  private final Actuator actuator;

  /** The state after a sample, and its outputs. The force is in N. */
  record Result(
      ControllerState state,
      double force,
      ActiveConstraint reason,
      Status status,
      double expectedArrival,
      List<Notice> notices) {}

  ControlLaw(
      Settings settings,
      LearnedModel learned,
      StateEstimator estimator,
      Replanner replanner,
      Actuator actuator,
      SolverOptions options) {
    this.settings = settings;
    this.learned = learned;
    this.estimator = estimator;
    this.replanner = replanner;
    vehicle = learned.dynamics(settings.vehicle());
    this.actuator = actuator;
    mpc = new EconomicMpc(settings.horizon(), options);
  }

  /** At a time in s after the start, with the time until the host's next step. */
  Result sample(
      ControllerState last, double time, double step, Measurement measured, Tunables tunables) {
    double period = Math.max(settings.sampleTime(), step);
    double elapsed = last.estimate().timeUntil(time);
    Estimate estimate = estimate(last, time, period, measured);
    if (estimate.isLost()) {
      return halt(last, estimate);
    }
    boolean overridden = estimate.actuator().overridden();
    TripProgress progress =
        last.progress()
            .update(learned.rules(), time, estimate.state(), estimate.highestSpeed(), overridden);
    ControllerState state = updated(last, estimate, progress, measured, tunables);
    Preview preview = lookAhead(state, estimate, progress, period, measured);
    Schedule schedule = schedule(state, preview, estimate);
    Overrun overrun = Overrun.of(preview, estimate.state(), state.gears(), learned.engineDrag());
    Decision decision =
        decide(state, preview, schedule, estimate, overrun, time < progress.departure());
    Supervisor supervisor =
        state.supervisor().entering(decision.task(), preview, overridden, elapsed);
    double most = actuator.mostForce(state.target(), preview, estimate);
    Filtered filtered = Filtered.of(preview, decision, most, step, supervisor, state.tracker());
    ActiveConstraint reason =
        overridden
            ? ActiveConstraint.DRIVER
            : filtered.lowered() ? ActiveConstraint.SAFETY_FILTER : decision.reason();

    boolean free = reason == ActiveConstraint.PLAN || reason == ActiveConstraint.VEHICLE;
    Demand demand =
        state
            .demand()
            .towards(
                filtered.force(),
                preview.vehicle(),
                estimator.presentForce(estimate),
                free && settings.actuation() == Actuation.FORCE,
                elapsed);
    double force = demand.command(decision.vehicle(preview), preview.state().speed());
    supervisor = watched(supervisor, state, preview, schedule, decision, force, estimate);

    TrafficLoss loss =
        state
            .trafficLoss()
            .update(preview.state(), schedule.even(), decision.heldBack() || overridden, elapsed);
    Target target =
        actuator.target(
            state.target(),
            filtered.force(),
            decision.task() == DriveState.HOLD,
            preview,
            last.estimate(),
            estimate);
    double inGear = demand.command(estimator.today(estimate), preview.state().speed());
    ControllerState next =
        new ControllerState(
            estimate.commanded(actuator.issued(force, inGear, target, estimate)),
            state.tracker(),
            progress,
            supervisor,
            demand,
            target,
            lastSample(state, preview, decision, reason, filtered),
            progress.finished() ? state.trafficLoss() : loss,
            overrun.metered(state.cutOffTrim(), measured.fuelRate(), learned.meterLag(), elapsed),
            state.gears(),
            state.planning());
    Status usual = decision.solution().fallback() ? Status.FALLBACK : Status.NORMAL;
    return result(
        next, force, reason, usual, schedule, notices(state, preview, estimate, supervisor));
  }

  /** With the gear that is reported, and this sample's share of the planning. */
  private ControllerState updated(
      ControllerState last,
      Estimate estimate,
      TripProgress progress,
      Measurement measured,
      Tunables tunables) {
    double elapsed = last.estimate().timeUntil(estimate.time());
    ControllerState state = last.with(last.gears().update(mode(last), measured, elapsed));
    return progress.finished()
        ? state
        : state.with(
            replanner.update(last.planning(), tunables, estimate, progress, measured.speedLimit()));
  }

  /** The driver and the safety filter get the gearbox's own choice, as does a silent driveline. */
  private ControllerState.LastSample lastSample(
      ControllerState state,
      Preview preview,
      Decision decision,
      ActiveConstraint reason,
      Filtered filtered) {
    boolean mayRequest =
        state.gears().isReported()
            && state.supervisor().trustsMemory()
            && reason != ActiveConstraint.DRIVER
            && reason != ActiveConstraint.SAFETY_FILTER;
    int mode =
        mayRequest || !decision.mode().isRequested()
            ? learned.powertrain().modes().indexOf(decision.mode())
            : 0;
    return new ControllerState.LastSample(
        preview.stopLine(),
        state.lastSample().signalAfter(preview.stopLine()),
        decision.solution().warmStart(),
        mode,
        filtered.alert());
  }

  /** The powertrain's mode that the last sample has asked for. */
  PowertrainMode mode(ControllerState state) {
    return learned.powertrain().modes().get(state.lastSample().mode());
  }

  /** The outputs before the first sample. */
  Result initial(ControllerState state) {
    Schedule schedule = Schedule.atStart(plan(state.estimate()).plans(), state.deadline());
    return result(state, 0, ActiveConstraint.PLAN, Status.NORMAL, schedule, List.of());
  }

  /** The deadline is lost if it is missed without the usual delay by traffic, too. */
  private static Result result(
      ControllerState state,
      double force,
      ActiveConstraint reason,
      Status usual,
      Schedule schedule,
      List<Notice> notices) {
    Status status = schedule.arrival() > state.deadline() + 1e-6 ? Status.LATE : usual;
    return new Result(
        state, force, reason, status, schedule.arrival() + schedule.delay().usual(), notices);
  }

  /** The supervisor after a command in N. A plan with time to spare may crawl over a crest. */
  private Supervisor watched(
      Supervisor supervisor,
      ControllerState state,
      Preview preview,
      Schedule schedule,
      Decision decision,
      double force,
      Estimate estimate) {
    boolean behind = schedule.urgent() || preview.state().speed() < State.UNDER_WAY;
    return supervisor.watching(
        preview,
        behind && !decision.heldBack() && force < settings.vehicle().maxForce(),
        () -> Schedule.atStart(replanner.plan(false).plans(), state.deadline()).plan(),
        estimate.state().speed() - state.estimate().state().speed(),
        state.estimate().timeUntil(estimate.time()));
  }

  private Estimate estimate(
      ControllerState state, double time, double period, Measurement measured) {
    boolean stalled = !state.supervisor().trustsMemory();
    Estimate last =
        stalled && state.estimate().onMap() ? state.estimate().asDeclared() : state.estimate();
    double wanted = state.demand().wanted() * vehicle.mass();
    Coupling coupling =
        state.gears().couplingUntil(measured, last.timeUntil(time), mode(state), wanted);
    return estimator.update(last, time, period, measured, coupling, !stalled);
  }

  /** With no state to go by, the brakes stop and hold the vehicle on any road. */
  private Result halt(ControllerState state, Estimate estimate) {
    double hold = Margins.UNKNOWN_ROAD.holdingForce(vehicle, vehicle.load(0));
    Demand demand = new Demand(hold, hold, 0);
    double force = demand.command(vehicle, 0);
    Target target = actuator.holding(state.target(), estimate.time(), hold, -hold);
    ControllerState next =
        new ControllerState(
            estimate.commanded(actuator.issued(force, force, target, estimate)),
            state.tracker(),
            state.progress(),
            state.supervisor().lost(),
            demand,
            target,
            ControllerState.LastSample.NONE,
            state.trafficLoss(),
            state.cutOffTrim(),
            state.gears(),
            state.planning());
    double arrival = Math.max(state.deadline(), estimate.time());
    return new Result(next, force, ActiveConstraint.SAFETY_FILTER, Status.LATE, arrival, List.of());
  }

  private Preview lookAhead(
      ControllerState state,
      Estimate estimate,
      TripProgress progress,
      double period,
      Measurement measured) {
    Prediction from =
        estimator
            .predict(estimate, period)
            .advanced(Margins.positionReserve(estimate.positionError()));
    LongitudinalDynamics inGear = estimator.today(estimate);
    Course today =
        plan(estimate)
            .course()
            .with(
                state.gears().isOutOfGear() ? inGear.outOfGear() : inGear,
                estimator.road(estimate));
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

  private Schedule schedule(ControllerState state, Preview preview, Estimate estimate) {
    double timeLeft = timeLeft(state, preview);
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
  private Decision decide(
      ControllerState state,
      Preview preview,
      Schedule schedule,
      Estimate estimate,
      Overrun overrun,
      boolean dwelling) {
    FinalApproach approach = FinalApproach.of(preview);
    DriveState task = Supervisor.task(approach, estimate, state.gears(), dwelling);
    if (task != DriveState.DRIVE) {
      return Decision.braking(task, approach, dwelling, mode(state));
    }
    Strategy strategy = plan(estimate).strategy();
    double free = timeLeft(state, preview) - schedule.delay().reserve();
    Guess.Wishes wishes =
        new Guess.Wishes(
            settings.horizon(),
            preview.usesGreen(state.lastSample().lastSignal()),
            settings.isBaseline()
                ? Comfort.UNLIMITED
                : state.planning().wanted().tunables().maxHeadway(),
            schedule.urgent() && schedule.arrival() > state.deadline(),
            !settings.isBaseline() && state.planning().isTopSpeedRaised(),
            !settings.isBaseline(),
            mode(state),
            state.gears(),
            overrun.trim(state.cutOffTrim(), !settings.isBaseline()));
    Guess guess = new Guess(preview, strategy.follow(schedule, preview, free), wishes);
    return Decision.driving(
        preview,
        schedule,
        guess,
        mpc.solve(preview, guess, strategy, state.lastSample().warmStart(), free));
  }

  /**
   * The time in s that may be spent driving from here, with the reserve for learned traffic in it.
   */
  private double timeLeft(ControllerState state, Preview preview) {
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
    double left = state.deadline() - reserve - preview.time();
    if (learned.trafficDelay().isUsual()) {
      return left - Margins.forUnseenTraffic(left);
    }
    return plan(state.estimate()).glides() || state.gears().isReported()
        ? left - Margins.forGlides(left)
        : left;
  }

  private List<Notice> notices(
      ControllerState state, Preview preview, Estimate estimate, Supervisor supervisor) {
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
    DrivelineOptions options = settings.requests();
    boolean mayRequest = !options.equals(DrivelineOptions.NONE);
    if (mayRequest && !state.gears().isReported() && estimate.state().speed() > IN_GEAR) {
      found.add(Notice.NO_GEAR);
    }
    if (options.gears() > 0 && state.gears().gear() > options.gears()) {
      found.add(Notice.MORE_GEARS);
    }
    return found;
  }

  private TripPlan plan(Estimate estimate) {
    return replanner.plan(estimate.onMap());
  }
}
