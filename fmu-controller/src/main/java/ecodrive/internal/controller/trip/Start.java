package ecodrive.internal.controller.trip;

/** Where a trip, or a plan for the rest of it, begins. In m and m/s. */
public record Start(double position, double speed) {
  public static final Start AT_ORIGIN = new Start(0, 0);

  /** A plan has caught up with a start that is this much further along, or faster or slower. */
  private static final double NEAR = 5;

  private static final double SIMILAR_SPEED = 1.5;

  /** A vehicle that is further behind its plan's start than this would crawl up to it. */
  private static final double BEHIND = 2;

  /** A sensor's noise may put either below zero. */
  public Start {
    position = Math.max(0, position);
    speed = Math.max(0, speed);
  }

  /** Whether a way to drive that begins here also serves from another start. */
  public boolean serves(Start other) {
    return !isAheadOf(other.position)
        && other.position < position + NEAR
        && Math.abs(other.speed - speed) < SIMILAR_SPEED;
  }

  public boolean isAheadOf(double other) {
    return Math.max(0, other) < position - BEHIND;
  }
}
