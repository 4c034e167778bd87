package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.sumo.sense.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps all that the controller of one car was told and did. */
final class Recorder {
  private final Consumer<Sample> observer;
  private final RedLog reds;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Surroundings> inputs = new ArrayList<>();
  private final int trip;

  /** The trip is the controller's count. */
  Recorder(int trip, RedLog reds, Consumer<Sample> observer) {
    this.trip = trip;
    this.reds = reds;
    this.observer = observer;
  }

  void add(Surroundings seen, Sample sample) {
    inputs.add(seen);
    samples.add(sample);
    observer.accept(sample);
  }

  void afterStep(SumoCar car) {
    reds.note(car.state(), car.elapsed() - car.stepLength(), car.elapsed());
  }

  ControlledTrip trip(boolean arrived) {
    return new ControlledTrip(new Trace(trip, arrived, samples), inputs, reds.phases());
  }
}
