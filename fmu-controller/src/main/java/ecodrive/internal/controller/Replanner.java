package ecodrive.internal.controller;

import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Instalments;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Tunables;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Keeps the plan in step with settings that change on the way, without a long sample. New limits
 * hold at once, and the old plan serves under them while a plan for the rest of the trip is made in
 * {@link Instalments}, one a sample.
 *
 * <p>All that this holds follows from a {@link PlanningState}, and is kept only to save the work.
 */
final class Replanner {
  /** The work of the instalments for each second of the trip: some milliseconds. */
  private static final double WORK_RATE = 20_000;

  /**
   * A lower limit that the user sets is met at this deceleration, in m/s², and share of the brakes.
   */
  private static final double SLOWING = 1.5;

  private static final double SLOWING_BRAKE_SHARE = 0.5;

  /** A limit may begin and end this much later or sooner than on other days, in m. */
  private static final double ODOMETER_ERROR = 50;

  private final Settings settings;
  private final LearnedModel learned;
  private final LongitudinalDynamics vehicle;
  private final Optional<RoadLoad> map;

  private Plans planned;
  private Plans inForce;
  private Optional<Job> job = Optional.empty();

  /** The second is for a road that is unknown, or turns out not to be the map's. */
  private record Plans(PlanRequest request, TripPlan onMap, TripPlan offMap) {}

  /** The making of plans. After a rollback it may be further on than the state says. */
  private final class Job {
    private final PlanRequest request;
    private final Instalments work = new Instalments();
    private int instalments;
    private Optional<Plans> result = Optional.empty();

    Job(PlanRequest request) {
      this.request = request;
    }

    Optional<Plans> after(int count) {
      for (; instalments < count && result.isEmpty(); instalments++) {
        result = work.run(WORK_RATE * settings.sampleTime(), () -> make(request, work));
      }
      return result.filter(plans -> instalments <= count);
    }
  }

  Replanner(
      Settings settings,
      LearnedModel learned,
      LongitudinalDynamics vehicle,
      Optional<RoadLoad> map,
      PlanningState state) {
    this.settings = settings;
    this.learned = learned;
    this.vehicle = vehicle;
    this.map = map;
    planned = make(state.planned(), new Instalments());
    inForce = planned;
    restore(state);
  }

  TripPlan plan(boolean onMap) {
    return onMap ? inForce.onMap() : inForce.offMap();
  }

  /** Goes to any state, which takes as long as the plans that it needs. */
  void restore(PlanningState state) {
    if (!planned.request().equals(state.planned())) {
      planned = make(state.planned(), new Instalments());
    }
    if (!job.map(running -> running.request).equals(state.underWay())) {
      job = state.underWay().map(Job::new);
    }
    job.ifPresent(running -> running.after(state.instalments()));
    inForce = state.underWay().isEmpty() ? planned : plannedUnder(state.wanted());
  }

  /** The state after a sample's share of the planning. */
  PlanningState update(
      PlanningState last,
      Tunables tunables,
      Estimate estimate,
      TripProgress progress,
      double speedLimit) {
    PlanRequest wanted = last.wanted();
    List<Zone> expected = stillExpected(wanted.rules().expected(), estimate.position(), speedLimit);
    if (!tunables.equals(wanted.tunables())
        || !expected.equals(wanted.rules().expected())
        || isBehindStart(wanted, estimate, progress)) {
      RoadRules rules = wanted.rules().expecting(expected, wanted.tunables());
      wanted = new PlanRequest(wanted.tunables(), rules, wanted.time(), wanted.safeTrips());
      wanted = fromHere(retuned(wanted, tunables, estimate), estimate, progress);
      inForce = plannedUnder(wanted);
    } else if (job.isEmpty()) {
      return last;
    }
    // A job is never given up, or settings that change all the time would never get a plan.
    Job running = job.isPresent() ? job.get() : new Job(wanted);
    Optional<Plans> made = running.after(last.instalments() + 1);
    if (made.isEmpty()) {
      job = Optional.of(running);
      return new PlanningState(
          last.planned(), wanted, Optional.of(running.request), last.instalments() + 1);
    }
    planned = made.get();
    PlanRequest next = fromHere(wanted, estimate, progress);
    PlanningState state =
        running.request.equals(wanted)
            ? PlanningState.settled(wanted)
            : new PlanningState(running.request, next, Optional.of(next), 0);
    restore(state);
    return state;
  }

  /** Less a limit that has not come where it did on earlier days. */
  private static List<Zone> stillExpected(List<Zone> expected, double position, double speedLimit) {
    Predicate<Zone> gone =
        zone ->
            position > zone.from() + ODOMETER_ERROR
                && position < zone.to() - ODOMETER_ERROR
                && speedLimit > zone.limit() + 1;
    return expected.isEmpty() ? expected : expected.stream().filter(gone.negate()).toList();
  }

  /** Whether the first position has turned out wrong, so that the plan does not reach back here. */
  private static boolean isBehindStart(
      PlanRequest request, Estimate estimate, TripProgress progress) {
    Start here = new Start(estimate.position(), 0);
    return request
        .rules()
        .start()
        .isAheadOf(request.rules().from(here, progress.leg()).start().position());
  }

  /** As between trips, a stored trip is safe only under its own deadline and limits. */
  private PlanRequest retuned(PlanRequest last, Tunables tunables, Estimate estimate) {
    Tunables before = last.tunables();
    Comfort comfort = tunables.comfort();
    RoadRules rules = last.rules();
    boolean sameLimits =
        tunables.maxSpeed() == before.maxSpeed()
            && comfort.lateralAcceleration() == before.comfort().lateralAcceleration();
    if (!sameLimits) {
      double slowing =
          Math.min(
              Math.min(SLOWING, comfort.maxDeceleration()),
              SLOWING_BRAKE_SHARE * vehicle.maxBrake());
      rules =
          rules.changingTo(
              rules.limitedTo(tunables.maxSpeed(), comfort.lateralAcceleration()),
              runningOn(estimate),
              slowing);
    }
    boolean safe = sameLimits && tunables.deadline() == before.deadline();
    return new PlanRequest(tunables, rules, last.time(), safe ? last.safeTrips() : List.of());
  }

  /** The state with the speed that is still gained before a new limit can be answered. */
  private State runningOn(Estimate estimate) {
    State state = estimate.state();
    double load = plan(estimate.onMap()).course().road().at(state.position());
    double gain =
        Margins.NEW_LIMIT_NOTICE
            * Math.max(0, state.force() - vehicle.resistance(load, state.speed()));
    return new State(state.position(), state.speed() + gain / 2, state.force());
  }

  private static PlanRequest fromHere(
      PlanRequest request, Estimate estimate, TripProgress progress) {
    Start here = new Start(estimate.position(), estimate.state().speed());
    return new PlanRequest(
        request.tunables(),
        request.rules().from(here, progress.leg()),
        Math.max(estimate.time(), progress.departure()),
        request.safeTrips());
  }

  private Plans make(PlanRequest request, Instalments work) {
    // What stands in for the map must not be held back by the rest of what was learned.
    LongitudinalDynamics unlimited =
        vehicle.as(vehicle.estimate().withPower(Double.POSITIVE_INFINITY));
    TripPlan offMap =
        work.step(
            0, () -> TripPlan.of(settings, request, learned, unlimited, Optional.empty(), work));
    return new Plans(
        request,
        map.isPresent() ? TripPlan.of(settings, request, learned, vehicle, map, work) : offMap,
        offMap);
  }

  private Plans plannedUnder(PlanRequest wanted) {
    TripPlan offMap = planned.offMap().under(settings, wanted, planned.offMap());
    return new Plans(
        wanted, map.isEmpty() ? offMap : planned.onMap().under(settings, wanted, offMap), offMap);
  }
}
