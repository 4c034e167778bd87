package ecodrive.internal.vehicle.learning.driveline;

import ecodrive.internal.vehicle.driveline.Engine;
import ecodrive.internal.vehicle.learning.driveline.DrivelineLog.Point;
import ecodrive.internal.vehicle.learning.driveline.DrivelineLog.Reading;
import ecodrive.internal.vehicle.powertrain.ChangePrices;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
import ecodrive.internal.vehicle.powertrain.GearedPowertrain;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.internal.vehicle.powertrain.PowertrainMode.Kind;
import ecodrive.internal.vehicle.powertrain.RequestedPowertrain;
import ecodrive.internal.vehicle.powertrain.RequestedPowertrain.Freewheel;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * Learns how a vehicle rolls out of gear, and what each change of mode costs. What has not been
 * seen yet gets a hopeful guess, so that it is tried.
 */
public final class RequestLearner {
  /** An engine within this factor of its lowest speed idles. */
  private static final double IDLING = 1.05;

  /** The brakes only lower a rolling force, so a high quantile is taken. */
  private static final double UNBRAKED_QUANTILE = 0.7;

  /** Until it is measured, a restart is taken to cost this much idling, in s. */
  private static final double RESTART_GUESS = 3;

  private enum Change {
    NONE,
    SHIFT,
    CUT_OFF,
    RESTART,
    /** A shift during a cut-off, which tells the price of neither. */
    MIXED
  }

  private final DrivelineLog log;
  private final Powertrain inGear;
  private final Freewheel neutral;
  private final Freewheel stopped;

  private RequestLearner(DrivelineLog log, Powertrain inGear) {
    this.log = log;
    this.inGear = inGear;
    List<Point> open =
        log.where(point -> point.at().gear() == 0 && point.held() > DrivelineLog.SETTLED);
    List<Point> rolling = open.stream().filter(point -> point.at().speed() > 1).toList();
    double force =
        rolling.isEmpty()
            ? 0
            : Math.min(
                0, DrivelineLog.quantile(rolling, point -> point.at().force(), UNBRAKED_QUANTILE));
    neutral = new Freewheel(Kind.NEUTRAL, force, usualRate(idling(), inGear.steadyRate(0, 0)));
    stopped =
        new Freewheel(
            Kind.STOPPED,
            force,
            usualRate(open.stream().filter(point -> point.at().isStopped()).toList(), 0));
  }

  /**
   * A powertrain in gear, with the ways to roll that may be requested and are not refused.
   *
   * @param meterLag by how many seconds the meter is behind
   */
  public static RequestedPowertrain learn(
      Powertrain inGear, DrivelineLog log, CoastRequest freest, double meterLag) {
    RequestLearner learner = new RequestLearner(log, inGear);
    List<Freewheel> freewheels = new ArrayList<>();
    if (freest != CoastRequest.IN_GEAR
        && !log.refuses(at -> at.coastRequest() != CoastRequest.IN_GEAR, at -> at.gear() == 0)) {
      freewheels.add(learner.neutral);
      if (freest == CoastRequest.ENGINE_STOPPED
          && !log.refuses(at -> at.coastRequest() == freest, Reading::isStopped)) {
        freewheels.add(learner.stopped);
      }
    }
    return new RequestedPowertrain(inGear, freewheels, learner.changePrices(meterLag));
  }

  /** In neutral if it has been there, and else wherever the clutch was open. */
  private List<Point> idling() {
    List<Point> running =
        log.where(
            point ->
                Engine.runsAt(point.at().engineSpeed()) && point.held() > DrivelineLog.SETTLED);
    List<Point> inNeutral = running.stream().filter(point -> point.at().gear() == 0).toList();
    double lowest = log.idleSpeed();
    return inNeutral.isEmpty()
        ? running.stream()
            .filter(point -> point.at().engineSpeed() < IDLING * lowest && point.at().force() <= 0)
            .toList()
        : inNeutral;
  }

  private static double usualRate(List<Point> points, double otherwise) {
    return Math.max(
        0,
        points.isEmpty()
            ? otherwise
            : DrivelineLog.quantile(points, point -> point.at().rate(), 0.5));
  }

  private ChangePrices changePrices(double meterLag) {
    return new ChangePrices(
        fuelFor(Change.SHIFT, meterLag).orElse(0),
        fuelFor(Change.CUT_OFF, meterLag).orElse(0),
        fuelFor(Change.RESTART, meterLag).orElse(RESTART_GUESS * neutral.rate()),
        torqueHole());
  }

  /**
   * The mean of what the meter shows beyond the steady rates, until each such change has settled.
   */
  private OptionalDouble fuelFor(Change kind, double meterLag) {
    List<Point> points = log.points();
    double excess = 0;
    int count = 0;
    double left = 0;
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (left > 0) {
        excess += point.duration() * (log.rateAfter(i, meterLag) - steadyRate(point.at()));
      }
      Change next = changeBetween(point.at(), point.next());
      count += next == kind ? 1 : 0;
      boolean goesOn = next == Change.NONE && point.duration() > 0;
      left = next == kind ? DrivelineLog.SETTLED : goesOn ? left - point.duration() : 0;
    }
    return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, excess / count));
  }

  /** The mean time in s for which a change of gear under traction has taken the force away. */
  private double torqueHole() {
    List<Point> pulling = log.where(point -> point.at().gear() > 0 && point.at().commanded() > 0);
    List<Point> shifting =
        pulling.stream().filter(point -> point.held() < DrivelineLog.SETTLED).toList();
    ToDoubleFunction<Point> share = point -> point.at().force() / point.at().commanded();
    double usual = pulling.isEmpty() ? 0 : DrivelineLog.quantile(pulling, share, 0.5);
    double lost = 0;
    int shifts = 0;
    for (Point point : shifting) {
      lost += point.duration() * Math.max(0, Math.min(1, 1 - share.applyAsDouble(point) / usual));
      shifts += point.held() == 0 ? 1 : 0;
    }
    return usual > 0 ? lost / Math.max(1, shifts) : 0;
  }

  private Change changeBetween(Reading from, Reading to) {
    if (from.isStopped() && !to.isStopped()) {
      return Change.RESTART;
    }
    boolean burnt = steadyRate(from) > 0;
    boolean burns = steadyRate(to) > 0;
    if (from.gear() != to.gear()) {
      return burnt && burns ? Change.SHIFT : Change.MIXED;
    }
    return to.gear() > 0 && burnt != burns ? Change.CUT_OFF : Change.NONE;
  }

  private double steadyRate(Reading at) {
    if (at.gear() == 0) {
      return (at.isStopped() ? stopped : neutral).rate();
    }
    return inGear instanceof GearedPowertrain geared
        ? geared.rateIn(at.gear(), at.speed(), at.force())
        : inGear.steadyRate(at.speed(), at.force());
  }
}
