package ecodrive.internal.controller.constraints;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.Prediction;
import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.tracking.Track;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.Settings;
import java.util.ArrayList;
import java.util.List;

/**
 * What lies ahead at one sample: the road, its limits and its next stop, and the traffic. Units are
 * SI, and forces are per mass.
 *
 * @param time after the start, at which the vehicle can next move under a command
 * @param liveLimit a limit that the route does not know; infinite if there is none
 * @param stopLine where the signal is that the vehicle obeys; infinite if there is none
 * @param redPhases that are expected, nearest first
 */
public record Preview(
    Course course,
    int legIndex,
    Prediction from,
    double time,
    double liveLimit,
    double stopLine,
    List<Obstacle> obstacles,
    List<RedPhase> redPhases) {
  /** Shorter prediction steps, in s, would only shorten the view ahead. */
  public static final double SHORTEST_STEP = 0.5;

  /** The least deceleration that stopping distances are worked out for. */
  static final double LEAST_BRAKING = 0.05;

  /** This far beyond its signal, in m, a queue has reached its speed. */
  private static final double QUEUE_DISPERSES = 80;

  /** The road ahead, without other road users. */
  public static Preview of(
      Course course, TripProgress progress, Estimate estimate, Prediction from, double speedLimit) {
    int leg = course.legTo(progress.leg());
    double routeLimit = course.legs().get(leg).ceilingAt(estimate.position()).limit();
    // The route's own limit, when it comes in again as an input, must not hide where it ends.
    double liveLimit = speedLimit < routeLimit - 1e-3 ? speedLimit : Double.POSITIVE_INFINITY;
    double time = Math.max(estimate.time(), progress.departure()) + from.deadTime();
    return new Preview(
        course, leg, from, time, liveLimit, Double.POSITIVE_INFINITY, List.of(), List.of());
  }

  /**
   * The same with the vehicles ahead, and with a signal if it can be obeyed.
   *
   * @param obeyedLine the {@link #stopLine} of the last sample: a stop that was begun is finished
   */
  public Preview withTraffic(
      Estimate estimate,
      List<Track> leaders,
      Measurement measured,
      double obeyedLine,
      List<RedPhase> reds,
      Settings settings) {
    List<Obstacle> seen = new ArrayList<>(2);
    for (Track leader : leaders) {
      seen.add(Obstacles.leader(this, estimate.position(), leader, settings));
    }
    double line = estimate.position() + measured.stopLineDistance();
    boolean obeyed =
        measured.stopLineDistance() < Measurement.NONE
            && (Math.abs(line - obeyedLine) < Track.GATE || Obstacles.canStopAt(this, line));
    if (obeyed) {
      seen.add(Obstacles.stopLine(this, line, Obstacles.timeToGreen(line, estimate.time(), reds)));
    }
    return new Preview(
        course,
        legIndex,
        from,
        time,
        liveLimit,
        obeyed ? line : Double.POSITIVE_INFINITY,
        seen,
        reds);
  }

  /**
   * Whether the vehicle is part of the flow that a green lets through.
   *
   * @param lastSignal where the latest red was that it has obeyed
   */
  public boolean usesGreen(double lastSignal) {
    double position = state().position();
    boolean announced =
        redPhases.stream()
            .filter(red -> red.isApproachedFrom(position))
            .findFirst()
            .flatMap(red -> red.next(time))
            .filter(red -> red.from() > time)
            .isPresent();
    return Double.isInfinite(stopLine) && (announced || position < lastSignal + QUEUE_DISPERSES);
  }

  public LongitudinalDynamics vehicle() {
    return course.vehicle();
  }

  public Leg leg() {
    return course.legs().get(legIndex);
  }

  public boolean onLastLeg() {
    return legIndex == course.legs().size() - 1;
  }

  /** The prediction step. */
  public double step() {
    return Math.max(SHORTEST_STEP, from.period());
  }

  /** The state in which this sample's command takes effect. */
  public State state() {
    return from.state();
  }

  /**
   * The same for a smooth model, which would roll back: brakes that are about to hold the vehicle
   * count only as far as they stop it.
   */
  public State smoothState() {
    State state = state();
    double least = load() - state.speed() / Math.max(from.timeConstant(), step());
    return new State(state.position(), state.speed(), Math.max(state.force(), least));
  }

  /** The road load here. */
  public double load() {
    return course.road().at(state().position()) + from.bias();
  }

  /** The force that holds the present speed. */
  public double resistance() {
    return vehicle().resistance(load(), state().speed());
  }

  /** The most acceleration that a force may give here, drag aside. */
  public double mostAcceleration(double force) {
    double assured =
        course.margins().assuredLoad(course.road().at(state().position()), from.bias());
    double expected = force - load();
    double ifLighter = expected > 0 ? expected * Margins.OVERLOAD : expected;
    return Math.max(ifLighter, force / Margins.overload(vehicle()) - assured);
  }

  /** The mean road load that can be counted on, from where this command ends to a position. */
  double assuredLoad(double position) {
    double start = Math.min(position, state().position() + state().speed() * from.period());
    return course.margins().assuredLoad(course.road().mean(start, position), from.steadyBias());
  }

  /** The deceleration that can be counted on up to a position. */
  public double assuredBraking(double position) {
    return Math.max(
        LEAST_BRAKING, course.margins().assuredBraking(vehicle(), assuredLoad(position)));
  }

  /** The speed to keep under the live limit; infinite if there is none. */
  public double liveSpeed() {
    return course.margins().speedUnder(liveLimit, from.speedError());
  }

  /** The lowest command with which braking stays comfortable, if it is held for a time. */
  public double gentlestBraking(double hold) {
    double speed = state().speed();
    double force = smoothState().force();
    double onset =
        ForceLag.over(hold, from.timeConstant())
            .commandBetween(force, force - hold * Comfort.brakingOnset(speed));
    return Math.max(onset, resistance() - Comfort.hardestBraking(speed));
  }

  /** Whether full braking from this sample on could get by behind a leader's hardest braking. */
  public static boolean leavesRoom(Track leader, double speed, LongitudinalDynamics vehicle) {
    double braking = Margins.UNKNOWN_ROAD.hopedBraking(vehicle) + vehicle.load(Margins.STEEPEST);
    return speed * speed / (2 * braking)
        <= leader.gap() + Numbers.square(leader.speed()) / (2 * Margins.LEAD_BRAKING);
  }
}
