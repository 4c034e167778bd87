package ecodrive.internal.proving;

import ecodrive.internal.vehicle.MotionState;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;

/**
 * The truth of one trip, of which the controller is told nothing.
 *
 * @param headwind in m/s
 */
public record Day(
    Route route,
    Vehicle vehicle,
    double headwind,
    Wiring wiring,
    Traffic traffic,
    MotionState start,
    Meter meter,
    Drivetrain drivetrain,
    Sensors sensors,
    Plant.Kind plant,
    Driver driver,
    Linkage.Kind linkage) {
  /** A still day on a free road, with an ideal drivetrain, perfect signals and no meter. */
  public Day(Route route, Vehicle vehicle) {
    this(
        route,
        vehicle,
        0,
        Wiring.IDEAL,
        Traffic.NONE,
        MotionState.AT_START,
        Meter.NONE,
        Drivetrain.IDEAL,
        Sensors.TRUE,
        Plant.pointMass(),
        Driver.NONE,
        Linkage.forces(1));
  }

  public Day withHeadwind(double speed) {
    return new Day(
        route,
        vehicle,
        speed,
        wiring,
        traffic,
        start,
        meter,
        drivetrain,
        sensors,
        plant,
        driver,
        linkage);
  }

  public Day with(Wiring other) {
    return new Day(
        route,
        vehicle,
        headwind,
        other,
        traffic,
        start,
        meter,
        drivetrain,
        sensors,
        plant,
        driver,
        linkage);
  }

  public Day with(Traffic other) {
    return new Day(
        route,
        vehicle,
        headwind,
        wiring,
        other,
        start,
        meter,
        drivetrain,
        sensors,
        plant,
        driver,
        linkage);
  }

  public Day withMeter(Meter other) {
    return new Day(
        route,
        vehicle,
        headwind,
        wiring,
        traffic,
        start,
        other,
        drivetrain,
        sensors,
        plant,
        driver,
        linkage);
  }

  public Day with(Drivetrain other) {
    return new Day(
        route, vehicle, headwind, wiring, traffic, start, meter, other, sensors, plant, driver,
        linkage);
  }

  public Day with(Sensors other) {
    return new Day(
        route,
        vehicle,
        headwind,
        wiring,
        traffic,
        start,
        meter,
        drivetrain,
        other,
        plant,
        driver,
        linkage);
  }

  public Day withPlant(Plant.Kind other) {
    return new Day(
        route,
        vehicle,
        headwind,
        wiring,
        traffic,
        start,
        meter,
        drivetrain,
        sensors,
        other,
        driver,
        linkage);
  }

  public Day withDriver(Driver other) {
    return new Day(
        route,
        vehicle,
        headwind,
        wiring,
        traffic,
        start,
        meter,
        drivetrain,
        sensors,
        plant,
        other,
        linkage);
  }

  /** With the traction that comes for each newton that is commanded. */
  public Day withGain(double gain) {
    return withLinkage(Linkage.forces(gain));
  }

  public Day withLinkage(Linkage.Kind other) {
    return new Day(
        route,
        vehicle,
        headwind,
        wiring,
        traffic,
        start,
        meter,
        drivetrain,
        sensors,
        plant,
        driver,
        other);
  }

  public Day startingAt(double position, double speed) {
    return new Day(
        route,
        vehicle,
        headwind,
        wiring,
        traffic,
        new MotionState(position, speed, 0, 0),
        meter,
        drivetrain,
        sensors,
        plant,
        driver,
        linkage);
  }
}
