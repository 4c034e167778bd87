package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.Sample;
import java.util.ArrayList;
import java.util.List;

/** Stands in for a miswired wheel force in a trip that is to be stored. */
public final class ModelledForce {
  private ModelledForce() {}

  /**
   * A trip's samples. If their force was not measured, it is modelled from the start, with the
   * actuator as it is known at the end.
   */
  public static List<Sample> whereMissing(List<Sample> samples, VehicleEstimate known) {
    if (known.forceMeasured()) {
      return List.copyOf(samples);
    }
    List<Sample> modelled = new ArrayList<>();
    CommandHistory settled = CommandHistory.NONE;
    double force = 0;
    double time = 0;
    for (Sample sample : samples) {
      force =
          settled
              .response(force, time, sample.time(), known.timeConstant(), known.deadTime())
              .force();
      force = sample.overridden() ? sample.wheelForce() : force;
      time = sample.time();
      modelled.add(sample.withForces(force, sample.command()));
      double most = known.maxPower() / Math.max(1, sample.speed());
      double next = known.commandMap().force(sample.command(), sample.speed());
      settled = settled.with(time, Math.min(most, next));
    }
    return List.copyOf(modelled);
  }
}
