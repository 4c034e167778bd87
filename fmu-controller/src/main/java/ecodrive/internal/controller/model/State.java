package ecodrive.internal.controller.model;

/** Position in m, speed in m/s, and wheel force per mass in m/s². */
public record State(double position, double speed, double force) {
  /** The order of the state's entries in the solver. */
  public static final int POSITION = 0;

  public static final int SPEED = 1;
  public static final int FORCE = 2;
}
