package ecodrive.internal.vehicle.learning;

import ecodrive.internal.vehicle.powertrain.MapPowertrain;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Learns a powertrain's energy map from its meter. The steady rate is fitted for a given lag of the
 * meter, and the lag for a given steady rate, in turn. The result depends on nothing but the
 * arguments, and the work beyond a few passes over the readings is bounded.
 */
public final class PowertrainLearner {
  /** With less driving than this, in s, nothing is learned. */
  public static final double LEAST_DRIVING = 30;

  /** In a shorter stand, in s, the meter shows the stopping and the moving off. */
  private static final double LEAST_STAND = 3;

  private static final int MOST_ROUNDS = 5;

  /** In s, as is the change of the lag at which the rounds end. */
  private static final double FIRST_LAG_STEP = 0.5;

  private static final double SETTLED = 0.04;

  /** The map reaches this speed in m/s at least. */
  private static final int TOP_SPEED = 45;

  /** The lag that suits a given model best, and how well it then explains the meter. */
  public record Check(MeterLag lag, Agreement agreement) {}

  private PowertrainLearner() {}

  /**
   * What logs of one vehicle teach; empty if they hold too little driving, or the meter stays at 0.
   *
   * @param vehicle gives the scale of the forces and the greatest force, but no energy use
   */
  public static Optional<LearnedPowertrain> learn(
      Source source, Vehicle vehicle, List<MeterLog> logs) {
    return learn(Scales.of(source, vehicle), vehicle, logs);
  }

  /** Likewise for an engine that has stayed in one gear, or is referred to one. */
  public static Optional<LearnedPowertrain> learnInOneGear(Vehicle vehicle, List<MeterLog> logs) {
    Vehicle unmapped = Vehicle.of(parameter -> parameter.of(vehicle));
    return learn(Scales.of(Source.FUEL, vehicle).inOneGear(), unmapped, logs);
  }

  private static Optional<LearnedPowertrain> learn(
      Scales scales, Vehicle vehicle, List<MeterLog> logs) {
    List<Stretch> metered = MeterLog.stretchesOf(logs);
    Coverage coverage = new Coverage(metered);
    if (coverage.seconds < LEAST_DRIVING || !coverage.hasRate) {
      return Optional.empty();
    }
    MeterLag lag = MeterLag.NONE;
    List<Stretch> cleaned = Spikes.removed(metered, RunningRate.prior(scales), lag, scales);
    PowertrainFit fit = PowertrainFit.of(Cell.of(cleaned, lag, scales), scales);
    LagSearch search = new LagSearch(metered, scales);
    double change = FIRST_LAG_STEP;
    for (int round = 0; round < MOST_ROUNDS && change > SETTLED; round++) {
      MeterLag earlier = lag;
      lag = search.improve(lag, round == 0 ? FIRST_LAG_STEP : FIRST_LAG_STEP / 4, fit);
      change = lag.distanceTo(earlier);
      cleaned = Spikes.removed(metered, fit, lag, scales);
      fit = PowertrainFit.of(Cell.of(cleaned, lag, scales), scales);
    }
    int topSpeed = Math.max(TOP_SPEED, (int) Math.ceil(coverage.fastest));
    EnergyMap map = Tabulation.of(fit, topSpeed, maxForce(vehicle, coverage, scales));
    return Optional.of(
        new LearnedPowertrain(
            new MapPowertrain(vehicle, map, Tabulation.cutOff(fit, vehicle)),
            PowertrainSummary.of(
                fit,
                map,
                coverage.metres / coverage.seconds,
                coverage.fastest,
                coverage.longestStand >= LEAST_STAND),
            lag,
            Agreement.over(cleaned, map::rate, lag)));
  }

  /** How well a given model explains logs, with the lag that suits it best. */
  public static Check check(SteadyRate model, Source source, Vehicle vehicle, List<MeterLog> logs) {
    List<Stretch> metered = MeterLog.stretchesOf(logs);
    Scales scales = Scales.of(source, vehicle);
    MeterLag lag = new LagSearch(metered, scales).improve(MeterLag.NONE, FIRST_LAG_STEP, model);
    return new Check(lag, Agreement.over(Spikes.removed(metered, model, lag, scales), model, lag));
  }

  /** A declared map's edge stays. Otherwise the map holds every force that was met. */
  private static DoubleUnaryOperator maxForce(Vehicle vehicle, Coverage coverage, Scales scales) {
    double most = Math.max(vehicle.maxForce(), Math.min(coverage.strongest, 10 * scales.force()));
    Optional<EnergyMap> declared = vehicle.energyMap();
    return speed -> Math.max(1, declared.isPresent() ? declared.get().maxForce(speed) : most);
  }

  /** What the readings span. */
  private static final class Coverage {
    private double seconds;
    private double metres;
    private double fastest;
    private double strongest;
    private double longestStand;
    private boolean hasRate;

    Coverage(List<Stretch> stretches) {
      for (Stretch stretch : stretches) {
        double stand = 0;
        for (int i = 1; i < stretch.size(); i++) {
          stand = stretch.speeds[i] < Cell.STANDING ? stand + stretch.step(i) : 0;
          longestStand = Math.max(longestStand, stand);
          if (stretch.speeds[i] >= Cell.MOVING) {
            seconds += stretch.step(i);
            metres += stretch.step(i) * stretch.speeds[i];
            fastest = Math.max(fastest, stretch.speeds[i]);
            strongest = Math.max(strongest, stretch.forces[i]);
            hasRate |= stretch.rates[i] != 0;
          }
        }
      }
    }
  }
}
