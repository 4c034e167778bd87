package ecodrive.internal.controller.model;

/** Position in m, speed in m/s, and wheel force per mass in m/s². */
public record State(double position, double speed, double force) {
  /** The order of the state's entries in the solver. */
  public static final int POSITION = 0;

  public static final int SPEED = 1;
  public static final int FORCE = 2;

  /** A slower vehicle stands, as far as a speed sensor can tell. In m/s. */
  public static final double STANDING = 0.1;

  /** A faster one is surely under way, and not held by its brakes. In m/s. */
  public static final double UNDER_WAY = 0.3;

  public boolean stands() {
    return speed < STANDING;
  }
}
