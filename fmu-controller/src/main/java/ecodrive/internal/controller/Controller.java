package ecodrive.internal.controller;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.actuation.Actuator;
import ecodrive.internal.controller.actuation.Demand;
import ecodrive.internal.controller.actuation.Target;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.CutOffTrim;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.GearState;
import ecodrive.internal.controller.estimation.ModelledForce;
import ecodrive.internal.controller.estimation.StateEstimator;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.supervisor.DriveState;
import ecodrive.internal.controller.supervisor.Supervisor;
import ecodrive.internal.controller.tracking.Tracker;
import ecodrive.internal.controller.trip.EnergyUsed;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.controller.trip.Tunables;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import java.util.Optional;

/** Drives one trip, a sample at a time, and records it. It touches no file, thread or clock. */
public final class Controller {
  /** A trip that is ended this near to the end, in m and s, is as good as a whole one. */
  private static final double LAST_METRES = 5;

  private static final double LAST_SECOND = 1;

  private final Settings settings;
  private final LearnedModel learned;
  private final LongitudinalDynamics vehicle;
  private final StateEstimator estimator;
  private final Replanner replanner;
  private final ControlLaw law;
  private final Actuator actuator;

  private ControllerState state;
  private TripRecord record = TripRecord.EMPTY;

  /** Of the last sample alone, so no part of the state. */
  private List<Notice> notices = List.of();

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
    replanner = new Replanner(settings, learned, vehicle, map, planning);
    actuator = new Actuator(vehicle, settings.sampleTime());
    law = new ControlLaw(settings, learned, estimator, replanner, actuator, options);
    state = initialState(planning);
  }

  private ControllerState initialState(PlanningState planning) {
    return new ControllerState(
        estimator.initial(),
        Tracker.EMPTY,
        TripProgress.atStartOf(planning.wanted().rules()),
        Supervisor.INITIAL,
        Demand.NONE,
        Target.initial(learned.vehicle().controls().loop()),
        ControllerState.LastSample.NONE,
        TrafficLoss.NONE,
        CutOffTrim.NONE,
        GearState.UNKNOWN,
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
    restore(initialState(PlanningState.settled(request)), TripRecord.EMPTY);
  }

  /**
   * Takes in the signals of one of the host's steps, and tells whether they cannot wait for the
   * next sample that is due.
   *
   * @param time in s after the start, like the step that follows
   */
  public boolean observe(double time, double step, Measurement measured) {
    boolean overridden = measured.driverOverride() || state.estimate().actuator().overridden();
    Tracker tracker = state.tracker().update(time, step, measured, overridden);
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
    boolean pastTheEnd = finished();
    ControlLaw.Result result = law.sample(state, time, step, measured, tunables);
    state = result.state();
    notices = result.notices();
    if (state.estimate().isLost()) {
      return heldUntil(outputs(result), time + step);
    }
    Command command =
        finished() ? atTheEnd(result, pastTheEnd ? record.endTime() : time) : outputs(result);
    if (!pastTheEnd) {
      record(command, measured);
    }
    return heldUntil(command, time + step);
  }

  /** The last sample's command, for a step that ends at a time in s after the start. */
  public Command heldUntil(Command command, double end) {
    return new Command(
        command.tractionForce(),
        command.brakeForce(),
        command.arrived(),
        command.status(),
        command.expectedArrival(),
        command.gradeEstimate(),
        command.activeConstraint(),
        command.acceleratorPedal(),
        command.brakePedal(),
        command.targetAcceleration(),
        target().speedAt(end),
        command.gearRequest(),
        command.coastRequest());
  }

  private Target target() {
    Target last = state.target();
    return isParked() ? last.standing(0, Math.min(-vehicle.maxBrake(), last.acceleration())) : last;
  }

  /** What the last sample has found. */
  public List<Notice> notices() {
    return notices;
  }

  private void record(Command command, Measurement measured) {
    Estimate estimate = state.estimate();
    record =
        record.with(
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
                measured.engineSpeed(),
                command.gearRequest(),
                command.coastRequest(),
                command.acceleratorPedal() - command.brakePedal()),
            state);
  }

  /** The outputs before the first sample. */
  public Command initialCommand() {
    return outputs(law.initial(state));
  }

  private Command atTheEnd(ControlLaw.Result result, double endTime) {
    return outputs(
        isParked() ? settings.vehicle().minForce() : result.force(),
        isOnTime(endTime) ? Status.NORMAL : Status.LATE,
        endTime,
        result.reason());
  }

  private Command outputs(ControlLaw.Result result) {
    return outputs(result.force(), result.status(), result.expectedArrival(), result.reason());
  }

  /** For a force in N. */
  private Command outputs(
      double force, Status status, double expectedArrival, ActiveConstraint reason) {
    Vehicle declared = settings.vehicle();
    PowertrainMode mode = isParked() ? learned.powertrain().modes().get(0) : law.mode(state);
    double pedal = actuator.pedal(force, state.estimate());
    Target target = target();
    return new Command(
        clamp(force, 0, declared.maxForce()),
        clamp(force, declared.minForce(), 0),
        state.progress().arrived(),
        status,
        expectedArrival,
        estimator.grade(state.estimate()),
        reason,
        Math.max(0, pedal),
        Math.max(0, -pedal),
        target.acceleration(),
        target.speed(),
        mode.gear(),
        mode.coastRequest().signal());
  }

  private TripPlan plan(Estimate estimate) {
    return replanner.plan(estimate.onMap());
  }

  private boolean isOnTime(double endTime) {
    return state.progress().arrived() && endTime <= state.deadline();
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
    VehicleEstimate today =
        estimator.today(state.estimate()).estimate().with(state.target().found().loop());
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
            state.deadline(),
            endTime,
            isOnTime(endTime) || (isAboutToArrive() && endTime <= state.deadline()),
            state.trafficLoss().isNoticeable(),
            EnergyUsed.along(stored, vehicle.powertrain()),
            learned.tripsToKeep(),
            Schedule.atStart(plan(state.estimate()).plans(), state.deadline()).delay().reserve());
    return new Trip(summary, stored);
  }

  public ControllerState state() {
    return state;
  }

  /** The trip so far. */
  public TripRecord record() {
    return record;
  }

  /** Goes back or on to a state of a controller with the same fixed settings and learned model. */
  public void restore(ControllerState saved, TripRecord recorded) {
    replanner.restore(saved.planning());
    state = saved;
    record = recorded;
  }
}
