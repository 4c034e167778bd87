package ecodrive.internal.controller.actuation;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.controller.value.Actuation;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.PedalEstimate;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.vehicle.Vehicle;

/**
 * What a sample's force becomes under each actuation.
 *
 * @param vehicle as the trip began with it
 * @param sampleTime in s
 */
public record Actuator(LongitudinalDynamics vehicle, double sampleTime) {
  /** The most force per mass that may be wanted, for the sake of a speed loop's next stop. */
  public double mostForce(Target last, Preview preview, Estimate estimate) {
    return actuation() == Actuation.SPEED
        ? last.mostToRest(preview, estimate.state())
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The next target, for a wanted force per mass.
   *
   * @param holds whether the vehicle is to stand
   * @param before the estimate at the last sample
   */
  public Target target(
      Target last,
      double force,
      boolean holds,
      Preview preview,
      Estimate before,
      Estimate estimate) {
    boolean overridden = estimate.actuator().overridden();
    if (holds && !overridden) {
      return holding(last, estimate.time(), force, preview.resistance());
    }
    boolean obeyed =
        actuation() == Actuation.SPEED
            && Double.isFinite(before.time())
            && !overridden
            && !before.actuator().overridden();
    return obeyed
        ? last.next(force, preview, before, estimate)
        : last.anew(force, preview, estimate);
  }

  /**
   * The command that the vehicle obeys, as its {@link CommandModel} takes it.
   *
   * @param force that is commanded, in N
   * @param inGear the command that would give the same wheel force with a gear engaged
   */
  public double issued(double force, double inGear, Target target, Estimate estimate) {
    return switch (actuation()) {
      case FORCE -> inGear / vehicle.mass();
      case PEDALS -> pedal(force, estimate);
      case ACCELERATION -> target.acceleration();
      case SPEED -> target.rampOver(sampleTime, vehicle.estimate().controls().loop());
    };
  }

  /**
   * The accelerator's travel for a commanded force in N, or the brake's as a negative number.
   * Pedals that are not obeyed stay linear, up to the declared limits.
   */
  public double pedal(double force, Estimate estimate) {
    double speed = estimate.state().speed();
    if (estimate.actuator().model() instanceof PedalEstimate pedals) {
      return pedals.travel(force / vehicle.mass(), speed);
    }
    Vehicle declared = vehicle.declared();
    double most = clamp(vehicle.powertrain().maxForce(speed), 1, declared.maxForce());
    return clamp(force / (force > 0 ? most : -declared.minForce()), -1, 1);
  }

  private Actuation actuation() {
    return vehicle.estimate().controls().actuation();
  }

  /**
   * To stand by a force. An acceleration loop adds a climb's resistance, taking it off the brakes.
   */
  public Target holding(Target last, double time, double force, double resistance) {
    double added = actuation() == Actuation.ACCELERATION ? Math.max(0, resistance) : 0;
    return last.standing(time, force - added);
  }
}
