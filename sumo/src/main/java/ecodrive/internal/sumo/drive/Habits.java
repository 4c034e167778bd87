package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.road.Scenario;

/**
 * Which of SUMO's drivers is in an equipped car, alone or beside the controller.
 *
 * @param name goes into the names of SUMO's output files
 * @param idm whether it is the Intelligent Driver Model, in place of the type's own
 * @param speedFactor the share of the limit that it aims at
 */
public record Habits(String name, boolean idm, double speedFactor) {
  /** The driver as the user wrote it. */
  public static final Habits OWN = beside(Scenario.OWN_DRIVER);

  public static final Habits IDM = new Habits("idm", true, 1);

  /** The IDM driver, at a share of the limit. */
  public static Habits slowedIdm(double speedFactor) {
    return new Habits("idm-slowed", true, speedFactor);
  }

  /** The type's own driver, who watches over a cruise control of this name. */
  static Habits beside(String name) {
    return new Habits(name, false, 1);
  }
}
