package ecodrive.internal.controller.control;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.mpc.Pilot;
import ecodrive.internal.controller.mpc.Pilot.Decision;
import ecodrive.internal.controller.mpc.Situation;
import ecodrive.internal.controller.planning.Caution;
import ecodrive.internal.controller.planning.Course;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.safety.TrafficWatch;
import ecodrive.internal.controller.safety.Vantage;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.vehicle.Vehicle;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Drives one trip, a sample at a time: observe, choose a pace, decide, and check for safety. */
public final class Driver {

  private final Settings settings;
  private final Briefing briefing;
  private final VehicleModel vehicle;
  private final Guidance blind;
  private final Guidance prepared;
  private final Schedule schedule;
  private final Observer observer;
  private final TrafficWatch traffic;
  private final Progress progress;
  private final Pilot pilot;
  private final Repetition repetition;
  private final Logbook logbook = new Logbook();
  private boolean mapRefuted;

  /**
   * Prepares the trip, which includes any whole-trip plan.
   *
   * @throws IllegalArgumentException if the deadline is known to be out of reach
   */
  public Driver(Settings settings, Briefing briefing) {
    this(Preparation.of(settings, briefing), SolverOptions.DEFAULT);
  }

  Driver(Preparation preparation, SolverOptions options) {
    this(preparation, Rehearsal.betterTrip(preparation, options), options);
  }

  Driver(Preparation preparation, List<Sample> toRepeat, SolverOptions options) {
    settings = preparation.settings();
    briefing = preparation.briefing();
    vehicle = preparation.vehicle();
    blind = preparation.blind();
    prepared = preparation.chosen();
    repetition = new Repetition(toRepeat);
    schedule = new Schedule(settings.deadline(), briefing.trafficDelay);
    observer = new Observer(vehicle);
    traffic = new TrafficWatch(settings.minGap(), settings.timeHeadway());
    progress = new Progress(briefing.itinerary);
    pilot = new Pilot(settings.horizon(), options);
  }

  /** The outputs before the first sample. */
  public Command initialCommand() {
    return command(0, Status.NORMAL, settings.deadline());
  }

  /**
   * The command for one sample.
   *
   * @param time in s after the start, increasing
   * @param period how long the command will be held, in s: the longer of sample time and host step
   */
  public Command sample(double time, double period, Measurement measured) {
    if (finished()) {
      return parked();
    }
    double elapsed = observer.update(guidance().course(), time, period, measured);
    if (!mapRefuted && !prepared.course().caution().isBlind() && observer.contradictsMap()) {
      observer.changeRoad(prepared.course(), blind.course());
      mapRefuted = true;
    }
    progress.update(time, observer.state(), measured.speed());
    if (finished()) {
      record(time, measured, settings.vehicle().minForce());
      return parked();
    }
    Situation situation = situation(time, period, measured, elapsed);
    Vantage vantage = situation.vantage();
    Pace pace =
        guidance()
            .ladder()
            .paceFor(progress.leg(), vantage.state(), situation.timeLeft(), situation.liveSpeed());
    OptionalDouble repeated = repetition.command(time, measured, situation);
    Decision decision =
        repeated.isPresent()
            ? new Decision(repeated.getAsDouble() / vehicle.mass(), false, false)
            : decide(situation.keepingInHand(pace.limitLoss()), pace, time < progress.departure());
    double paceSpeed = pace.speedAfter(vantage.state().position(), 0);
    // A limit that has held since the start is allowed for in the pace, and is no traffic.
    boolean foreseen = logbook.isSteady(measured.speedLimit()) && situation.obstacles().isEmpty();
    logbook.countDelay(
        decision.hindered() && !foreseen, vantage.state().speed(), paceSpeed, elapsed);

    double force = Safeguard.apply(situation, decision.command());
    observer.drivetrain().commands().add(time, force);
    boolean lost =
        schedule.isLost(situation.time(), guidance().ladder(), progress.leg(), vantage, pace);
    Status usual = decision.fallback() ? Status.FALLBACK : Status.NORMAL;
    double arrival = schedule.expectedArrival(situation.time(), vantage, pace);
    Command command = command(force, lost ? Status.LATE : usual, arrival);
    record(time, measured, command.tractionForce() + command.brakeForce());
    return command;
  }

  private Guidance guidance() {
    return mapRefuted ? blind : prepared;
  }

  private Situation situation(double time, double period, Measurement measured, double elapsed) {
    Course course = guidance().course();
    Vantage vantage = observer.vantage(course, period);
    double position = observer.state().position();
    double routeLimit = course.legs().get(progress.leg()).ceilingAt(position).limit();
    // The route's own limit, when it comes in again as an input, must not hide where it ends.
    boolean news = measured.speedLimit() < routeLimit - 1e-3;
    double start = Math.max(time, progress.departure()) + vantage.deadTime();
    return new Situation(
        vantage,
        progress.leg(),
        start,
        schedule.timeLeft(start, vantage, course.caution().isBlind() && slowsOnClimbs()),
        observer.speedMargin(),
        news ? Math.max(0, measured.speedLimit()) : Double.POSITIVE_INFINITY,
        traffic.update(
            vantage, measured, position, elapsed, course.legs().get(progress.leg()).end()));
  }

  private boolean slowsOnClimbs() {
    double speed = briefing.itinerary.length() / settings.deadline();
    double traction = Math.min(vehicle.maxTraction(), observer.drivetrain().maxPower() / speed);
    return traction < vehicle.load(Caution.STEEPEST) + vehicle.drag() * speed * speed;
  }

  private Decision decide(Situation situation, Pace pace, boolean dwelling) {
    Optional<Decision> standstill = Standstill.decide(situation, dwelling);
    if (standstill.isEmpty()) {
      return pilot.decide(situation, pace, guidance().safeSet());
    }
    pilot.standDown();
    return standstill.get();
  }

  private Command parked() {
    double arrival = logbook.last().time();
    return command(-vehicle.maxBrake(), onTime(arrival) ? Status.NORMAL : Status.LATE, arrival);
  }

  private boolean onTime(double arrival) {
    return progress.arrived() && arrival <= settings.deadline();
  }

  private Command command(double forcePerMass, Status status, double expectedArrival) {
    Vehicle declared = settings.vehicle();
    double force = forcePerMass * vehicle.mass();
    return new Command(
        Numbers.clamp(force, 0, declared.maxForce()),
        Numbers.clamp(force, declared.minForce(), 0),
        progress.arrived(),
        status,
        expectedArrival,
        StrictMath.asin(vehicle.sine(observer.load(guidance().course()))));
  }

  private void record(double time, Measurement measured, double command) {
    logbook.record(
        time,
        measured.position(),
        measured.speed(),
        observer.state().force() * vehicle.mass(),
        command,
        finished());
  }

  /** Whether the vehicle has come to rest at or beyond the end, so that the trip can be stored. */
  public boolean finished() {
    return progress.finished();
  }

  /** The finished trip. */
  public Trip trip() {
    double arrival = logbook.last().time();
    TripSummary summary =
        new TripSummary(
            guidance().safeSet().mode(),
            settings.vehicle(),
            observer.drivetrain().estimate(),
            briefing.itinerary.fingerprint(),
            settings.tuning(),
            settings.deadline(),
            arrival,
            onTime(arrival),
            logbook.hindered(),
            Logbook.fuel(logbook.samples(), settings.vehicle().fuel()),
            briefing.safeTrips.stream().map(Briefing.SafeTrip::number).toList());
    return new Trip(summary, logbook.samples());
  }

  /** Writes all that changes during a trip. */
  public void save(DataOutput out) throws IOException {
    out.writeBoolean(mapRefuted);
    observer.save(out);
    traffic.save(out);
    progress.save(out);
    pilot.save(out);
    repetition.save(out);
    logbook.save(out);
  }

  /** Goes back or on to a state saved by a driver with the same settings and briefing. */
  public void restore(DataInput in) throws IOException {
    mapRefuted = in.readBoolean();
    observer.restore(in);
    traffic.restore(in);
    progress.restore(in);
    pilot.restore(in);
    repetition.restore(in);
    logbook.restore(in);
    if (finished() && logbook.isEmpty()) {
      throw new IOException("a finished trip has no samples");
    }
  }
}
