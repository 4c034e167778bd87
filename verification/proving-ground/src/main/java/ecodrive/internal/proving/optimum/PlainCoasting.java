package ecodrive.internal.proving.optimum;

import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.Vehicle;

/**
 * A good ordinary cruise control, written apart from the mode {@code coasting} to check that mode.
 * It knows nothing of the grade ahead and has no force lag. It pulls towards a set speed, rolls
 * when it is faster, and brakes only to keep a limit or to stop at the end.
 */
public final class PlainCoasting {
  /** In s. */
  private static final double STEP = 0.05;

  private static final double SETTLING_TIME = 2;

  /** In m/s². */
  private static final double ACCELERATION = 1.5;

  private static final double DECELERATION = 0.6;

  /** In m. */
  private static final double ARRIVED = 0.3;

  private static final int BISECTIONS = 16;

  private record Run(double energy, double time) {}

  private final Task task;
  private final double overspeed;
  private final Powertrain powertrain;
  private final Cells cells;

  /** At each edge, the square of the speed from which gentle braking keeps every later limit. */
  private final double[] approach;

  private PlainCoasting(Task task, double overspeed) {
    this.task = task;
    this.overspeed = overspeed;
    powertrain = Powertrain.of(task.vehicle());
    cells = new Cells(task);
    approach = new double[cells.count + 1];
    for (int edge = cells.count - 1; edge >= 0; edge--) {
      double ceiling = cells.ceilings[edge];
      approach[edge] =
          Math.min(ceiling * ceiling, approach[edge + 1] + 2 * DECELERATION * cells.length);
    }
  }

  /**
   * The energy in g or J at the set speed that takes the task's duration.
   *
   * @param overspeed how far above the set speed it brakes, in m/s; may be infinite
   * @throws IllegalArgumentException if the top speed is not enough
   */
  public static double energy(Task task, double overspeed) {
    PlainCoasting driver = new PlainCoasting(task, overspeed);
    double slow = 0;
    double fast = task.maxSpeed();
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (slow + fast) / 2;
      if (driver.drive(middle).time() > task.duration()) {
        slow = middle;
      } else {
        fast = middle;
      }
    }
    Run run = driver.drive(fast);
    if (run.time() > task.duration()) {
      throw new IllegalArgumentException("coasting takes longer than " + task.duration() + " s");
    }
    return run.energy();
  }

  /** Gives up once it is late. */
  private Run drive(double setSpeed) {
    Vehicle vehicle = task.vehicle();
    double position = 0;
    double speed = 0;
    double energy = 0;
    double time = 0;
    while (position < task.route().length() - ARRIVED && time <= task.duration()) {
      double load =
          vehicle.roadLoad(task.route().sineAt(position)) + vehicle.dragFactor() * speed * speed;
      double wish = Math.min(ACCELERATION, (setSpeed - speed) / SETTLING_TIME);
      double top = Math.min(setSpeed + overspeed, allowedAt(position + speed * STEP));
      double pull = Math.min(powertrain.maxForce(speed), Math.max(0, load + vehicle.mass() * wish));
      double keepingTop = load + vehicle.mass() * (top - speed) / STEP;
      double force = Math.max(vehicle.minForce(), Math.min(pull, keepingTop));
      double next = Math.max(0, speed + STEP * (force - load) / vehicle.mass());
      energy += STEP * powertrain.steadyRate((speed + next) / 2, force);
      position += STEP * (speed + next) / 2;
      speed = next;
      time += STEP;
    }
    return new Run(energy, time);
  }

  private double allowedAt(double position) {
    int cell = Math.min(cells.count - 1, (int) (position / cells.length));
    double ahead = Math.max(0, (cell + 1) * cells.length - position);
    return Math.min(
        task.limitAt(position), Math.sqrt(approach[cell + 1] + 2 * DECELERATION * ahead));
  }
}
