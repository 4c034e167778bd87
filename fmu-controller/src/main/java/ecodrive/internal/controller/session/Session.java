package ecodrive.internal.controller.session;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.Controller;
import ecodrive.internal.controller.PlanningState;
import ecodrive.internal.controller.TripRecord;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.memory.Recollection;
import ecodrive.internal.controller.memory.RoadKey;
import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.state.SavedSession;
import ecodrive.internal.controller.trip.OpenInputs;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Tunables;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One trip as a host sees it: the memory is read at the start, the {@link Controller} is asked on
 * the sample grid, and the trip is stored at arrival, or else when the run is terminated. The FMU
 * and the Java API are both thin layers over this.
 */
public final class Session {
  private final Setup setup;
  private final double length;
  private final int trip;
  private final LearnedModel learned;
  private final Controller controller;
  private final TripStorage storage;
  private final StatusLog statusLog;
  private SampleClock clock;
  private Command command;
  private OpenInputs open;
  private Tunables tunables;
  private List<Double> givenSines;

  private Session(
      Setup setup,
      SavedSession at,
      Controller controller,
      TripStorage storage,
      StatusLog statusLog) {
    this.setup = setup;
    this.controller = controller;
    this.storage = storage;
    this.statusLog = statusLog;
    length = at.length();
    trip = at.trip();
    learned = at.learned();
    clock = new SampleClock(setup.settings().sampleTime(), at.nextSample());
    command = at.command();
    open = at.open();
    tunables = setup.settings().tunables();
    givenSines = at.givenSines();
  }

  /**
   * Reads the memory, learns from it and prepares the trip.
   *
   * @param start if it is known already; the first sample has the last word
   * @throws IllegalArgumentException if the deadline is out of reach or the memory cannot be used
   */
  public static Session start(Setup setup, Road road, Optional<Start> start, Journal journal) {
    Settings settings = setup.settings();
    DeadlineCheck check =
        new DeadlineCheck(RoadRules.of(settings, road.route()), road.givenSines());
    start.ifPresentOrElse(
        known -> check.fromToldStart(known, settings), () -> check.fromUntoldStart(settings));
    double length = road.route().length();
    Optional<RoadMemory> memory = memory(setup, length);
    Recollection past =
        memory
            .map(stored -> stored.load(damage -> journal.warn("memory: skipped " + damage)))
            .orElse(Recollection.NOTHING);
    LearnedModel learned =
        LearnedModel.learn(settings, road.route(), road.useElevation(), past.trips());
    PlanningState planning =
        PlanningState.before(settings.tunables(), learned, start.orElse(Start.AT_ORIGIN));
    Controller controller = new Controller(settings, learned, SolverOptions.DEFAULT, planning);
    SavedSession at =
        new SavedSession(
            length,
            past.nextNumber(),
            0,
            controller.initialCommand(),
            TripStorage.NO_RECEIPT,
            OpenInputs.NONE,
            check.givenSines(),
            learned,
            controller.state(),
            TripRecord.EMPTY);
    journal.event("trip " + at.trip() + " starts; trips learned from: " + past.trips().size());
    if (!learned.powertrain().equals(Powertrain.of(settings.vehicle()))) {
      journal.event("the powertrain is learned from the meter, in place of the declared one");
    }
    learned
        .guard()
        .baseline()
        .ifPresent(
            baseline ->
                journal.warn(
                    "no map describes the meter and no saving over the baselines shows, so "
                        + baseline.name().toLowerCase(Locale.ROOT)
                        + " drives this trip"));
    return new Session(setup, at, controller, new TripStorage(journal), new StatusLog(journal));
  }

  /**
   * The session that was saved, with the memory brought in step with it. A bad state leaves the
   * memory as it is.
   *
   * @param running a session with the same setup that this one replaces, and that is not to be
   *     stepped again. Its controller is used again if it fits, since a new one plans the whole
   *     trip.
   */
  public static Session restore(
      Setup setup, SavedSession at, Journal journal, @Nullable Session running) throws IOException {

    Controller controller = controllerAt(at, setup.settings(), running);
    TripStorage storage = running == null ? new TripStorage(journal) : running.storage;
    StatusLog statusLog = running == null ? new StatusLog(journal) : running.statusLog;
    Session session = new Session(setup, at, controller, storage, statusLog);
    Optional<RoadMemory> memory = session.memoryToLearnIn();
    if (memory.isPresent() && controller.hasTrip() && at.receipt() != TripStorage.NO_RECEIPT) {
      storage.hold(new TripStorage.Claim(memory.get(), at.trip(), at.receipt()), controller::trip);
    } else {
      storage.release();
    }
    return session;
  }

  /** 1 on a road's first trip. */
  public int trip() {
    return trip;
  }

  /** The command in force. */
  public Command command() {
    return command;
  }

  /** Settings that hold from the next sample on. */
  public void tune(Tunables next) {
    tunables = next;
  }

  /**
   * The command for a step of the host's, which is a new one if a sample is due.
   *
   * @param elapsed from the start to the beginning of the step, in s; never less than the last time
   * @param stepSize in s
   * @throws IllegalArgumentException if this is the first step, and the deadline is out of reach
   *     from where it finds the vehicle
   */
  public Command step(double elapsed, double stepSize, Measurement raw) {
    OpenInputs stillOpen = clock.next() == 0 ? OpenInputs.atFirstSample(raw) : open.after(raw);
    Measurement measured = Input.saturated(raw, stillOpen);
    open = stillOpen;
    if (!controller.isParked()) {
      statusLog.step(stepSize);
      if (clock.isDue(elapsed)) {
        sample(clock.timeOf(elapsed), elapsed, stepSize, measured);
      } else if (clock.next() > 0
          && controller.observe(SampleClock.snap(elapsed), SampleClock.snap(stepSize), measured)) {
        sample(SampleClock.snap(elapsed), elapsed, stepSize, measured);
      } else if (clock.next() > 0 && stepSize > 0) {
        command = controller.heldUntil(command, SampleClock.snap(elapsed + stepSize));
      }
    }
    return command;
  }

  /** It copies nothing that grows. */
  public SavedSession save() {
    return new SavedSession(
        length,
        trip,
        clock.next(),
        command,
        storage.receipt(),
        open,
        givenSines,
        learned,
        controller.state(),
        controller.record());
  }

  /** Ends the run, and stores what it has seen of the road unless that has been done. */
  public void terminate() {
    if (!controller.finished() || setup.storeAtTerminate()) {
      store();
    }
  }

  /** Withdraws the trip if it was stored, because the host has gone back to before its start. */
  public void abandon() {
    storage.release();
  }

  private void sample(double time, double elapsed, double stepSize, Measurement measured) {
    Start here = new Start(measured.position(), measured.speed());
    if (clock.next() == 0) {
      if (DelayedStart.isAwaited(controller, here, elapsed)) {
        return;
      }
      begin(here);
      statusLog.firstSample(measured, open);
    } else if (DelayedStart.hasCome(controller, here, time)) {
      controller.startFrom(here);
    }
    boolean wasFinished = controller.finished();
    double step = SampleClock.snap(stepSize);
    Command before = command;
    controller.observe(time, step, measured);
    command = controller.sample(time, step, measured, tunables);
    clock = clock.after(elapsed);
    Estimate estimate = controller.state().estimate();
    statusLog.wiring(time, estimate.miswiring());
    controller.notices().forEach(notice -> statusLog.notice(time, notice));
    if (estimate.isLost() || (estimate.odometry().retries() > 0 && !controller.finished())) {
      return;
    }
    if (controller.finished() && !command.arrived()) {
      statusLog.overshoot(time, estimate.position() - length);
    } else {
      statusLog.sample(time, before, command);
    }
    if (controller.finished() && !wasFinished && !setup.storeAtTerminate()) {
      store();
    }
  }

  private void store() {
    memoryToLearnIn()
        .ifPresent(
            memory -> {
              if (controller.hasTrip()) {
                storage.store(memory, trip, controller.trip());
              } else if (!controller.state().estimate().isLost()) {
                statusLog.nothingStored();
              }
            });
  }

  /**
   * Only now is the start certain. The check is left out where the plan shows it to be needless.
   */
  private void begin(Start start) {
    boolean prepared = controller.isPreparedFor(start);
    if (!prepared
        || command.status() == Status.LATE
        || !tunables.equals(controller.state().planning().wanted().tunables())) {
      new DeadlineCheck(learned.rules().expecting(List.of(), tunables), givenSines)
          .fromFirstSample(start, setup.settings().with(tunables));
    }
    givenSines = List.of();
    if (!prepared) {
      controller.startFrom(start);
      command = controller.initialCommand();
    }
    statusLog.start(
        command, memory(setup, length).filter(stored -> trip > 1).map(RoadMemory::folder));
  }

  private Optional<RoadMemory> memoryToLearnIn() {
    return setup.learn() ? memory(setup, length) : Optional.empty();
  }

  private static Optional<RoadMemory> memory(Setup setup, double length) {
    return Optional.ofNullable(setup.memory())
        .map(directory -> new RoadMemory(directory, RoadKey.of(setup.routeId(), length)));
  }

  private static Controller controllerAt(
      SavedSession at, Settings settings, @Nullable Session running) throws IOException {
    try {
      Controller controller =
          running != null && Objects.equals(running.learned, at.learned())
              ? running.controller
              : new Controller(
                  settings, at.learned(), SolverOptions.DEFAULT, at.state().planning());
      controller.restore(at.state(), at.record());
      return controller;
    } catch (IllegalArgumentException e) {
      throw new IOException("no trip can have started from it: " + e.getMessage(), e);
    }
  }
}
