package ecodrive.internal.identification;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.vehicle.fitting.LeastSquares;
import ecodrive.internal.vehicle.fitting.LeastSquares.Solution;
import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The mass that a log shows by what gaining speed or height takes. While the vehicle pulls,
 *
 * <pre>power at the wheels = mass (a + g sin θ) v + r0 + r1 v + r3 v³</pre>
 *
 * <p>A log without a force gives that power only through its meter and a usual efficiency.
 *
 * @param mass in kg
 * @param error the share by which it may be off
 * @param byMeter whether it rests on a usual efficiency
 */
public record MassEstimate(double mass, double error, boolean byMeter) {
  /** The work in J that a further g of fuel or J of a battery does at the wheels, usually. */
  private static final double WORK_PER_GRAM = 15_500;

  private static final double WORK_PER_JOULE = 0.87;

  /** The shares by which engines and electric drives differ from that. */
  private static final double ENGINE_SPREAD = 0.2;

  private static final double MOTOR_SPREAD = 0.1;

  /** Means over this many s hide a meter's lag and a speed sensor's noise. */
  private static final double WINDOW = 4;

  /** Below this speed, in m/s, an engine in its lowest gears is far less efficient. */
  private static final double SLOWEST = 7;

  /** In m/s². A vehicle that slows down faster may be braking. */
  private static final double ROLLING = 0.1;

  private static final int FEWEST_WINDOWS = 12;

  /** A log that leaves a greater share of the mass open cannot tell it. */
  private static final double MOST_ERROR = 0.15;

  /** In kg. Outside this range the meter or the force is wrong, and not the mass. */
  private static final double LIGHTEST = 700;

  private static final double HEAVIEST = 60_000;

  /** The means of some steps, as terms of the equation and its left side. */
  private static final class Window {
    private final double[] terms = new double[4];
    private double power;
    private double duration;

    void add(Step step, double wheelPower) {
      double speed = step.speed();
      double[] added = {pull(step) * speed, 1, speed, speed * speed * speed};
      duration += step.duration();
      double share = step.duration() / duration;
      for (int i = 0; i < terms.length; i++) {
        terms[i] += share * (added[i] - terms[i]);
      }
      power += share * (wheelPower - power);
    }
  }

  /** Nothing if the log cannot tell. */
  public static Optional<MassEstimate> of(FuelLog log) {
    List<Window> windows = log.hasTime() ? windows(log) : List.of();
    if (windows.size() < FEWEST_WINDOWS) {
      return Optional.empty();
    }
    LeastSquares problem = new LeastSquares(4);
    windows.forEach(window -> problem.add(window.terms, window.power, 1));
    Solution fit = problem.solve();
    double mass = fit.coefficients()[0];
    double noise = Math.sqrt(fit.misfit() / (windows.size() - 4));
    double error = 2 * noise * fit.deviation(0) / mass;
    if (!(mass >= LIGHTEST && mass <= HEAVIEST && error <= MOST_ERROR)) {
      return Optional.empty();
    }
    double spread = log.source() == Source.FUEL ? ENGINE_SPREAD : MOTOR_SPREAD;
    return Optional.of(
        new MassEstimate(
            10 * Math.rint(mass / 10),
            log.needsMass() ? Math.hypot(error, spread) : error,
            log.needsMass()));
  }

  /** A sentence without its full stop. */
  public String description() {
    return "the mass is estimated from the log as %s kg, to about %s %%%s"
        .formatted(
            rounded(mass, 0),
            rounded(Math.max(1, 100 * error), 0),
            byMeter ? ", for a powertrain of usual efficiency" : "");
  }

  private static List<Window> windows(FuelLog log) {
    Pairing pairing = new Pairing(log, Vehicle.CAR);
    List<Step> steps = pairing.steps();
    List<Interval> intervals = pairing.intervals();
    double work = log.source() == Source.FUEL ? WORK_PER_GRAM : WORK_PER_JOULE;
    double sign = Interval.drainsBackwards(log.source(), intervals) ? -1 : 1;
    List<Window> windows = new ArrayList<>();
    Window window = new Window();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Interval interval = intervals.get(i);
      if (step.speed() < SLOWEST) {
        window = new Window();
        continue;
      }
      window.add(
          step, log.needsMass() ? sign * work * interval.rate() : interval.force() * step.speed());
      if (window.duration >= WINDOW) {
        if (window.terms[0] > -ROLLING * window.terms[2]) {
          windows.add(window);
        }
        window = new Window();
      }
    }
    return windows;
  }

  /** The acceleration in m/s² that the gain of speed and of height amounts to. */
  private static double pull(Step step) {
    return (step.endSpeed() - step.startSpeed()) / step.duration() + Vehicle.GRAVITY * step.sine();
  }
}
