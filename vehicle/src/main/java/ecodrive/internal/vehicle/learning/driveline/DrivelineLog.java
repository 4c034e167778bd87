package ecodrive.internal.vehicle.learning.driveline;

import ecodrive.internal.vehicle.driveline.Engine;
import ecodrive.internal.vehicle.learning.MeterLog;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** What a driveline reported along some trips, and what it was asked for meanwhile. */
public final class DrivelineLog {
  /** After this time in s, a change of gear is over and its fuel has been burnt. */
  static final double SETTLED = 1.9;

  /** The fuel is cut off within this time in s of a force that has been this share as deep. */
  private static final double LONGEST_DELAY = 2.6;

  private static final double SAME_DRAG = 0.8;

  /** A vehicle that has not obeyed a request after this time in s has refused it. */
  private static final double PATIENCE = 4;

  /** A refusal is believed after so many readings. */
  private static final int ENOUGH_TO_JUDGE = 10;

  /**
   * One reading. Units are SI, but for the rate in g/s.
   *
   * @param force at the wheels
   * @param commanded the force that the commands should have given by now; 0 if that is unknown
   * @param gear from 1; 0 out of gear
   * @param gearRequest in force up to this reading; 0 for none
   */
  public record Reading(
      double time,
      double speed,
      double force,
      double commanded,
      double rate,
      int gear,
      double engineSpeed,
      int gearRequest,
      CoastRequest coastRequest) {
    boolean isStopped() {
      return gear == 0 && !Engine.runsAt(engineSpeed);
    }

    boolean isLeftToGearbox() {
      return gearRequest == 0 && coastRequest == CoastRequest.IN_GEAR;
    }
  }

  /**
   * A reading in its trip.
   *
   * @param next the one after it, or itself if it is the last
   * @param held for how long in s the gear and the engine's running have been as they are
   * @param asked likewise for the requests
   * @param steady false while a fuel cut-off may still be to come, or has only just ended
   */
  record Point(Reading at, Reading next, double held, double asked, boolean steady) {
    double duration() {
      return next.time() - at.time();
    }

    double acceleration() {
      return duration() > 0 ? (next.speed() - at.speed()) / duration() : 0;
    }
  }

  private final List<Point> points = new ArrayList<>();

  /** The log of trips, each with its readings in the order of time. */
  public DrivelineLog(List<List<Reading>> trips) {
    for (List<Reading> trip : trips) {
      double held = 0;
      double asked = Double.POSITIVE_INFINITY;
      for (int i = 0; i < trip.size(); i++) {
        Reading at = trip.get(i);
        Reading next = trip.get(Math.min(i + 1, trip.size() - 1));
        Point point = new Point(at, next, held, asked, isSteady(trip, i));
        points.add(point);
        boolean holds = next.gear() == at.gear() && next.isStopped() == at.isStopped();
        boolean asks =
            next.gearRequest() == at.gearRequest() && next.coastRequest() == at.coastRequest();
        held = holds ? held + point.duration() : 0;
        asked = asks ? asked + point.duration() : 0;
      }
    }
  }

  /** An engine is cut off only after a delay, and burns extra fuel when it fires again. */
  private static boolean isSteady(List<Reading> trip, int index) {
    Reading now = trip.get(index);
    for (int i = index - 1;
        i >= 0 && now.gear() > 0 && now.time() - trip.get(i).time() < LONGEST_DELAY;
        i--) {
      Reading before = trip.get(i);
      boolean deepens =
          now.force() < 0 && now.rate() > 0 && before.force() > SAME_DRAG * now.force();
      boolean refires =
          now.rate() > 0 && before.rate() == 0 && now.time() - before.time() < SETTLED;
      if (deepens || refires) {
        return false;
      }
    }
    return true;
  }

  List<Point> points() {
    return points;
  }

  /** What the meter reads a time in s after a point, or at the end of its trip. */
  double rateAfter(int index, double time) {
    double wanted = points.get(index).at().time() + time;
    int i = index;
    while (points.get(i).duration() > 0
        && points.get(i).at().time() + points.get(i).duration() / 2 < wanted) {
      i++;
    }
    return points.get(i).at().rate();
  }

  /** The lowest at which the engine has settled, in rad/s; 0 if it never ran. */
  double idleSpeed() {
    return points.stream()
        .filter(point -> point.held() > SETTLED)
        .mapToDouble(point -> point.at().engineSpeed())
        .filter(Engine::runsAt)
        .min()
        .orElse(0);
  }

  List<Point> where(Predicate<Point> wanted) {
    return points.stream().filter(wanted).toList();
  }

  /** What the meter read while the gearbox was left to itself. */
  public List<MeterLog> automatic() {
    return runs(
        point -> point.at().isLeftToGearbox() && point.asked() > SETTLED && point.steady(),
        at -> new MeterLog.Reading(at.time(), at.speed(), at.force(), at.rate()));
  }

  public int highestGear() {
    return points.stream().mapToInt(point -> point.at().gear()).max().orElse(0);
  }

  /** Whether the gear and the engine's speed were connected. */
  public boolean isConnected() {
    return points.stream()
        .anyMatch(point -> point.at().gear() > 0 && Engine.runsAt(point.at().engineSpeed()));
  }

  /** The unbroken runs of the wanted readings, as a meter's logs. */
  List<MeterLog> runs(Predicate<Point> wanted, Function<Reading, MeterLog.Reading> metered) {
    List<MeterLog> runs = new ArrayList<>();
    List<MeterLog.Reading> run = new ArrayList<>();
    for (Point point : points) {
      boolean counts = wanted.test(point);
      if (counts) {
        run.add(metered.apply(point.at()));
      }
      if (!run.isEmpty() && (!counts || point.duration() == 0)) {
        runs.add(new MeterLog(run));
        run = new ArrayList<>();
      }
    }
    return runs;
  }

  /** The gears for which requests have mostly been ignored. */
  public List<Integer> refusedGears() {
    return points.stream()
        .map(point -> point.at().gearRequest())
        .distinct()
        .filter(
            gear -> gear > 0 && refuses(at -> at.gearRequest() == gear, at -> at.gear() == gear))
        .sorted()
        .toList();
  }

  /**
   * Whether the vehicle has mostly not done what it was asked. What was never asked is hoped for.
   */
  boolean refuses(Predicate<Reading> asked, Predicate<Reading> done) {
    List<Point> judged = where(point -> point.asked() >= PATIENCE && asked.test(point.at()));
    long obeyed = judged.stream().map(Point::at).filter(done).count();
    return judged.size() >= ENOUGH_TO_JUDGE && 2 * obeyed < judged.size();
  }

  /** The value that a share of some points, one or more, lie below. */
  static double quantile(List<Point> points, ToDoubleFunction<Point> value, double share) {
    double[] sorted = points.stream().mapToDouble(value).toArray();
    Arrays.sort(sorted);
    return sorted[(int) (share * (sorted.length - 1) + 0.5)];
  }
}
