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
import ecodrive.internal.controller.estimation.CutOffTrim;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.GearState;
import ecodrive.internal.controller.estimation.Prediction;
import ecodrive.internal.controller.estimation.StateEstimator;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.mpc.EconomicMpc;
import ecodrive.internal.controller.mpc.Guess;
import ecodrive.internal.controller.mpc.Strategy;
import ecodrive.internal.controller.planning.Plan;
import ecodrive.internal.controller.planning.PlanShift;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.safety.SafetyFilter;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.supervisor.DriveState;
import ecodrive.internal.controller.supervisor.FinalApproach;
import ecodrive.internal.controller.supervisor.Supervisor;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Tunables;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One sample, from a state to the next: estimate, look ahead, decide, filter and actuate. */
final class ControlLaw {
  /** In m/s². */
  private static final double NOTICEABLE_FORCE = 0.05;

  /** A share of the model's drag. */
  private static final double MOST_TRIM_IN_GEAR = 0.25;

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

  /**
   * A force per mass, whether the filter has lowered it, and whether it holds for one step only.
   */
  private record Filtered(double force, boolean lowered, boolean alert) {}

  ControlLaw(
      Settings settings,
      LearnedModel learned,
      StateEstimator estimator,
      Replanner replanner,
      SolverOptions options) {
    this.settings = settings;
    this.learned = learned;
    this.estimator = estimator;
    this.replanner = replanner;
    vehicle = learned.dynamics(settings.vehicle());
    actuator = new Actuator(vehicle, settings.sampleTime());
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
    Decision decision = decide(state, preview, schedule, estimate, time < progress.departure());
    Supervisor supervisor =
        state.supervisor().entering(decision.task(), preview, overridden, elapsed);
    Filtered filtered = filter(preview, decision, step, supervisor, state, estimate);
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
    double gained = estimate.state().speed() - last.estimate().state().speed();
    boolean watched = mayStall(preview, schedule, decision, force);
    supervisor = supervisor.watching(preview, watched, usualSpeed(state, preview), gained, elapsed);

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
            cutOffTrim(state, preview, estimate, measured, elapsed),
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

  /** How far the engine's drag in the present gear lies below the map's cut-off, per mass. */
  private double gearTrim(Preview preview, Estimate estimate, GearState gears) {
    double speed = estimate.state().speed();
    double edge = preview.course().energy().overrunForce(speed);
    OptionalDouble drag = learned.engineDrag().force(speed, gears.engineSpeed());
    boolean known = drag.isPresent() && gears.gear() > 0 && edge < 0;
    return known ? edge - drag.getAsDouble() / preview.vehicle().mass() : 0;
  }

  /**
   * How far below the model's cut-off to roll, per mass. In a gear that drags much more than the
   * plan has reckoned with, a little fuel costs no more than the speed that a cut-off would lose.
   */
  private double trim(ControllerState state, Preview preview, Estimate estimate) {
    double trim = state.cutOffTrim().force() + gearTrim(preview, estimate, state.gears());
    double most =
        -MOST_TRIM_IN_GEAR * preview.course().energy().overrunForce(estimate.state().speed());
    return trim > most && state.gears().isReported() && !settings.isBaseline() ? 0 : trim;
  }

  private CutOffTrim cutOffTrim(
      ControllerState state,
      Preview preview,
      Estimate estimate,
      Measurement measured,
      double elapsed) {
    return state
        .cutOffTrim()
        .update(
            preview.course().energy(),
            estimate.state(),
            gearTrim(preview, estimate, state.gears()),
            state.gears(),
            measured.fuelRate(),
            learned.meterLag(),
            elapsed);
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

  /** A plan with time to spare may crawl over a crest. The force is in N. */
  private boolean mayStall(Preview preview, Schedule schedule, Decision decision, double force) {
    boolean behind = schedule.urgent() || preview.state().speed() < State.UNDER_WAY;
    return behind && !decision.heldBack() && force < settings.vehicle().maxForce();
  }

  /** The speed in m/s that the trip would have here if it had learned nothing of the road. */
  private double usualSpeed(ControllerState state, Preview preview) {
    Plan plan = Schedule.atStart(replanner.plan(false).plans(), state.deadline()).plan();
    return Math.min(plan.at(preview.state().position()).speed(), preview.liveLimit());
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
    Target target = state.target().standing(estimate.time(), hold);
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
      boolean dwelling) {
    FinalApproach approach = FinalApproach.of(preview);
    DriveState task = Supervisor.task(approach, estimate, dwelling);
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
            trim(state, preview, estimate));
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
  private Filtered filter(
      Preview preview,
      Decision decision,
      double step,
      Supervisor supervisor,
      ControllerState state,
      Estimate estimate) {
    double period = preview.from().period();
    double wanted = decision.solution().command();
    if (decision.task() == DriveState.DRIVE && step > 0 && state.tracker().isUrgent()) {
      // The MPC takes its command to be held for a period, over which braking sets in more slowly.
      wanted = Math.max(wanted, preview.gentlestBraking(Math.min(step, period)));
    }
    if (supervisor.handsBack() && preview.state().speed() > State.UNDER_WAY) {
      double rise = Comfort.brakingOnset(preview.state().speed()) * preview.from().timeConstant();
      wanted = Math.min(wanted, preview.state().force() + rise);
    }
    wanted = Math.min(wanted, actuator.mostForce(state.target(), preview, estimate));
    double force = Demand.askedFor(decision.vehicle(preview), wanted, preview.state().speed());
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
    return found;
  }

  private TripPlan plan(Estimate estimate) {
    return replanner.plan(estimate.onMap());
  }
}
