package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;

import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.model.State;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How to get to the end in time, through the greens on the way.
 *
 * <p>The cheapest pace is an even one. Where that would meet a red light, the trip is split at the
 * signal: it passes either just before the red or just after it, whichever costs less in all.
 *
 * @param pace up to the first such signal, or to the end
 * @param even the pace that it would be with no signal
 * @param notBefore that signal, if even the slowest pace would reach it before its green
 * @param arrival at the end of the road, in s after the start
 * @param delay by traffic, which the arrival leaves out
 * @param waits whether a red light delays the trip
 */
public record Schedule(
    Pace pace,
    Pace even,
    Optional<Passing> notBefore,
    double arrival,
    boolean waits,
    TrafficDelay.Spread delay) {
  /** The search doubles with each signal, and the far ones are the least certain. */
  private static final int MOST_SIGNALS = 4;

  /** A signal is not planned for while traffic may delay the way to it by more than this, in s. */
  private static final double TOO_UNCERTAIN = 10;

  /** Per s, in J/kg: more than any pace costs, so that being on time comes first. */
  private static final double LATENESS_PRICE = 1000;

  /** A pace that is early by less than this, in s, needs no slowing down. */
  private static final double NEGLIGIBLE = 0.2;

  /** A position in m, and a time in s after the start. */
  public record Passing(double position, double time) {}

  /**
   * The schedule from the preview's state.
   *
   * @param timeLeft in s, with every reserve taken off but that for traffic
   * @param topSpeed in m/s, if it is lower than the trips were made for
   */
  public static Schedule of(
      CostToGo costToGo, Preview preview, PlanShift shift, double timeLeft, double topSpeed) {
    double limit = Math.min(topSpeed, preview.liveSpeed());
    double position = preview.state().position();
    State onPlans = preview.from().advanced(shift.distance()).state();
    double start = preview.time() + shift.delay();
    Pace even = costToGo.paceFor(preview.legIndex(), onPlans, timeLeft - shift.delay(), limit);
    TrafficDelay.Spread delay = costToGo.delay(even, position, List.of());
    List<RedPhase> reds = List.of();
    for (RedPhase red : preview.redPhases()) {
      if (reds.size() == MOST_SIGNALS) {
        break;
      }
      List<RedPhase> with = Stream.concat(reds.stream(), Stream.of(red)).toList();
      double onTheWay =
          costToGo.delay(even, position, with).reserve()
              - costToGo.delay(even, red.position(), List.of(red)).reserve();
      reds = onTheWay < TOO_UNCERTAIN ? with : reds;
    }
    if (reds.isEmpty()) {
      Pace pace = even.shifted(shift);
      return new Schedule(pace, pace, Optional.empty(), start + even.timeToGo(), false, delay);
    }
    Passing end = new Passing(Double.POSITIVE_INFINITY, preview.time() + timeLeft);
    Way way =
        new Search(costToGo, preview, reds, limit).between(preview.legIndex(), onPlans, start, end);
    return new Schedule(
        way.pace().shifted(shift),
        even.shifted(shift),
        way.notBefore(),
        way.arrival(),
        way.waits(),
        costToGo.delay(even, position, reds));
  }

  /** At a given pace, with no signal or traffic on the way. */
  public static Schedule at(Pace pace, double time) {
    return new Schedule(
        pace, pace, Optional.empty(), time + pace.timeToGo(), false, TrafficDelay.Spread.NONE);
  }

  /** A schedule for a part of the road, and its cost in J/kg. */
  private record Way(
      Pace pace, Optional<Passing> notBefore, double arrival, boolean waits, double cost) {}

  private record Search(CostToGo costToGo, Preview preview, List<RedPhase> reds, double limit) {
    Way between(int leg, State from, double start, Passing to) {
      Pace pace = costToGo.paceFor(leg, from, to.position(), to.time() - start, limit, reds);
      double driven = pace.timeToGo() - costToGo.timeToGo(pace, to.position(), limit);
      boolean atSignal = Double.isFinite(to.position());
      double spare = atSignal ? Math.max(0, to.time() - start - driven) : 0;
      for (RedPhase red : reds) {
        if (red.position() > from.position() && red.position() < to.position()) {
          double share =
              (pace.timeToGo() - costToGo.timeToGo(pace, red.position(), limit)) / driven;
          Optional<RedPhase> met = redAt(red, start + share * (driven + spare));
          if (met.isPresent()) {
            return around(met.get(), leg, from, start, to);
          }
        }
      }
      double cost =
          costToGo.costToGo(pace, from.position()) - costToGo.costToGo(pace, to.position());
      if (spare > NEGLIGIBLE) {
        double speed = (to.position() - from.position()) / driven;
        return new Way(
            pace, Optional.of(to), to.time(), true, cost + costOfWaiting(speed, driven, spare));
      }
      double reserve = costToGo.delay(pace, from.position(), reds).reserve();
      double late = atSignal ? 0 : Math.max(0, start + driven + reserve - to.time());
      return new Way(pace, Optional.empty(), start + driven, false, cost + LATENESS_PRICE * late);
    }

    /** The occurrence that a vehicle would meet if it passed at a time, margins included. */
    private Optional<RedPhase> redAt(RedPhase red, double time) {
      return red.next(Math.max(preview.time(), time - Margins.AFTER_RED))
          .filter(next -> time > latestBefore(next));
    }

    private double latestBefore(RedPhase red) {
      return red.from() - Margins.beforeRed(red.from() - preview.time());
    }

    private Way around(RedPhase red, int leg, State from, double start, Passing to) {
      Way after =
          between(leg, from, start, new Passing(red.position(), red.until() + Margins.AFTER_RED));
      Way best = followedByRest(after, red, to, true);
      if (red.from() > start) {
        Way before = between(leg, from, start, new Passing(red.position(), latestBefore(red)));
        if (before.arrival() < red.from()) {
          Way hurried = followedByRest(before, red, to, false);
          best = hurried.cost() < best.cost() ? hurried : best;
        }
      }
      return best;
    }

    private Way followedByRest(Way first, RedPhase red, Passing to, boolean waits) {
      State passing = new State(red.position(), Double.POSITIVE_INFINITY, 0);
      Way rest = between(costToGo.course().legAt(red.position()), passing, first.arrival(), to);
      return new Way(
          first.pace(),
          first.notBefore(),
          rest.arrival(),
          waits || first.waits(),
          first.cost() + rest.cost());
    }

    /** The powertrain runs on, and the kinetic energy that is given up must be paid for again. */
    private double costOfWaiting(double speed, double driven, double spare) {
      double slowed = speed * driven / (driven + spare);
      return spare * costToGo.course().energy().fixedRate(0)
          + (speed * speed - slowed * slowed) / 2;
    }
  }
}
