package ecodrive.internal.controller.mpc;

import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Leg;
import ecodrive.internal.controller.safety.Obstacle;
import ecodrive.internal.controller.safety.Vantage;
import java.util.List;

/**
 * All that one sample's problem is made from. Units are SI.
 *
 * @param time after the start, at which the command takes effect
 * @param timeLeft from then to the end of the road, with the reserves taken off
 * @param speedMargin the least distance to keep below a limit, from how well speed is predicted
 * @param liveLimit a limit that the route does not know; infinite if there is none
 */
public record Situation(
    Vantage vantage,
    int legIndex,
    double time,
    double timeLeft,
    double speedMargin,
    double liveLimit,
    List<Obstacle> obstacles) {
  /** Shorter prediction steps, in s, would only shorten the view ahead. */
  public static final double SHORTEST_STEP = 0.5;

  /** The share of the brakes with which a limit is met that came without warning. */
  private static final double SUDDEN_BRAKING = 0.8;

  /** The prediction step in s. */
  public double step() {
    return Math.max(SHORTEST_STEP, vantage.period());
  }

  /** The same, with more time in s taken off. */
  public Situation keepingInHand(double reserve) {
    return new Situation(
        vantage, legIndex, time, timeLeft - reserve, speedMargin, liveLimit, obstacles);
  }

  /** The speed to keep under the live limit; infinite if there is none. */
  public double liveSpeed() {
    return withMargin(liveLimit);
  }

  public Leg leg() {
    return vantage.course().legs().get(legIndex);
  }

  public boolean onLastLeg() {
    return legIndex == vantage.course().legs().size() - 1;
  }

  /**
   * The state to predict from. Brakes that are about to hold the vehicle count only as far as they
   * stop it, or the smooth model would roll back.
   */
  public State start() {
    State state = vantage.state();
    double least = vantage.load() - state.speed() / Math.max(vantage.timeConstant(), step());
    return new State(state.position(), state.speed(), Math.max(state.force(), least));
  }

  /** The highest speed under a route's limit, a time from now. */
  double allowedSpeed(double routeLimit, double after) {
    double allowed = withMargin(routeLimit);
    if (liveLimit < routeLimit) {
      double braking = SUDDEN_BRAKING * vantage.vehicle().maxBrake() + vantage.load();
      double braked = Math.max(0.1, braking) * Math.max(0, after - vantage.timeConstant());
      allowed = Math.min(allowed, Math.max(liveSpeed(), vantage.state().speed() - braked));
    }
    return allowed;
  }

  private double withMargin(double limit) {
    double margin = Math.max(speedMargin, vantage.course().caution().speedMargin(limit));
    return limit - Math.min(margin, limit / 4);
  }
}
