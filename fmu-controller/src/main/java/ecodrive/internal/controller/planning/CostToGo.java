package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.identification.TrafficDelay.Spread;
import ecodrive.internal.controller.model.State;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cost and the time to go from anywhere on a course, as whole trips from slow to fastest.
 * Between two neighbours lies a pace for any time left, so planning again is a look-up.
 */
public final class CostToGo {
  /** Bounds a sample's work: regaining a trip's speed is followed for this many cells. */
  private static final int CATCH_UP_CELLS = 150;

  /** A second's delay by traffic costs about this many seconds of idling. */
  private static final double DELAY_COST = 1;

  private final Course course;
  private final List<Trajectory> trips;
  private final List<ExpectedDelay> delays;

  /** A slower trip than this one is taken only so as not to wait at a red light. */
  private final int cheapest;

  /** A trip that takes less time than this, in s, keeps only the usual delay in hand. */
  private final double flatOut;

  private CostToGo(PlanBasis basis, List<Trajectory> others, boolean optimised) {
    course = basis.course();
    trips =
        Stream.concat(Stream.of(basis.fastest()), others.stream())
            .sorted(Comparator.comparingDouble(Trajectory::duration).reversed())
            .toList();
    delays = trips.stream().map(trip -> new ExpectedDelay(course, trip, basis.traffic())).toList();
    flatOut = optimised ? (1 + Margins.FLAT_OUT) * basis.fastest().duration() : 0;
    cheapest =
        optimised
            ? IntStream.range(0, trips.size())
                .boxed()
                .min(Comparator.comparingDouble(this::expectedCost))
                .orElse(0)
            : 0;
  }

  static CostToGo ofSetSpeeds(PlanBasis basis, List<Trajectory> trips) {
    return new CostToGo(basis, trips, false);
  }

  /** Of optima at several prices of time, of which the slowest need not be the cheapest. */
  static CostToGo ofPlans(PlanBasis basis, List<Trajectory> plans) {
    return new CostToGo(basis, plans, true);
  }

  private double expectedCost(int index) {
    double delay = delays.get(index).inTraffic(course.start().position(), List.of(), Spread::usual);
    return at(trips.get(index), course.start().position()).costToGo()
        + DELAY_COST * course.energy().fixedRate(0) * delay;
  }

  public Course course() {
    return course;
  }

  /** Slowest first. */
  public List<Trajectory> trips() {
    return trips;
  }

  /**
   * The slowest pace that reaches the end from a state within a time and its reserve, or else the
   * fastest.
   *
   * @param liveLimit in m/s. Nobody knows where it ends, so it is taken to last.
   */
  public Pace paceFor(int leg, State state, double timeLeft, double liveLimit) {
    return paceFor(leg, state, Double.POSITIVE_INFINITY, timeLeft, liveLimit, List.of());
  }

  /** Likewise for a position on the way, for which nothing is kept in reserve. */
  Pace paceFor(
      int leg,
      State state,
      double position,
      double timeLeft,
      double liveLimit,
      List<RedPhase> planned) {
    IntToDoubleFunction allowed =
        index ->
            timeLeft
                + timeFrom(index, position, liveLimit)
                - (Double.isFinite(position) ? 0 : inHand(index, state.position(), planned));
    int last = trips.size() - 1;
    int slowest = Double.isFinite(position) ? 0 : cheapest;
    int first = slowest;
    // The first test is the quicker one, and rules most trips out.
    while (first < last
        && (timeFrom(first, state.position(), liveLimit) > allowed.applyAsDouble(first)
            || timeToGo(first, leg, state, liveLimit) > allowed.applyAsDouble(first))) {
      first++;
    }
    double faster = timeToGo(first, leg, state, liveLimit);
    double spare = allowed.applyAsDouble(first) - faster;
    if (first == slowest || spare < 0) {
      return new Pace(trips.get(first), trips.get(first), leg, 1, faster, first == last);
    }
    double slower = timeToGo(first - 1, leg, state, liveLimit);
    double late = Math.max(1e-9, slower - allowed.applyAsDouble(first - 1));
    double share = late / (late + spare);
    return new Pace(
        trips.get(first - 1),
        trips.get(first),
        leg,
        share,
        between(slower, faster, share),
        first == last);
  }

  private double inHand(int index, double position, List<RedPhase> planned) {
    boolean usual = trips.get(index).duration() < flatOut;
    return delays.get(index).inTraffic(position, planned, usual ? Spread::usual : Spread::reserve);
  }

  /** What traffic is expected to cost a pace from a position on, the planned red phases aside. */
  public Spread delay(Pace pace, double position, List<RedPhase> planned) {
    ExpectedDelay slower = delays.get(trips.indexOf(pace.slower()));
    ExpectedDelay faster = delays.get(trips.indexOf(pace.faster()));
    ToDoubleFunction<ToDoubleFunction<Spread>> blended =
        measure ->
            between(
                slower.inTraffic(position, planned, measure),
                faster.inTraffic(position, planned, measure),
                pace.share());
    return new Spread(blended.applyAsDouble(Spread::usual), blended.applyAsDouble(Spread::reserve));
  }

  /** The time in s that a pace takes from a position, which may be infinite, to the end. */
  double timeToGo(Pace pace, double position, double liveLimit) {
    double slower = timeFrom(trips.indexOf(pace.slower()), position, liveLimit);
    return between(
        slower, timeFrom(trips.indexOf(pace.faster()), position, liveLimit), pace.share());
  }

  /** Likewise its cost, in J/kg. */
  double costToGo(Pace pace, double position) {
    return between(
        at(pace.slower(), position).costToGo(),
        at(pace.faster(), position).costToGo(),
        pace.share());
  }

  private Waypoint at(Trajectory trip, double position) {
    return trip.leg(course.legAt(position)).at(position);
  }

  private double timeFrom(int index, double position, double liveLimit) {
    return at(trips.get(index), position).timeToGo()
        + delays.get(index).underLimit(position, liveLimit);
  }

  private double timeToGo(int index, int leg, State state, double liveLimit) {
    return timeToGo(trips.get(index), leg, state)
        + delays.get(index).underLimit(state.position(), liveLimit);
  }

  /** The trip's own time to go, plus what is lost until its speed is regained. */
  private double timeToGo(Trajectory trip, int legIndex, State state) {
    Leg leg = course.legs().get(legIndex);
    Profile profile = trip.leg(legIndex);
    double position = Math.max(state.position(), leg.start());
    double speed = state.speed();
    double time = 0;
    int first = leg.cellAt(position);
    int end = Math.min(leg.cells() - 1, first + CATCH_UP_CELLS);
    boolean behind = speed < profile.at(position).speed();
    for (int i = first; behind && i < end; i++) {
      double energy = speed * speed / 2;
      double distance = leg.position(i + 1) - position;
      double gain =
          SpeedProfiles.reachable(course, leg, i, energy, 1, trip.acceleration()) - energy;
      double reached = Math.sqrt(2 * (energy + gain * distance / leg.length(i)));
      behind = reached < profile.speedAtNode(i + 1);
      double next = Math.min(reached, profile.speedAtNode(i + 1));
      time += 2 * distance / (speed + next);
      position = leg.position(i + 1);
      speed = next;
    }
    return time + profile.at(position).timeToGo();
  }
}
