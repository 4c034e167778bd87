package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.identification.TrafficDelay.Spread;
import ecodrive.internal.controller.model.State;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans for one course, from slow to fastest: its cost to go at several prices of time. Between two
 * neighbours lies a plan for any time left, so planning again is a look-up.
 */
public final class PlanFamily {
  /** Bounds a sample's work: regaining a plan's speed is followed for this many cells. */
  private static final int CATCH_UP_CELLS = 150;

  /** Of two plans that are driven in turn, the shares at which the other takes over. */
  private static final double UNTIL_FASTER = 0.5;

  private static final double UNTIL_SLOWER = 0.1;

  /** In s. */
  private static final double FORCE_AS_SPEED = 2;

  /** In J/kg. */
  private static final double LEAST_GAIN = 1;

  private final Course course;
  private final boolean optimised;
  private final List<Plan> plans;
  private final List<ExpectedDelay> delays;

  /** Whether each plan can be blended with the next. */
  private final boolean[] blends;

  /** A slower plan than this one is taken only so as not to wait at a red light. */
  private final int cheapest;

  /** A plan that takes less time than this, in s, keeps only the usual delay in hand. */
  private final double flatOut;

  /**
   * A place in the family.
   *
   * @param share of the way from the slower plan to the faster
   * @param driven the same, or else 0 or 1 if the two cannot be blended and are driven in turn
   * @param timeToGo from the state that it was chosen for, in s
   */
  record Choice(int slower, int faster, double share, double driven, double timeToGo) {
    private double blend(IntToDoubleFunction byPlan) {
      return between(byPlan.applyAsDouble(slower), byPlan.applyAsDouble(faster), share);
    }
  }

  /**
   * Some plans, and the fastest.
   *
   * @param optimised whether they are optima, of which the slowest need not be the cheapest
   */
  PlanFamily(Course course, List<Plan> others, TrafficDelay traffic, boolean optimised) {
    this.course = course;
    this.optimised = optimised;
    Plan fastest = SpeedProfiles.fastest(course);
    plans =
        Stream.concat(Stream.of(fastest), others.stream())
            .sorted(Comparator.comparingDouble(Plan::duration).reversed())
            .toList();
    delays = plans.stream().map(plan -> new ExpectedDelay(course, plan, traffic)).toList();
    blends = new boolean[plans.size()];
    for (int i = 0; i + 1 < blends.length; i++) {
      blends[i] = !optimised || plans.get(i).rollsLike(plans.get(i + 1));
    }
    flatOut = optimised ? (1 + Margins.FLAT_OUT) * fastest.duration() : 0;
    cheapest =
        optimised
            ? IntStream.range(0, plans.size())
                .boxed()
                .min(Comparator.comparingDouble(this::expectedCost))
                .orElse(0)
            : 0;
  }

  /** The time in s of a course's fastest plan, with its reserve for traffic. */
  public static double shortestInTraffic(Course course, TrafficDelay traffic) {
    Plan fastest = SpeedProfiles.fastest(course);
    return fastest.duration()
        + new ExpectedDelay(course, fastest, traffic)
            .inTraffic(course.start().position(), List.of(), Spread::reserve);
  }

  /** The engine idles while traffic delays it. */
  private double expectedCost(int index) {
    double delay = delays.get(index).inTraffic(course.start().position(), List.of(), Spread::usual);
    return plans.get(index).at(course.start().position()).costToGo()
        + course.energy().fixedRate(0) * delay;
  }

  Course course() {
    return course;
  }

  /** Slowest first. */
  public List<Plan> plans() {
    return plans;
  }

  Plan plan(Choice choice) {
    return plans.get(choice.slower()).towards(plans.get(choice.faster()), choice.driven());
  }

  boolean drawsOnFastest(Choice choice) {
    return choice.faster() == plans.size() - 1;
  }

  /**
   * The slowest plan that gets from a state to a position within a time, or else the fastest.
   *
   * @param position infinite for the end of the road, for which a reserve for traffic is kept
   * @param liveLimit in m/s. Nobody knows where it ends, so it is taken to last.
   * @param planned the red phases that need no reserve
   * @param mayBeEarly whether it may get to the end sooner where that uses less
   */
  Choice choose(
      int leg,
      State state,
      double position,
      double timeLeft,
      double liveLimit,
      List<RedPhase> planned,
      boolean mayBeEarly) {
    IntToDoubleFunction allowed =
        index ->
            timeLeft
                + timeFrom(index, position, liveLimit)
                - (Double.isFinite(position) ? 0 : inHand(index, state.position(), planned));
    int slowest = mayBeEarly ? cheapest : 0;
    // The first test is the quicker one, and rules most plans out.
    IntPredicate inTime =
        index ->
            timeFrom(index, state.position(), liveLimit) <= allowed.applyAsDouble(index)
                && timeFrom(index, leg, state, liveLimit) <= allowed.applyAsDouble(index);
    int first = slowest;
    while (first < plans.size() - 1 && !inTime.test(first)) {
      first++;
    }
    // A plan that glides is left for a slower one only for a gain, since lost time is dear to win
    // back.
    boolean glides = mayBeEarly && optimised && course.energy().takesRequests();
    while (glides && first < plans.size() - 2 && !gains(first, state) && inTime.test(first + 1)) {
      first++;
    }

    double faster = timeFrom(first, leg, state, liveLimit);
    double spare = allowed.applyAsDouble(first) - faster;
    if (first == slowest
        || spare < 0
        || (glides && first < plans.size() - 1 && !gains(first - 1, state))) {
      return new Choice(first, first, 1, 1, faster);
    }
    double slower = timeFrom(first - 1, leg, state, liveLimit);
    double late = Math.max(1e-9, slower - allowed.applyAsDouble(first - 1));
    double share = late / (late + spare);
    return new Choice(
        first - 1, first, share, driven(first - 1, share, state), between(slower, faster, share));
  }

  /** Whether a plan is clearly cheaper from a state than the next faster one. */
  private boolean gains(int index, State state) {
    return costFrom(index, state) + LEAST_GAIN < costFrom(index + 1, state);
  }

  /** Speed that is lacking has to be paid for. Speed to spare saves no more than is left to pay. */
  private double costFrom(int index, State state) {
    Waypoint point = plans.get(index).at(state.position());
    double lacking = (square(point.speed()) - square(state.speed())) / 2;
    return Math.max(Math.min(0, point.costToGo()), point.costToGo() + lacking);
  }

  /** Between two shares, the vehicle keeps to the plan that it is on. */
  private double driven(int slower, double share, State state) {
    if (blends[slower]) {
      return share;
    }
    boolean onFaster = distance(slower + 1, state) < distance(slower, state);
    return share > (onFaster ? UNTIL_SLOWER : UNTIL_FASTER) ? 1 : 0;
  }

  private double distance(int index, State state) {
    Waypoint point = plans.get(index).at(state.position());
    return Math.abs(point.speed() - state.speed())
        + FORCE_AS_SPEED * Math.abs(point.force() - state.force());
  }

  private double inHand(int index, double position, List<RedPhase> planned) {
    boolean usual = plans.get(index).duration() < flatOut;
    return delays.get(index).inTraffic(position, planned, usual ? Spread::usual : Spread::reserve);
  }

  /** What traffic is expected to cost from a position on, the planned red phases aside. */
  Spread delay(Choice choice, double position, List<RedPhase> planned) {
    return new Spread(
        choice.blend(index -> delays.get(index).inTraffic(position, planned, Spread::usual)),
        choice.blend(index -> delays.get(index).inTraffic(position, planned, Spread::reserve)));
  }

  /** The time in s from a position, which may be infinite, to the end. */
  double timeToGo(Choice choice, double position, double liveLimit) {
    return choice.blend(index -> timeFrom(index, position, liveLimit));
  }

  private double timeFrom(int index, double position, double liveLimit) {
    return plans.get(index).at(position).timeToGo()
        + delays.get(index).underLimit(position, liveLimit);
  }

  /** A plan's own time to go, plus what is lost until its speed is regained. */
  private double timeFrom(int index, int legIndex, State state, double liveLimit) {
    Leg leg = course.legs().get(legIndex);
    Plan plan = plans.get(index).leg(legIndex);
    double position = Math.max(state.position(), leg.start());
    double speed = state.speed();
    double time = delays.get(index).underLimit(state.position(), liveLimit);
    int first = leg.cellAt(position);
    int end = Math.min(leg.cells() - 1, first + CATCH_UP_CELLS);
    boolean behind = speed < plan.at(position).speed();
    for (int i = first; behind && i < end; i++) {
      double energy = speed * speed / 2;
      double distance = leg.position(i + 1) - position;
      double gain =
          SpeedProfiles.reachable(course, leg, i, energy, 1, plan.acceleration()) - energy;
      double reached = Math.sqrt(2 * (energy + gain * distance / leg.length(i)));
      behind = reached < plan.speedAtNode(i + 1);
      double next = Math.min(reached, plan.speedAtNode(i + 1));
      time += 2 * distance / (speed + next);
      position = leg.position(i + 1);
      speed = next;
    }
    return time + plan.at(position).timeToGo();
  }
}
