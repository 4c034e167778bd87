package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.identification.TrafficDelay.Spread;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.PlanFamily.Choice;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How to get to the end in time, through the greens on the way.
 *
 * <p>The cheapest plan has one price of time throughout. Where that would meet a red light, the
 * trip is split at the signal: it passes either just before the red or just after it, whichever
 * costs less in all.
 *
 * @param plan on the present leg, up to the first such signal or to the end
 * @param even the plan that it would be with no signal
 * @param notBefore that signal, if even the slowest plan would reach it before its green
 * @param arrival at the end of the road, in s after the start
 * @param waits whether a red light delays the trip
 * @param urgent whether the plan draws on the fastest one
 * @param delay by traffic, which the arrival leaves out
 */
public record Schedule(
    Plan plan,
    Plan even,
    Optional<Passing> notBefore,
    double arrival,
    boolean waits,
    boolean urgent,
    Spread delay) {
  /** The search doubles with each signal, and the far ones are the least certain. */
  private static final int MOST_SIGNALS = 4;

  /** A signal is not planned for while traffic may delay the way to it by more than this, in s. */
  private static final double TOO_UNCERTAIN = 10;

  /** Per s, in J/kg: more than any plan costs, so that being on time comes first. */
  private static final double LATENESS_PRICE = 1000;

  /** A plan that is early by less than this, in s, needs no slowing down. */
  private static final double NEGLIGIBLE = 0.2;

  private static final double ANY = Double.POSITIVE_INFINITY;

  /** A position in m, and a time in s after the start. */
  public record Passing(double position, double time) {}

  /** The schedule from the start of a family's course, with a time in s for it and no signals. */
  public static Schedule atStart(PlanFamily plans, double timeLeft) {
    State start = plans.course().start();
    Choice choice = plans.choose(0, start, ANY, timeLeft, ANY, List.of(), true);
    Plan plan = plans.plan(choice).leg(0);
    return new Schedule(
        plan,
        plan,
        Optional.empty(),
        choice.timeToGo(),
        false,
        plans.drawsOnFastest(choice),
        plans.delay(choice, start.position(), List.of()));
  }

  /**
   * The schedule from the preview's state.
   *
   * @param timeLeft in s, with every reserve taken off but that for traffic
   * @param topSpeed in m/s, if it is lower than the plans were made for
   * @param inTraffic whether a leader has held this trip up, so that hurrying would win nothing
   */
  public static Schedule of(
      PlanFamily plans,
      Preview preview,
      PlanShift shift,
      double timeLeft,
      double topSpeed,
      boolean inTraffic) {
    double limit = Math.min(topSpeed, preview.liveSpeed());
    int leg = preview.legIndex();
    double position = preview.state().position();
    State onPlans = preview.from().advanced(shift.distance()).state();
    double start = preview.time() + shift.delay();
    Choice even =
        plans.choose(leg, onPlans, ANY, timeLeft - shift.delay(), limit, List.of(), !inTraffic);
    List<RedPhase> reds = predictable(plans, even, position, preview.redPhases());
    Way way =
        reds.isEmpty()
            ? new Way(even, Optional.empty(), start + even.timeToGo(), false, 0)
            : new Search(plans, preview, reds, limit)
                .between(leg, onPlans, start, new Passing(ANY, preview.time() + timeLeft));
    return new Schedule(
        plans.plan(way.choice()).leg(leg).shifted(shift),
        plans.plan(even).leg(leg).shifted(shift),
        way.notBefore(),
        way.arrival(),
        way.waits(),
        plans.drawsOnFastest(way.choice()),
        plans.delay(even, position, reds));
  }

  private static List<RedPhase> predictable(
      PlanFamily plans, Choice even, double position, List<RedPhase> all) {
    List<RedPhase> reds = List.of();
    for (RedPhase red : all) {
      if (reds.size() == MOST_SIGNALS) {
        break;
      }
      List<RedPhase> with = Stream.concat(reds.stream(), Stream.of(red)).toList();
      double onTheWay =
          plans.delay(even, position, with).reserve()
              - plans.delay(even, red.position(), List.of(red)).reserve();
      reds = onTheWay < TOO_UNCERTAIN ? with : reds;
    }
    return reds;
  }

  /** The same schedule along another plan. */
  public Schedule along(Plan other) {
    return new Schedule(other, even, notBefore, arrival, waits, false, delay);
  }

  /** A schedule for a part of the road, and its cost in J/kg. */
  private record Way(
      Choice choice, Optional<Passing> notBefore, double arrival, boolean waits, double cost) {}

  private record Search(PlanFamily plans, Preview preview, List<RedPhase> reds, double limit) {
    Way between(int leg, State from, double start, Passing to) {
      Choice choice = plans.choose(leg, from, to.position(), to.time() - start, limit, reds, false);
      double driven = choice.timeToGo() - plans.timeToGo(choice, to.position(), limit);
      boolean atSignal = Double.isFinite(to.position());
      double spare = atSignal ? Math.max(0, to.time() - start - driven) : 0;
      for (RedPhase red : reds) {
        if (red.position() > from.position() && red.position() < to.position()) {
          double share =
              (choice.timeToGo() - plans.timeToGo(choice, red.position(), limit)) / driven;
          Optional<Way> way =
              redAt(red, start + share * (driven + spare))
                  .flatMap(met -> around(met, leg, from, start, to));
          if (way.isPresent()) {
            return way.get();
          }
        }
      }
      Plan plan = plans.plan(choice);
      double cost = plan.at(from.position()).costToGo() - plan.at(to.position()).costToGo();
      if (spare > NEGLIGIBLE) {
        double speed = (to.position() - from.position()) / driven;
        return new Way(
            choice, Optional.of(to), to.time(), true, cost + costOfWaiting(speed, driven, spare));
      }
      double reserve = plans.delay(choice, from.position(), reds).reserve();
      double late = atSignal ? 0 : Math.max(0, start + driven + reserve - to.time());
      return new Way(choice, Optional.empty(), start + driven, false, cost + LATENESS_PRICE * late);
    }

    /** The occurrence that a vehicle would meet if it passed at a time, margins included. */
    private Optional<RedPhase> redAt(RedPhase red, double time) {
      return red.next(Math.max(preview.time(), time - Margins.AFTER_RED))
          .filter(next -> time > latestBefore(next));
    }

    private double latestBefore(RedPhase red) {
      return red.from() - Margins.beforeRed(red.from() - preview.time());
    }

    /** Empty for a red that cannot be beaten and whose end is unknown: nothing can be planned. */
    private Optional<Way> around(RedPhase red, int leg, State from, double start, Passing to) {
      Optional<Way> best = Optional.empty();
      if (Double.isFinite(red.until())) {
        Way after =
            between(leg, from, start, new Passing(red.position(), red.until() + Margins.AFTER_RED));
        best = Optional.of(followedByRest(after, red, to, true));
      }
      if (red.from() > start) {
        Way before = between(leg, from, start, new Passing(red.position(), latestBefore(red)));
        if (before.arrival() < red.from()) {
          Way hurried = followedByRest(before, red, to, false);
          best =
              best.filter(waiting -> waiting.cost() <= hurried.cost())
                  .or(() -> Optional.of(hurried));
        }
      }
      return best;
    }

    private Way followedByRest(Way first, RedPhase red, Passing to, boolean waits) {
      State passing = new State(red.position(), ANY, 0);
      Way rest = between(plans.course().legAt(red.position()), passing, first.arrival(), to);
      return new Way(
          first.choice(),
          first.notBefore(),
          rest.arrival(),
          waits || first.waits(),
          first.cost() + rest.cost());
    }

    /** The powertrain runs on, and the kinetic energy that is given up must be paid for again. */
    private double costOfWaiting(double speed, double driven, double spare) {
      double slowed = speed * driven / (driven + spare);
      return spare * plans.course().energy().fixedRate(0) + (speed * speed - slowed * slowed) / 2;
    }
  }
}
