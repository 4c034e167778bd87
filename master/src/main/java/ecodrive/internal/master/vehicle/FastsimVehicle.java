package ecodrive.internal.master.vehicle;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.text.Decimals;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns a FASTSim vehicle into our parameters and an energy map. */
final class FastsimVehicle {
  /** The map's speeds in m/s. They are closer at walking pace, where regeneration fades. */
  private static final int TOP_SPEED = 50;

  private static final int WALKING_PACE = 5;

  /** The map's forces on each side of zero. They are closer near it, where the efficiency bends. */
  private static final int FORCES = 40;

  private static final MathContext DIGITS = new MathContext(6);
  private static final double LARGEST = 1e6;

  private FastsimVehicle() {}

  static VehicleSettings convert(FastsimFile file) {
    FastsimPowertrain powertrain = FastsimPowertrain.of(file);
    double mass = mass(file, powertrain.source());
    double grip = grip(file, mass);
    Map<VehicleParameter, Double> values = new TreeMap<>();
    values.put(VehicleParameter.MASS, mass + wheelsAsMass(file));
    values.put(VehicleParameter.ROLLING_COEFFICIENT, amount(file, "wheel_rr_coef"));
    values.put(VehicleParameter.FRONTAL_AREA, amount(file, "frontal_area_m2"));
    values.put(VehicleParameter.DRAG_COEFFICIENT, amount(file, "drag_coef"));
    values.put(VehicleParameter.MAX_FORCE, grip);
    values.put(VehicleParameter.MIN_FORCE, -grip);
    values.put(VehicleParameter.MAX_POWER, powertrain.maxPower());
    VehicleSettings settings = new VehicleSettings();
    EnergyMap map;
    try {
      values.forEach(
          (parameter, value) -> settings.set(parameter.key(), Decimals.exact(rounded(value))));
      map = tabulate(powertrain, grip);
    } catch (IllegalArgumentException e) {
      throw file.problem("describes no vehicle: " + e.getMessage());
    }
    // Not closed: the FMUs read the file on every trip, and it goes when the command ends.
    Path folder = Scratch.create().path();
    Path path = folder.resolve("map.csv");
    folder.toFile().deleteOnExit();
    path.toFile().deleteOnExit();
    EnergyMaps.write(path, map);
    settings.set(VehicleSettings.MAP, path.toString());
    return settings;
  }

  /** In kg: as stated, or else the sum of the parts. */
  private static double mass(FastsimFile file, EnergyMap.Source source) {
    double stated = file.numberOr("veh_override_kg", 0, -1, LARGEST);
    if (stated > 0) {
      return stated;
    }
    double parts = amount(file, "trans_kg");
    if (source == EnergyMap.Source.FUEL) {
      parts +=
          amount(file, "fc_base_kg") + amount(file, "fc_max_kw") / divisor(file, "fc_kw_per_kg");
      parts += amount(file, "fs_kwh") / divisor(file, "fs_kwh_per_kg");
    }
    if (file.numberOr("mc_max_kw", 0, 0, LARGEST) > 0) {
      parts +=
          amount(file, "mc_pe_base_kg")
              + amount(file, "mc_max_kw") * amount(file, "mc_pe_kg_per_kw");
    }
    if (file.numberOr("ess_max_kwh", 0, 0, LARGEST) > 0) {
      parts +=
          amount(file, "ess_base_kg")
              + amount(file, "ess_max_kwh") * amount(file, "ess_kg_per_kwh");
    }
    return amount(file, "glider_kg")
        + amount(file, "cargo_kg")
        + parts * amount(file, "comp_mass_multiplier");
  }

  private static double wheelsAsMass(FastsimFile file) {
    double radius = divisor(file, "wheel_radius_m");
    return amount(file, "num_wheels") * amount(file, "wheel_inertia_kg_m2") / (radius * radius);
  }

  /** The force in N that the driven tyres pass. The height is negative for rear-wheel drive. */
  private static double grip(FastsimFile file, double mass) {
    double friction = amount(file, "wheel_coef_of_fric");
    double transfer = friction * file.number("veh_cg_m", -10, 10) / divisor(file, "wheel_base_m");
    double load = mass * Vehicle.GRAVITY * file.number("drive_axle_weight_frac", 0, 1);
    // No more than the whole weight can move onto the driven axle.
    return friction
        * Math.min(mass * Vehicle.GRAVITY, load / Math.max(Double.MIN_NORMAL, 1 + transfer));
  }

  private static EnergyMap tabulate(FastsimPowertrain powertrain, double grip) {
    List<EnergyMap.Point> points = new ArrayList<>();
    for (double speed = 0; speed <= TOP_SPEED; speed += speed < WALKING_PACE ? 0.5 : 1) {
      double greatest = rounded(Math.min(grip, powertrain.maxPower() / speed));
      int lowest = powertrain.source() == EnergyMap.Source.FUEL ? 0 : -FORCES;
      double force = Double.NEGATIVE_INFINITY;
      for (int i = lowest; force < greatest; i++) {
        force = Math.min(greatest, rounded(grip * i * Math.abs(i) / (FORCES * FORCES)));
        double rate = powertrain.rate().applyAsDouble(speed, speed * force);
        points.add(new EnergyMap.Point(speed, force, rounded(rate)));
      }
    }
    return new EnergyMap(powertrain.source(), points);
  }

  private static double amount(FastsimFile file, String name) {
    return file.number(name, 0, LARGEST);
  }

  private static double divisor(FastsimFile file, String name) {
    return file.number(name, 1 / LARGEST, LARGEST);
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }
}
