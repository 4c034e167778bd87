package ecodrive.internal.master.vehicle;

import ecodrive.internal.text.TextFile;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An engine's or a motor's efficiency against its share of full power. The curves that stand in
 * where a file has none are those of NREL's FASTSim 2.
 */
final class FastsimEfficiency {
  private static final double[] ENGINE_LOADS = {
    0, 0.005, 0.015, 0.04, 0.06, 0.1, 0.14, 0.2, 0.4, 0.6, 0.8, 1
  };
  private static final double[] SPARK = {
    0.1, 0.12, 0.16, 0.22, 0.28, 0.33, 0.35, 0.36, 0.35, 0.34, 0.32, 0.3
  };
  private static final double[] ATKINSON = {
    0.1, 0.12, 0.28, 0.35, 0.375, 0.39, 0.4, 0.4, 0.38, 0.37, 0.36, 0.35
  };
  private static final double[] DIESEL = {
    0.1, 0.14, 0.2, 0.26, 0.32, 0.39, 0.41, 0.42, 0.41, 0.38, 0.36, 0.34
  };

  private static final double[] MOTOR_LOADS = {
    0, 0.02, 0.04, 0.06, 0.08, 0.1, 0.2, 0.4, 0.6, 0.8, 1
  };
  private static final double[] SMALL_MOTOR = {
    0.12, 0.16, 0.21, 0.29, 0.35, 0.42, 0.75, 0.92, 0.93, 0.93, 0.92
  };
  private static final double[] LARGE_MOTOR = {
    0.84, 0.86, 0.88, 0.9, 0.91, 0.92, 0.94, 0.95, 0.95, 0.94, 0.93
  };

  /** In W; between them the two curves are blended. */
  private static final double SMALL_MOTOR_POWER = 7_500;

  private static final double LARGE_MOTOR_POWER = 75_000;

  private final double fullPower;
  private final double[] loads;
  private final double[] efficiencies;

  /** The prefix is that of the file's names: fc for the engine, mc for the motor. */
  private FastsimEfficiency(
      FastsimFile file, String prefix, double fullPower, double[] usualLoads, double[] curve) {
    this.fullPower = fullPower;
    loads = file.fractions(prefix + "_pwr_out_perc").orElse(usualLoads);
    boolean ascending = IntStream.range(1, loads.length).allMatch(i -> loads[i] > loads[i - 1]);
    if (loads.length != curve.length
        || !ascending
        || Arrays.stream(curve).skip(1).anyMatch(e -> e == 0)) {
      throw file.problem(
          "%s_eff_map needs one efficiency above 0 for each of the %s ascending %s_pwr_out_perc"
              .formatted(prefix, loads.length, prefix));
    }
    double peak = Arrays.stream(curve).max().orElseThrow();
    double wanted = file.numberOr(prefix + "_peak_eff_override", -1, -1, 1);
    efficiencies = Arrays.stream(curve).map(e -> wanted > 0 ? e * wanted / peak : e).toArray();
  }

  /** Of an engine with this power in W. */
  static FastsimEfficiency ofEngine(FastsimFile file, double fullPower) {
    double[] curve = file.fractions("fc_eff_map").orElseGet(() -> usualEngine(file));
    return new FastsimEfficiency(file, "fc", fullPower, ENGINE_LOADS, curve);
  }

  /** Of a motor with this power in W. */
  static FastsimEfficiency ofMotor(FastsimFile file, double fullPower) {
    double size = (fullPower - SMALL_MOTOR_POWER) / (LARGE_MOTOR_POWER - SMALL_MOTOR_POWER);
    double large = Math.max(0, Math.min(1, size));
    double[] usual = new double[MOTOR_LOADS.length];
    Arrays.setAll(usual, i -> large * LARGE_MOTOR[i] + (1 - large) * SMALL_MOTOR[i]);
    Optional<double[]> given = file.fractions("mc_eff_map");
    return new FastsimEfficiency(file, "mc", fullPower, MOTOR_LOADS, given.orElse(usual));
  }

  private static double[] usualEngine(FastsimFile file) {
    String type = file.text("fc_eff_type").orElse("");
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "si" -> SPARK;
      case "atkinson" -> ATKINSON;
      case "diesel", "hd_diesel" -> DIESEL;
      default ->
          throw file.problem(
              "has no fc_eff_map, and its fc_eff_type "
                  + TextFile.quote(type)
                  + " is not SI, Atkinson, Diesel or HD_Diesel");
    };
  }

  /** At a shaft power in W; linear between the points, and held beyond them. */
  double at(double power) {
    double load = power / fullPower;
    for (int i = 1; i < loads.length; i++) {
      if (load < loads[i]) {
        double share = Math.max(0, (load - loads[i - 1]) / (loads[i] - loads[i - 1]));
        return efficiencies[i - 1] + share * (efficiencies[i] - efficiencies[i - 1]);
      }
    }
    return efficiencies[loads.length - 1];
  }

  /** The power in W that goes in for a shaft power in W. */
  double input(double power) {
    return power > 0 ? power / at(power) : 0;
  }
}
