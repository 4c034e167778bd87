package ecodrive.internal.proving;

import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.Slope;
import ecodrive.vehicle.Vehicle;

/**
 * The Intelligent Driver Model of Treiber, Hennecke and Helbing, with usual values: a fair follower
 * to compare with. Units are SI.
 */
public final class IdmFollower {
  private static final double ACCELERATION = 1.5;
  private static final double DECELERATION = 2;
  private static final double HEADWAY = 1.2;
  private static final double LEAST_GAP = 2.5;
  private static final double STEP = 0.1;

  private IdmFollower() {}

  /** The g of fuel or Wh that a vehicle uses along a level scenario, behind a leader. */
  public static double energy(Scenario scenario, Traffic leader) {
    Vehicle vehicle = scenario.vehicle();
    Motion motion = new Motion(vehicle, Slope.level());
    for (double time = 0; time < scenario.deadline(); time += STEP) {
      double speed = motion.state().speed();
      Traffic.View ahead = leader.see(time, motion.state().position(), speed);
      double closing =
          speed * (speed - ahead.leadSpeed()) / (2 * Math.sqrt(ACCELERATION * DECELERATION));
      double wantedGap = LEAST_GAP + Math.max(0, HEADWAY * speed + closing);
      double acceleration =
          ACCELERATION
              * (1
                  - Math.pow(speed / scenario.maxSpeed(), 4)
                  - Math.pow(wantedGap / ahead.leadGap(), 2));
      double resistance =
          speed > 0 || acceleration > 0.1
              ? vehicle.roadLoad(0) + vehicle.dragFactor() * speed * speed
              : 0;
      double force = vehicle.mass() * acceleration + resistance;
      motion.advance(force, force, STEP);
    }
    return motion.state().fuelUsed() + motion.state().batteryEnergy() / Outcome.JOULES_PER_WH;
  }
}
