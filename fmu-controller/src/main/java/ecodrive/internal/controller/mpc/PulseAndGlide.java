package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.CutOff;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Pace;
import ecodrive.internal.controller.trip.Comfort;

/**
 * The reference speed on a map that is not convex, where a small top-up is the dearest way to
 * drive. It pulls and glides where the plan does. Where wind or traffic have put the vehicle off
 * the plan, it glides until it is well below its target, and then pulls right up to it. Units are
 * SI.
 */
record PulseAndGlide(Preview preview, Pace pace, TrafficSpeed traffic, double cutOffTrim) {
  /** A glide ends this far below the target speed, and at most this share of it. */
  private static final double SWING = 2.5;

  private static final double SWING_SHARE = 0.25;

  /** The acceleration of a pulse that is not the plan's. */
  private static final double PULSE = 0.6;

  /** A pulse is over this near its target in speed, or with less than this acceleration left. */
  private static final double FADED = 0.25;

  /** Off the plan, the force changes no faster than this, in m/s³. */
  private static final double JERK = 0.9;

  /** Pulsing must cost less than this share of holding the speed, to be worth its discomfort. */
  private static final double WORTHWHILE = 0.9;

  /**
   * The speed after a step.
   *
   * @param paced the plan's speed then
   * @param cap the highest speed that traffic leaves
   * @param after the time from now to the end of the step
   */
  double next(State from, double resistance, double paced, double cap, double after) {
    double speed = from.speed();
    double step = preview.step();
    double edge = preview.course().energy().cutOff().glideForce(speed);
    double glide = edge - cutOffTrim;
    double planned = pace.forceAt(from.position() + speed * step / 2);
    double target = Math.min(paced, cap);
    boolean free = cap >= paced && !traffic.follows(from, after, paced);
    boolean glides =
        free
            ? Math.abs(planned - edge) < CutOff.RAMP / 2
            : !traffic.closesUp() && !traffic.isRising(after) && paysOff(speed, resistance, glide);
    if (!glides) {
      return target;
    }
    Comfort comfort = preview.course().comfort();
    double swing = Math.min(SWING, SWING_SHARE * target);
    if (free) {
      swing = Math.min(swing, Math.max(FADED, paced - pace.setSpeed() + comfort.underspeed()));
    }
    boolean burning = from.force() > edge + CutOff.RAMP / 2;
    boolean pulling =
        burning
            && speed
                < target - (from.force() > resistance + FADED ? FADED : SWING_SHARE * target / 2);
    double rolled = speed + step * (glide - resistance);
    if (pulling || rolled < target - swing) {
      double acceleration = speed < target - 1.5 * swing ? pace.acceleration() : PULSE;
      return Math.min(
          target,
          free
              ? Math.max(rolled, speed + step * acceleration)
              : eased(from, resistance, acceleration));
    }
    double envelope = preview.leg().ceilingAt(from.position() + step * rolled).speed();
    double top = Math.max(paced, Math.min(envelope, pace.setSpeed() + comfort.overspeed()));
    return Math.min(
        free ? rolled : eased(from, resistance, glide - resistance), Math.min(cap, top));
  }

  /** The speed after a step on the way to an acceleration. */
  private double eased(State from, double resistance, double acceleration) {
    double now =
        Math.max(
                from.force(),
                preview.course().energy().cutOff().glideForce(from.speed()) - cutOffTrim)
            - resistance;
    double change = JERK * preview.step();
    return from.speed() + preview.step() * clamp(acceleration, now - change, now + change);
  }

  private boolean paysOff(double speed, double resistance, double glide) {
    EnergyModel energy = preview.course().energy();
    double pulse = Math.min(resistance + PULSE, preview.vehicle().traction(speed));
    double duty = Math.max(0, resistance - glide) / (pulse - glide);
    return duty < 1
        && between(energy.rate(speed, glide), energy.rate(speed, pulse), duty)
            < WORTHWHILE * energy.rate(speed, Math.max(resistance, glide + CutOff.RAMP));
  }
}
