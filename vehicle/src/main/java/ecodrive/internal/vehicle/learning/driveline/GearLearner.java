package ecodrive.internal.vehicle.learning.driveline;

import ecodrive.internal.vehicle.learning.MeterLog;
import ecodrive.internal.vehicle.learning.PowertrainLearner;
import ecodrive.internal.vehicle.learning.driveline.DrivelineLog.Point;
import ecodrive.internal.vehicle.learning.driveline.DrivelineLog.Reading;
import ecodrive.internal.vehicle.powertrain.CutOff;
import ecodrive.internal.vehicle.powertrain.GearedPowertrain;
import ecodrive.internal.vehicle.powertrain.ReferredEngine;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Learns an engine and its gears. The ratios are read off, and each reading is referred to one
 * gearing, where the {@link PowertrainLearner} fits one map for all gears.
 */
public final class GearLearner {
  /** The engine's least speed is referred to this, in m/s: a gear in which its priors hold. */
  private static final double LEAST_REFERRED = 12;

  /**
   * A gearbox that keeps a gear for this long, in s, does so by choice and not to avoid hunting.
   */
  private static final double BY_CHOICE = 4.4;

  /**
   * It is taken to keep the gear until the next reading, but for no more than this share of the
   * speed.
   */
  private static final double LAST_STEP = 0.04;

  /** A gearbox may let an engine run down to idle, but under load it would shake there. */
  private static final double ABOVE_IDLE = 1.35;

  /**
   * An engine is cut off short of its full drag, and anything beyond it is the brakes' work. So
   * this share of the force at which no fuel was seen is asked for.
   */
  private static final double OF_FULL_DRAG = 0.9;

  /** A multiple of the lightest drag at any higher speed. */
  private static final double TOO_DEEP = 1.4;

  private GearLearner() {}

  /**
   * What a log teaches of so many gears; empty if that is too little, or requests for them are
   * refused.
   *
   * @param vehicle gives the scale of the forces and their limits
   */
  public static Optional<LearnedGears> learn(Vehicle vehicle, DrivelineLog log, int gears) {
    Gearings gearings = new Gearings(log, Math.max(gears, log.highestGear()));
    List<Point> locked = log.where(gearings::isLocked);
    List<Point> automatic =
        log.where(
            point ->
                point.at().isLeftToGearbox()
                    && point.asked() > DrivelineLog.SETTLED
                    && gearings.wasDriven(point.at().gear()));
    double least = Math.max(leastEngineSpeed(automatic, gearings), ABOVE_IDLE * log.idleSpeed());
    double gearing = least / LEAST_REFERRED;
    List<Double> ratios = requestable(gearings, gearing, gears, log.refusedGears());
    if (Double.isInfinite(least) || ratios.stream().noneMatch(ratio -> ratio > 0)) {
      return Optional.empty();
    }
    double most =
        automatic.stream()
                .filter(gearings::isLocked)
                .mapToDouble(point -> point.at().engineSpeed())
                .max()
                .orElse(least)
            / gearing;
    Function<Reading, MeterLog.Reading> referred =
        at ->
            new MeterLog.Reading(
                at.time(),
                at.engineSpeed() / gearing,
                at.force() * gearing / gearings.of(at.gear()),
                at.rate());

    return PowertrainLearner.learnInOneGear(
            vehicle, log.runs(point -> gearings.isLocked(point) && point.steady(), referred))
        .map(
            learned -> {
              ReferredEngine engine =
                  new ReferredEngine(
                      gearing,
                      learned.map(),
                      drag(learned.powertrain().cutOff()),
                      FullLoad.of(
                          locked,
                          gearings,
                          gearing,
                          LEAST_REFERRED,
                          Math.max(LEAST_REFERRED, most)),
                      LEAST_REFERRED,
                      most);
              return new LearnedGears(
                  new GearedPowertrain(vehicle, engine, ratios),
                  IntStream.rangeClosed(1, gears).filter(gearings::wasDriven).boxed().toList(),
                  learned.lag(),
                  learned.agreement(),
                  locked.stream().map(Point::at).map(referred).toList());
            });
  }

  /** The ratios, with 0 for a gear that is not to be requested. Two refusals stand for all. */
  private static List<Double> requestable(
      Gearings gearings, double gearing, int gears, List<Integer> refused) {
    List<Double> ratios = new ArrayList<>();
    for (double own : gearings.withGuesses()) {
      int gear = ratios.size() + 1;
      boolean barred = gear > gears || refused.contains(gear) || refused.size() > 1;
      ratios.add(barred ? 0 : own / gearing);
    }
    return ratios;
  }

  /**
   * An engine drags no harder as it slows. Where the fit says so, it has met fuel under the brakes:
   * there the engine turns too slowly to be cut off.
   */
  private static CutOff drag(CutOff fitted) {
    List<Double> edges = new ArrayList<>(fitted.edges());
    double lightest = Double.NEGATIVE_INFINITY;
    for (int i = edges.size() - 1; i >= 0; i--) {
      double edge = edges.get(i);
      lightest = Math.max(lightest, edge);
      edges.set(i, edge < TOO_DEEP * lightest ? Double.NEGATIVE_INFINITY : OF_FULL_DRAG * edge);
    }
    return CutOff.of(edges);
  }

  /**
   * Where the gearbox changes down with no load, in rad/s; infinite if nothing shows it. That is no
   * higher than where it has kept a gear by choice, and no lower than where it has left one.
   */
  private static double leastEngineSpeed(List<Point> automatic, Gearings gearings) {
    double kept = Double.POSITIVE_INFINITY;
    double left = 0;
    for (Point point : automatic) {
      Reading at = point.at();
      double engineSpeed =
          gearings.of(at.gear()) * Math.max(point.next().speed(), (1 - LAST_STEP) * at.speed());
      if (at.gear() > 1 && point.held() > BY_CHOICE && gearings.isLocked(point)) {
        kept = Math.min(kept, engineSpeed);
      }
      if (at.force() <= 0 && point.next().gear() < at.gear() && point.next().isLeftToGearbox()) {
        left = Math.max(left, engineSpeed);
      }
    }
    return left > 0 ? Math.min(kept, left) : kept;
  }
}
