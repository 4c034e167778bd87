package ecodrive.internal.controller.estimation;

import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.estimation.LagEstimate.Response;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.VehicleEstimate;

/**
 * The wheel force per mass, and how it answers the commands.
 *
 * @param modelledForce from the commands alone, for a plant that gives no wheel force
 * @param sensed whether the measured force has ever left zero
 */
public record ActuatorEstimate(
    double force,
    double modelledForce,
    boolean sensed,
    CommandHistory commands,
    LagEstimate lag,
    PowerLimitEstimate power) {

  static ActuatorEstimate of(VehicleEstimate known) {
    PowerLimitEstimate power = new PowerLimitEstimate(known.maxPower() / known.mass(), 0, 0, 0);
    return new ActuatorEstimate(0, 0, false, CommandHistory.NONE, LagEstimate.of(known), power);
  }

  /** After the measurement at the end of a sample. */
  ActuatorEstimate update(
      LongitudinalDynamics vehicle, double from, double to, double period, Measurement measured) {
    double read = measured.wheelForce() / vehicle.mass();
    double modelled =
        commands.forceAfter(
            modelledForce, from - lag.deadTime(), to - lag.deadTime(), lag.timeConstant());
    if (read == 0 || to <= from) {
      boolean absent = !sensed && read == 0 && measured.speed() >= State.UNDER_WAY;
      return new ActuatorEstimate(
          absent ? modelled : read, modelled, sensed || read != 0, commands, lag, power);
    }
    Response response = new Response(commands, from, to, force, read);
    return new ActuatorEstimate(
        read,
        modelled,
        true,
        commands,
        lag.update(response, vehicle.declared().forceTimeConstant(), period),
        power.update(
            response.predicted(lag.timeConstant(), lag.deadTime()), read, measured.speed()));
  }

  ActuatorEstimate commanded(double time, double command) {
    return new ActuatorEstimate(
        force, modelledForce, sensed, commands.with(time, command), lag, power);
  }

  /** The estimate that the trip began with, and what it has added. */
  public VehicleEstimate refining(VehicleEstimate known) {
    return new VehicleEstimate(
        known.mass(),
        known.dragFactor(),
        lag.timeConstant(),
        lag.deadTime(),
        power.limit() * known.mass());
  }
}
