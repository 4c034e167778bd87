package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.between;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.planning.Plan;
import ecodrive.internal.controller.planning.Schedule;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's two modes, whose horizon ends on stored trips: on their hull, or on fits to the best.
 */
public final class LearningMpc extends Strategy {
  /** A trip that is this far behind the clock, in s, may still be caught up with. */
  private static final double CATCH_UP = 1.5;

  /** One that is this far behind, in s, arrives within the time reserve as it is. */
  private static final double IN_TIME = 0.3;

  /** The fits reach this far beyond the horizon at least, so that they are not extrapolated. */
  private static final double WINDOW_MARGIN = 1.1;

  private final List<Plan> safeSet;
  private final double lookAhead;

  /**
   * With a safe set of one trip or more, best first.
   *
   * @param lookAhead the length of the polynomial fits' window, in m
   */
  public LearningMpc(Mode mode, List<Plan> safeSet, double lookAhead) {
    super(mode);
    this.safeSet = mode == Mode.POLYNOMIAL ? safeSet.subList(0, 1) : safeSet;
    this.lookAhead = lookAhead;
  }

  /** Along the best stored trip that is still in time, unless there are signals to plan for. */
  @Override
  public Schedule follow(Schedule schedule, Preview preview, double timeLeft) {
    return onLeg(preview).stream()
        .filter(trip -> preview.redPhases().isEmpty())
        .filter(trip -> trip.at(preview.state().position()).timeToGo() < timeLeft + IN_TIME)
        .findFirst()
        .map(schedule::along)
        .orElse(schedule);
  }

  @Override
  List<Attempt> onFreeRoad(Preview preview, Guess guess, Horizon last, double timeLeft) {
    Horizon around =
        last.shifted(
            preview.time(), preview.smoothState(), guess.horizon().steps(), preview.step());
    double span = around.steps() * around.step();
    double reach = around.end().position();
    List<Plan> trips = onLeg(preview);
    if (preview.leg().end() - reach < 1 && Double.isFinite(guess.stopTime())) {
      return Attempt.stopping(preview, guess, last, guess.stopTime(), timeLeft);
    }
    double timeToStop = trips.get(0).timeToEnd(reach);
    if (timeToStop <= Attempt.HANDOVER_STEPS * preview.step()) {
      return Attempt.stopping(preview, guess, last, preview.time() + span + timeToStop, timeLeft);
    }
    List<Attempt> attempts = new ArrayList<>();
    double from = preview.state().position();
    double to = Math.max(from + lookAhead, between(from, reach, WINDOW_MARGIN));
    // A quadratic cannot express a stop or a new limit, so there the hull stands in.
    boolean smooth =
        to < preview.leg().end() && preview.course().rules().zonesBetween(from, to).size() == 1;
    if (mode() == Mode.POLYNOMIAL && smooth) {
      Plan trip = trips.get(0);
      double left = Math.min(safeSet.get(0).duration() - preview.time(), timeLeft);
      // Time has no price here, so a vehicle that is ahead of the stored trip would park.
      double halfPace = trip.at(from).timeToGo() - span / 2;
      double leastPosition = trip.withTimeToGo(Math.min(left - span, halfPace)).position();
      attempts.add(
          new Attempt(
              around,
              new PolynomialTerminal(trip, preview.course().road(), from, to, leastPosition)));
    }
    if (trips.stream().anyMatch(trip -> trip.at(reach).timeToGo() < timeLeft - span + CATCH_UP)) {
      Attempt hull = new Attempt(around, new HullTerminal(trips, timeLeft - span));
      attempts.add(attempts.isEmpty() ? hull : hull.asFallback());
    }
    return attempts;
  }

  private List<Plan> onLeg(Preview preview) {
    return safeSet.stream().map(trip -> trip.leg(preview.legIndex())).toList();
  }
}
