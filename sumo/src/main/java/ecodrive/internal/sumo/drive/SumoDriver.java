package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import ecodrive.internal.sumo.type.IdmTypes;

/** The yardstick: one of SUMO's own drivers, who is only held to the car's power. */
public final class SumoDriver implements Driver {
  /** A slowed driver makes for the limit over the last stretch, of this time in s at the limit. */
  private static final double RUN_UP = 10;

  private final SumoCar car;
  private final double keenest;
  private boolean slowed;

  private SumoDriver(SumoCar car, Habits habits) {
    this.car = car;
    keenest = habits.idm() ? IdmTypes.ACCELERATION : Double.POSITIVE_INFINITY;
    slowed = habits.speedFactor() < 1;
  }

  /** Drives all the cars on one day. */
  public static DayResult drive(Day day, Habits habits) {
    return DaySimulation.run(
        day, habits, false, (poller, network, car) -> new SumoDriver(car, habits));
  }

  @Override
  public void act() {
    if (car.elapsed() > Scenario.LONGEST_WAIT) {
      throw new TripLost("has not arrived after 24 hours");
    }
    car.holdToPower(keenest);
    // Leaving more slowly than the others would count as a saving.
    double left = car.car().commute().route().length() - car.state().position();
    if (slowed && left < RUN_UP * car.state().limit()) {
      slowed = false;
      car.set(Property.SPEED_FACTOR, 1);
    }
  }

  @Override
  public String whyStanding() {
    return "in traffic";
  }
}
