package ecodrive.internal.proving.optimum;

import ecodrive.internal.proving.optimum.DynamicProgram.Run;

/**
 * The least energy for a task, for a driver who knows the road and the vehicle. It is the yardstick
 * for the controller, and uses none of its code.
 */
public final class Optimum {
  private static final int MOST_RUNS = 12;

  /** A run this near the duration, as a share of it, is carried there by the price of time. */
  private static final double NEAR = 0.002;

  /** A task is out of reach if no run is nearer than this. */
  private static final double TOO_FAR = 0.05;

  /** A trip's time goes roughly with this power of the price of time. */
  private static final double ELASTICITY = -0.25;

  private static final double LONGEST_STEP = 1.5;

  /**
   * What a trip may do, and how finely it is sought.
   *
   * @param smoothness in s³, the price of jerk; above 0
   * @param lowestSpeed in m/s, but for starting, stopping and a want of power
   * @param speeds the number of speeds in the grid
   * @param forces the number of force levels
   */
  public record Tuning(double smoothness, double lowestSpeed, int speeds, int forces) {
    /** As good as no price on jerk, so that no trip can use less. */
    public static final Tuning BOUND = new Tuning(1e-6, 0, 200, 41);

    /** The price of jerk that the controller has by default. */
    public static final Tuning AS_THE_CONTROLLER = new Tuning(2, 0, 200, 41);

    /** A trip that a person would accept, where the bare optimum of a map would chatter. */
    public static final Tuning SMOOTH = new Tuning(10, 0, 160, 41);

    public Tuning above(double speed) {
      return new Tuning(smoothness, speed, speeds, forces);
    }
  }

  private Optimum() {}

  /**
   * In g of fuel, or J from the battery. The price of time is sought at which the trip takes the
   * duration. It counts from minus the idle rate, since an engine runs whether or not it pulls.
   *
   * @throws IllegalArgumentException if no trip takes that time
   */
  public static double energy(Task task, Tuning tuning) {
    return search(new DynamicProgram(task, tuning), task);
  }

  /** The same, but an earlier arrival counts if it uses less, as it can where an engine idles. */
  public static double energyByDeadline(Task task, Tuning tuning) {
    DynamicProgram program = new DynamicProgram(task, tuning);
    Run unhurried = program.drive(0);
    return unhurried.time() <= task.duration() ? unhurried.energy() : search(program, task);
  }

  private static double search(DynamicProgram program, Task task) {
    Bracket bracket = new Bracket();
    double logPrice = Math.log(program.usualPrice());
    double nearest = Double.POSITIVE_INFINITY;
    double energy = Double.NaN;
    for (int i = 0; i < MOST_RUNS && nearest > NEAR; i++) {
      double price = Math.exp(logPrice) - program.idleRate();
      Run run = program.drive(price);
      double miss = Math.log(run.time() / task.duration());
      if (Math.abs(miss) < nearest) {
        nearest = Math.abs(miss);
        energy = run.energy() + price * (run.time() - task.duration());
      }
      logPrice = bracket.next(logPrice, miss);
    }
    if (nearest > TOO_FAR) {
      throw new IllegalArgumentException("no trip takes " + task.duration() + " s");
    }
    return energy;
  }

  /** Finds where a falling function is 0: by growing steps, and then by the Illinois method. */
  private static final class Bracket {
    private double low = Double.NEGATIVE_INFINITY;
    private double high = Double.POSITIVE_INFINITY;
    private double atLow;
    private double atHigh;
    private double before;
    private int tries;

    double next(double tried, double value) {
      double fading = value * before > 0 ? 0.5 : 1;
      before = value;
      tries++;
      if (value > 0) {
        low = tried;
        atLow = value;
        atHigh *= fading;
      } else {
        high = tried;
        atHigh = value;
        atLow *= fading;
      }
      if (Double.isFinite(high - low)) {
        return low + (high - low) * atLow / (atLow - atHigh);
      }
      return tried + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, -tries * value / ELASTICITY));
    }
  }
}
