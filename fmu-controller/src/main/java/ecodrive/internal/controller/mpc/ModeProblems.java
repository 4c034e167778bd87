package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.between;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.planning.Profile;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the terminal set for a sample, and those to fall back on.
 *
 * @param timeLeft in s from the preview's time to the end of the road, with the reserves taken off
 */
public record ModeProblems(Preview preview, Reference reference, SafeSet safeSet, double timeLeft) {
  /** The stop becomes the terminal set when the horizon ends this many steps before it. */
  static final int HANDOVER_STEPS = 2;

  /** The fits reach this far beyond the horizon at least, so that they are not extrapolated. */
  private static final double WINDOW_MARGIN = 1.1;

  /** The horizon shrinks to where an end is passed, down to this many steps. */
  private static final int LEAST_STEPS_TO_END = 4;

  /** Best first. */
  List<Problem> inOrder(WarmStart warm) {
    Problem tracking = new Problem(reference.untilRest(), new SpeedTracking(reference));
    boolean stopping = Double.isFinite(warm.stopTime());
    boolean noTimeToSave = safeSet.mode() == Mode.PLANNED && reference.pace().urgent() && !stopping;
    if (safeSet.mode() == Mode.CRUISE
        || safeSet.mode() == Mode.COASTING
        || (endsAtSpeed() && preview.state().position() >= preview.leg().end())
        || (noTimeToSave && !reference.hindered())) {
      return List.of(tracking);
    }
    List<Problem> problems = new ArrayList<>();
    if (reference.hindered() || reference.horizon().end().position() > preview.leg().end()) {
      problems.add(onReference());
    } else if (stopping) {
      problems.addAll(stoppingAt(warm.stopTime(), lastPlan(warm)));
    } else if (safeSet.mode() != Mode.PLANNED) {
      problems.addAll(onStoredTrips(lastPlan(warm)));
    } else if (Double.isFinite(reference.stopTime())) {
      problems.addAll(stoppingAt(reference.stopTime(), reference.horizon()));
    } else {
      problems.addAll(onPlans(lastPlan(warm)));
    }
    problems.add(tracking.asFallback());
    return problems;
  }

  private boolean endsAtSpeed() {
    return preview.leg().finish().isAtSpeed();
  }

  /** A plan that has brought the vehicle to a standstill would keep it there. */
  private Horizon lastPlan(WarmStart warm) {
    return warm.plan().filter(plan -> !preview.state().stands()).orElse(reference.horizon());
  }

  private Problem onReference() {
    Horizon guess = reference.untilPast(preview.leg().end(), LEAST_STEPS_TO_END);
    return new Problem(guess, new ReferenceTerminal(guess.end()));
  }

  /** A mixture of two plans can be driven only if the problem is convex. */
  private List<Problem> onPlans(Horizon plan) {
    if (!preview.course().energy().isConvex()) {
      return List.of(onReference());
    }
    Horizon guess = overFullHorizon(plan);
    TerminalSet hull =
        new HullTerminal(
            reference.pace().profiles(),
            reference.pace().timeToGo() - guess.steps() * guess.step());
    return List.of(new Problem(guess, hull), onReference());
  }

  private Horizon overFullHorizon(Horizon plan) {
    return plan.shifted(
        preview.time(), preview.smoothState(), reference.horizon().steps(), preview.step());
  }

  /** The horizon shrinks to end at the stop. None if it would have fewer than two steps. */
  private List<Problem> stoppingAt(double stopTime, Horizon plan) {
    if (endsAtSpeed()) {
      return List.of(onReference());
    }
    double span =
        Math.min(
            stopTime - preview.time(), preview.onLastLeg() ? timeLeft : Double.POSITIVE_INFINITY);
    long steps =
        Math.min(Math.round(span / preview.step()), reference.horizon().steps() + HANDOVER_STEPS);
    if (steps < 2) {
      return List.of();
    }
    Horizon guess = plan.shifted(preview.time(), preview.smoothState(), (int) steps, span / steps);
    return List.of(new Problem(guess, new StopTerminal(preview.leg().end()), stopTime, false));
  }

  /** The paper's two terminal sets. */
  private List<Problem> onStoredTrips(Horizon plan) {
    Horizon guess = overFullHorizon(plan);
    double span = guess.steps() * guess.step();
    double reach = guess.end().position();
    List<Profile> trips = safeSet.onLeg(preview.legIndex());
    if (preview.leg().end() - reach < 1 && Double.isFinite(reference.stopTime())) {
      return stoppingAt(reference.stopTime(), plan);
    }
    double timeToStop = trips.get(0).timeToStop(reach);
    if (timeToStop <= HANDOVER_STEPS * preview.step()) {
      return stoppingAt(preview.time() + span + timeToStop, plan);
    }
    List<Problem> problems = new ArrayList<>();
    double from = preview.state().position();
    double to = Math.max(from + safeSet.lookAhead(), between(from, reach, WINDOW_MARGIN));
    // A quadratic cannot express a stop or a new limit, so there the stored trip is the terminal
    // set.
    boolean smooth =
        to < preview.leg().end() && preview.course().rules().zonesBetween(from, to).size() == 1;
    if (safeSet.mode() == Mode.POLYNOMIAL && smooth) {
      problems.add(new Problem(guess, fits(trips.get(0), from, to, span)));
    }
    if (safeSet.isInTime(preview.legIndex(), reach, timeLeft - span)) {
      Problem hull = new Problem(guess, new HullTerminal(trips, timeLeft - span));
      problems.add(problems.isEmpty() ? hull : hull.asFallback());
    }
    return problems;
  }

  private TerminalSet fits(Profile trip, double from, double to, double span) {
    double left = Math.min(safeSet.trips().get(0).duration() - preview.time(), timeLeft);
    // Time has no price here, so a vehicle that is ahead of the stored trip would park.
    double halfPace = trip.at(from).timeToGo() - span / 2;
    double leastPosition = trip.withTimeToGo(Math.min(left - span, halfPace)).position();
    return new PolynomialTerminal(trip, preview.course().road(), from, to, leastPosition);
  }
}
