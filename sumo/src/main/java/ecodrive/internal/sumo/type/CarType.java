package ecodrive.internal.sumo.type;

import ecodrive.internal.sumo.traci.Query;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.traci.VehicleTypes;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A vehicle type of the user's, and the vehicle that it describes. Units are SI.
 *
 * @param emissionClass by which SUMO measures its energy
 * @param emergencyDeceleration the hardest that it can brake
 * @param headway the time gap that its driver keeps
 * @param minGap the least gap that SUMO does not count as a collision
 */
public record CarType(
    String id,
    String vehicleClass,
    String emissionClass,
    Body body,
    double acceleration,
    double deceleration,
    double emergencyDeceleration,
    double maxSpeed,
    double headway,
    double minGap,
    RateTable rates) {
  /** A 1.3 t petrol car, which SUMO ships. */
  public static final String PETROL_CAR = "PHEMlight/PC_G_EU4";

  private static final String DIESEL_CAR = "PHEMlight/PC_D_EU4";
  private static final String ELECTRIC_CAR = "Energy/unknown";

  /** SUMO's vehicles answer at once, in s. */
  private static final double FORCE_LAG = 0.05;

  /**
   * Reads a type, and measures its energy model with a vehicle that {@code place} puts on the road.
   *
   * @param battery whether its vehicles carry SUMO's battery device
   * @param highestLimit that it will meet, in m/s
   * @param place adds a vehicle of the type given, and gives its id
   * @param home SUMO's, where PHEMlight's files are
   */
  public static CarType read(
      Traci traci,
      String id,
      boolean battery,
      double highestLimit,
      UnaryOperator<String> place,
      Optional<Path> home) {
    String vehicleClass = traci.ask(VehicleTypes.vehicleClass(id));
    String emissionClass = measuredBy(traci, id, battery);
    boolean electric = runsOnBattery(emissionClass);
    String copy = id + ".ecodrive-probe";
    traci.send(VehicleTypes.copy(id, copy));
    traci.send(VehicleTypes.setEmissionClass(copy, emissionClass));

    double acceleration = traci.ask(VehicleTypes.get(id, Property.ACCELERATION));
    double deceleration = traci.ask(VehicleTypes.get(id, Property.DECELERATION));
    double maxSpeed = traci.ask(VehicleTypes.get(id, Property.MAX_SPEED));
    EnergyMap.Source source = electric ? EnergyMap.Source.BATTERY : EnergyMap.Source.FUEL;
    RateTable rates =
        new Dynamometer(traci, place.apply(copy), source, emissionClass)
            .measure(Math.min(maxSpeed, highestLimit), -deceleration, acceleration);
    Body body;
    if (isPhemlight(emissionClass)) {
      body = PhemlightFile.find(emissionClass, traci, home);
    } else if (isElectricModel(emissionClass) || !Body.isTypicalOf(vehicleClass)) {
      body = Body.electric(traci, id);
    } else {
      body = Body.typical(traci, id);
    }
    double minGap = traci.ask(VehicleTypes.get(id, Property.MIN_GAP));
    return new CarType(
        id,
        vehicleClass,
        emissionClass,
        body,
        acceleration,
        deceleration,
        Math.max(deceleration, traci.ask(VehicleTypes.get(id, Property.EMERGENCY_DECELERATION))),
        maxSpeed,
        traci.ask(VehicleTypes.get(id, Property.HEADWAY)),
        minGap,
        rates);
  }

  /** The emission class to measure a type by, whose vehicles may carry a battery device. */
  public static String measuredBy(Traci traci, String id, boolean battery) {
    String vehicleClass = traci.ask(VehicleTypes.vehicleClass(id));
    String own = traci.ask(VehicleTypes.emissionClass(id));
    boolean electric = battery || vehicleClass.equals("evehicle") || runsOnBattery(own);
    return electric ? electricClass(own) : fuelClass(own, vehicleClass);
  }

  /** Its body, and the forces that give its acceleration and hardest braking on a level road. */
  public Map<VehicleParameter, Double> parameters() {
    double rolling = body.mass() * Vehicle.GRAVITY * body.rollingCoefficient();
    return new EnumMap<>(
        Map.of(
            VehicleParameter.MASS,
            body.mass(),
            VehicleParameter.ROLLING_COEFFICIENT,
            body.rollingCoefficient(),
            VehicleParameter.FRONTAL_AREA,
            body.frontalArea(),
            VehicleParameter.DRAG_COEFFICIENT,
            body.dragCoefficient(),
            VehicleParameter.FORCE_TIME_CONSTANT,
            FORCE_LAG,
            VehicleParameter.MAX_FORCE,
            Math.rint(rolling + body.mass() * acceleration),
            VehicleParameter.MIN_FORCE,
            Math.rint(rolling - body.mass() * emergencyDeceleration)));
  }

  /**
   * The share of each hill that its energy model feels. SUMO hands PHEMlight the slope in degrees,
   * and PHEMlight takes it as percent.
   */
  public double gradeShare() {
    return isPhemlight(emissionClass) ? Math.toDegrees(1) / 100 : 1;
  }

  public boolean electric() {
    return rates.source() == EnergyMap.Source.BATTERY;
  }

  /** SUMO's measure of a vehicle's last step, in g/s or W. */
  public Query<Double> rate(String vehicle) {
    return rate(rates.source(), vehicle);
  }

  static Query<Double> rate(EnergyMap.Source source, String vehicle) {
    return source == EnergyMap.Source.BATTERY
        ? Vehicles.batteryPower(vehicle)
        : Vehicles.fuelRate(vehicle);
  }

  /** Whether a class is of one of SUMO's two physical models of an electric vehicle. */
  static boolean isElectricModel(String emissionClass) {
    return emissionClass.startsWith("Energy") || emissionClass.startsWith("MMPEVEM");
  }

  private static boolean isPhemlight(String emissionClass) {
    return emissionClass.startsWith("PHEMlight");
  }

  private static boolean isZero(String emissionClass) {
    return emissionClass.toLowerCase(Locale.ROOT).contains("zero");
  }

  private static boolean runsOnBattery(String emissionClass) {
    return isElectricModel(emissionClass) || isZero(emissionClass) || emissionClass.contains("BEV");
  }

  private static String electricClass(String own) {
    return runsOnBattery(own) && !isZero(own) ? own : ELECTRIC_CAR;
  }

  /** HBEFA's classes are curves fitted to fleet means, so a car gets a physical model instead. */
  private static String fuelClass(String own, String vehicleClass) {
    if (isPhemlight(own) || Body.isTypicalOf(vehicleClass)) {
      return own;
    }
    return own.contains("_D_") || own.contains("diesel") ? DIESEL_CAR : PETROL_CAR;
  }
}
