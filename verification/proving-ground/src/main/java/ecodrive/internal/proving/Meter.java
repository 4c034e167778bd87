package ecodrive.internal.proving;

import ecodrive.internal.vehicle.MotionState;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What the controller is shown of the energy use. It is read once a step, and serves one trip. */
public interface Meter {
  Meter NONE = (time, state, truth) -> new Reading(0, 0);
  Meter EXACT = (time, state, truth) -> truth;

  /** In g/s and W. */
  record Reading(double fuelRate, double batteryPower) {}

  Reading read(double time, MotionState state, Reading truth);

  /**
   * A meter that is late and noisy.
   *
   * @param delay in s, like the time constant of its first-order lag
   * @param noise the standard deviation, as a share of the mean rate so far
   */
  static Meter poor(double delay, double timeConstant, double noise, long seed) {
    Random random = new Random(seed);
    List<Double> times = new ArrayList<>();
    List<Double> lagged = new ArrayList<>();
    return (time, state, truth) -> {
      double rate = truth.fuelRate() + truth.batteryPower();
      int last = times.size() - 1;
      double decay = last < 0 ? 0 : Math.exp((times.get(last) - time) / timeConstant);
      times.add(time);
      lagged.add(last < 0 ? rate : rate + (lagged.get(last) - rate) * decay);
      int shown = last + 1;
      while (shown > 0 && times.get(shown) > time - delay + 1e-9) {
        shown--;
      }
      double mean = (state.fuelUsed() + Math.abs(state.batteryEnergy())) / Math.max(1, time);
      double reading = lagged.get(shown) + noise * mean * random.nextGaussian();
      return truth.batteryPower() == 0 ? new Reading(reading, 0) : new Reading(0, reading);
    };
  }
}
