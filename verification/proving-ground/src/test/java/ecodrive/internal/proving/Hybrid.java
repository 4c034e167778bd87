package ecodrive.internal.proving;

import ecodrive.internal.vehicle.MotionState;

/** A made-up charge-sustaining hybrid, as its meters show it along one trip. */
final class Hybrid implements Meter {
  enum Layout {
    /** The engine only charges, by how empty the battery is, so fuel hardly follows the force. */
    SERIES,
    /** Low loads seem free, since the motor takes them, but the engine puts that charge back. */
    PARALLEL
  }

  /** In W. */
  private static final double MOST_ELECTRIC = 7000;

  private static final double CHARGING = 9000;

  /** In J. The parallel engine charges from this deficit until there is none. */
  private static final double DEEPEST = 100_000;

  /** In s, over which the series engine makes up a deficit. */
  private static final double RECHARGING_TIME = 25;

  /** The motor and the battery would lose all of this power, in W, to their resistance. */
  private static final double RESISTIVE = 80_000;

  /** In g/J, and in g for each start of the engine. */
  private static final double WILLANS = 6.5e-5;

  private static final double START = 0.6;

  private final Layout layout;
  private final boolean showsBattery;
  private double lastTime;
  private double deficit;
  private boolean charging;
  private boolean running;
  private double fuel;

  Hybrid(Layout layout, boolean showsBattery) {
    this.layout = layout;
    this.showsBattery = showsBattery;
  }

  /** In g by the meters so far, with the battery at the controller's default worth. */
  double metered() {
    return fuel + (showsBattery ? 7e-5 * deficit : 0);
  }

  @Override
  public Reading read(double time, MotionState state, Reading truth) {
    double step = time - lastTime;
    lastTime = time;
    double power = state.speed() * state.wheelForce();
    double engine = enginePower(power);
    double battery = power - engine + (power - engine) * (power - engine) / RESISTIVE;
    double rate = WILLANS * engine + (engine > 0 && !running ? START / step : 0);
    running = engine > 0;
    deficit += battery * step;
    fuel += rate * step;
    return new Reading(rate, showsBattery ? battery : 0);
  }

  private double enginePower(double wheelPower) {
    if (layout == Layout.SERIES) {
      return Math.max(0, deficit / RECHARGING_TIME);
    }
    charging = deficit > (charging ? 0 : DEEPEST);
    if (charging && wheelPower > 0) {
      return wheelPower + CHARGING;
    }
    return wheelPower > MOST_ELECTRIC ? wheelPower : 0;
  }
}
