package ecodrive.internal.proving;

import java.util.function.DoubleBinaryOperator;

/** A vehicle ahead that appears at a time, drives by a rule, and leaves at a later time. */
public final class Leader implements Traffic {
  private static final double STEP = 0.01;

  private final double appears;
  private final double leaves;
  private final double firstGap;
  private final DoubleBinaryOperator acceleration;
  private double speed;
  private double rear = Double.NaN;
  private double clock;

  /**
   * Units are SI.
   *
   * @param acceleration of the time and the leader's speed
   */
  public Leader(
      double appears, double leaves, double gap, double speed, DoubleBinaryOperator acceleration) {
    this.appears = appears;
    this.leaves = leaves;
    firstGap = gap;
    this.speed = speed;
    this.acceleration = acceleration;
  }

  @Override
  public View see(double time, double position, double ownSpeed) {
    if (time < appears || time >= leaves) {
      return View.FREE;
    }
    if (Double.isNaN(rear)) {
      rear = position + firstGap;
      clock = time;
    }
    for (; clock < time - STEP / 2; clock += STEP) {
      double next = Math.max(0, speed + STEP * acceleration.applyAsDouble(clock, speed));
      rear += STEP * (speed + next) / 2;
      speed = next;
    }
    return View.lead(rear - position, speed);
  }
}
