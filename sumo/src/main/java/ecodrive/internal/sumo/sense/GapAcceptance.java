package ecodrive.internal.sumo.sense;

import static ecodrive.internal.sumo.sense.Scene.STANDING;

import ecodrive.internal.sumo.sense.Approach.Meeting;
import java.util.function.DoubleUnaryOperator;

/**
 * Whether someone with the right of way leaves the car room: by having passed before it gets there,
 * or by coming after it has gone. Units are SI, and the car's distances count from its line.
 *
 * @param earliest the least time in which the car's front reaches a distance
 * @param latest the time by which it has, if it goes now
 * @param impatience from 0, where the other need not slow, to 1, where it is enough that it can
 *     stop
 */
record GapAcceptance(
    DoubleUnaryOperator earliest, DoubleUnaryOperator latest, double length, double impatience) {
  /** Between the car leaving the meeting place and the other reaching it. */
  private static final double LEAD = 1;

  /** Between the other leaving it and the car reaching it. */
  private static final double LAG = 0.3;

  /** One who passes first may slow to this share of its speed, or of its turn's limit. */
  private static final double SLOWING = 0.7;

  /** One who comes after may accelerate at this rate, up to its limit. */
  private static final double ACCELERATION = 1;

  /**
   * At worst it accelerates at this rate until this long after the car has crossed its line, and
   * then brakes at this rate.
   */
  private static final double UTMOST_ACCELERATION = 2.6;

  private static final double REACTION = 1.3;
  private static final double BRAKING = 4;

  /** Until this long before its line, the car can still stop for someone who moves off. */
  private static final double NO_RETURN = 1;

  /** Whoever is this near its line may be about to go, however far it is from there to our lane. */
  private static final double AT_THE_LINE = 4;

  boolean accepts(Approach other) {
    return passesFirst(other) || comesAfter(other);
  }

  /** How far from its line someone may matter, for a junction of a length. */
  double reach(double speed, double limit, double across) {
    double time = latest.applyAsDouble(across + length) + LEAD;
    return Math.max(AT_THE_LINE, travel(speed, limit, UTMOST_ACCELERATION, time));
  }

  private boolean passesFirst(Approach other) {
    Meeting meeting = other.meeting();
    // At a merge the car falls in behind, so the other need not have left the junction.
    double end = meeting.merges() ? meeting.theirs().from() : meeting.theirs().to();
    double speed = SLOWING * Math.min(other.speed(), meeting.turnLimit());
    return speed > STANDING
        && (other.distance() + end + other.length()) / speed + LAG
            < earliest.applyAsDouble(meeting.ours().from());
  }

  private boolean comesAfter(Approach other) {
    Meeting meeting = other.meeting();
    double speed = other.speed();
    double gone = latest.applyAsDouble(meeting.ours().to() + length) + LEAD;
    double limit = other.speedLimit();
    double unhindered = travel(speed, limit, ACCELERATION, gone) - meeting.theirs().from();
    double toLine = latest.applyAsDouble(0);
    double unaware = REACTION + (speed < STANDING ? Math.min(toLine, NO_RETURN) : toLine);
    double top = speedAfter(speed, limit, UTMOST_ACCELERATION, unaware);
    double stop =
        Math.min(
            travel(speed, limit, UTMOST_ACCELERATION, gone),
            travel(speed, limit, UTMOST_ACCELERATION, unaware) + top * top / (2 * BRAKING));
    double needed = Math.max(stop, unhindered + impatience * (stop - unhindered));
    return other.distance() >= Math.max(AT_THE_LINE, needed);
  }

  private static double speedAfter(double speed, double limit, double acceleration, double time) {
    return Math.min(Math.max(speed, limit), speed + acceleration * time);
  }

  private static double travel(double speed, double limit, double acceleration, double time) {
    double top = speedAfter(speed, limit, acceleration, time);
    return top * time - (top - speed) * (top - speed) / (2 * acceleration);
  }
}
