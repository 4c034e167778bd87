package ecodrive.internal.vehicle.learning;

import java.util.ArrayList;
import java.util.List;

/**
 * The steady rate in its three regimes: standing, running and cut off.
 *
 * @param standing what standing adds to the running rate at no speed, in g/s or W
 * @param reached the hardest braking in the data
 */
record PowertrainFit(
    Scales scales,
    RunningRate running,
    CutOffFit cutOff,
    double standing,
    RegenerationLimit reached)
    implements SteadyRate {
  private static final int REWEIGHTINGS = 2;

  /** Fits cells. The regimes and the rate within them depend on each other, so they take turns. */
  static PowertrainFit of(List<Cell> cells, Scales scales) {
    List<Cell> moving = new ArrayList<>();
    List<Cell> pulling = new ArrayList<>();
    for (Cell cell : cells) {
      if (!cell.isStanding()) {
        moving.add(cell);
        if (cell.force() >= 0) {
          pulling.add(cell);
        }
      }
    }
    RunningRate running = RunningRate.prior(scales);
    for (int i = 0; i < REWEIGHTINGS; i++) {
      running = running.refitted(pulling, running.weights(pulling), running.limit());
    }
    CutOffFit cutOff =
        scales.isElectric() ? CutOffFit.NONE : CutOffFit.fit(moving, running, scales);
    List<Cell> fired = cutOff.above(moving);
    for (int i = 0; i < REWEIGHTINGS; i++) {
      running =
          scales.isElectric()
              ? RegenerationLimit.fit(running, fired)
              : running.refitted(fired, running.weights(fired), running.limit());
    }
    for (int i = 0; i < REWEIGHTINGS; i++) {
      running = running.corrected(fired);
    }
    return new PowertrainFit(
        scales, running, cutOff, standing(cells, running), RegenerationLimit.reachedIn(fired));
  }

  private static double standing(List<Cell> cells, RunningRate running) {
    double sum = 0;
    int count = 0;
    for (Cell cell : cells) {
      if (cell.isStanding()) {
        sum += cell.count() * (cell.rate() - running.at(0, Math.max(0, cell.force())));
        count += cell.count();
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  @Override
  public double at(double speed, double force) {
    return force < cutOff.forceAt(speed) ? 0 : whileRunning(speed, force);
  }

  /** The rate if the fuel is not cut off. */
  double whileRunning(double speed, double force) {
    double rate = running.at(speed, force) + standing * Math.max(0, 1 - speed);
    return scales.isElectric() ? rate : Math.max(0, rate);
  }
}
