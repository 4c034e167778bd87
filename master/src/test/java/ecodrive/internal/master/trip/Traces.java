package ecodrive.internal.master.trip;

import java.util.ArrayList;
import java.util.List;

/** Made-up trips. */
final class Traces {
  private Traces() {}

  static Trace arrivingAt(double time, double fuel) {
    return new Trace(1, true, List.of(sample(time, 0, fuel)));
  }

  static Trace withSpeeds(double... speeds) {
    List<Sample> samples = new ArrayList<>();
    for (double speed : speeds) {
      samples.add(sample(samples.size(), speed, 0));
    }
    return new Trace(1, true, samples);
  }

  private static Sample sample(double time, double speed, double fuel) {
    return new Sample(time, 0, speed, 0, 0, 0, new Consumption(fuel, 0, 0), 0, 0, 0, 0, 0, 0);
  }
}
