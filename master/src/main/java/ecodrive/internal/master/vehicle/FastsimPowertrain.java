package ecodrive.internal.master.vehicle;

import ecodrive.internal.master.trip.EnergyBalance;
import ecodrive.internal.text.TextFile;
import ecodrive.vehicle.EnergyMap.Source;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;

/**
 * The steady behaviour of a FASTSim powertrain, whose losses depend on the power alone.
 *
 * @param maxPower at the wheels, in W
 * @param rate in g/s or W, at a speed in m/s and a power at the wheels in W
 */
record FastsimPowertrain(Source source, double maxPower, DoubleBinaryOperator rate) {
  private static final double WATTS_PER_KW = 1000;
  private static final double MOST_KW = 1e5;
  private static final double LEAST_EFFICIENCY = 0.05;
  private static final double MPS_PER_MPH = 0.44704;

  /** The usual shape of the logistic curve by which regeneration fades at walking pace. */
  private static final double REGEN_A = 500;

  private static final double REGEN_B = 0.99;

  static FastsimPowertrain of(FastsimFile file) {
    return switch (file.type().toLowerCase(Locale.ROOT)) {
      case "conv" -> engine(file);
      case "bev" -> motor(file);
      case "hev", "phev" ->
          throw file.problem(
              "is a hybrid ("
                  + file.type()
                  + "), whose energy depends on its battery's charge and on the strategy"
                  + " that splits the power, and so is no map of speed and force;"
                  + " run its model as an FMU with --plant");
      default ->
          throw file.problem(
              "veh_pt_type is " + TextFile.quote(file.type()) + ", but must be Conv or BEV");
    };
  }

  /** It always drives the auxiliaries, so it has no cut-off. */
  private static FastsimPowertrain engine(FastsimFile file) {
    double fullPower = power(file, "fc_max_kw");
    FastsimEfficiency efficiency = FastsimEfficiency.ofEngine(file, fullPower);
    double gears = efficiency(file, "trans_eff");
    double auxiliary = auxiliary(file) / file.numberOr("alt_eff", 1, LEAST_EFFICIENCY, 1);
    boolean stops = file.flag("stop_start");
    return new FastsimPowertrain(
        Source.FUEL,
        (fullPower - auxiliary) * gears,
        (speed, wheels) -> {
          double shaft = stops && speed == 0 ? 0 : Math.max(0, wheels) / gears + auxiliary;
          return efficiency.input(shaft) / EnergyBalance.HEATING_VALUE;
        });
  }

  /** The rate is that of the battery's stored energy, so half of its round trip's loss counts. */
  private static FastsimPowertrain motor(FastsimFile file) {
    double fullPower = power(file, "mc_max_kw");
    double batteryPower = power(file, "ess_max_kw");
    FastsimEfficiency efficiency = FastsimEfficiency.ofMotor(file, fullPower);
    double gears = efficiency(file, "trans_eff");
    double oneWay = Math.sqrt(efficiency(file, "ess_round_trip_eff"));
    double auxiliary = auxiliary(file);
    double mostRegen = file.number("max_regen", 0, 1);
    double a = file.numberOr("regen_a", REGEN_A, 0, 1e9);
    double b = file.numberOr("regen_b", REGEN_B, 0, 1e3);
    double atLimit = efficiency.at(batteryPower);
    double mostGenerated = Math.min(fullPower, batteryPower / atLimit);
    return new FastsimPowertrain(
        Source.BATTERY,
        Math.min(fullPower, (batteryPower - auxiliary) * atLimit) * gears,
        (speed, wheels) -> {
          double share = mostRegen / (1 + a * StrictMath.exp(-b * (speed / MPS_PER_MPH + 1)));
          double generated = Math.min(mostGenerated, share * Math.max(0, -wheels) * gears);
          double terminals =
              auxiliary + efficiency.input(wheels / gears) - generated * efficiency.at(generated);
          return terminals > 0 ? terminals / oneWay : terminals * oneWay;
        });
  }

  private static double power(FastsimFile file, String name) {
    return WATTS_PER_KW * file.number(name, 0.1, MOST_KW);
  }

  private static double auxiliary(FastsimFile file) {
    return WATTS_PER_KW * file.number("aux_kw", 0, MOST_KW);
  }

  private static double efficiency(FastsimFile file, String name) {
    return file.number(name, LEAST_EFFICIENCY, 1);
  }
}
