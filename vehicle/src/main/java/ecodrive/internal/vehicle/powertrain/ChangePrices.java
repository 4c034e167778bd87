package ecodrive.internal.vehicle.powertrain;

import ecodrive.internal.vehicle.powertrain.PowertrainMode.Kind;

/**
 * What changes of mode take: fuel in g, beyond what the modes themselves use, and time.
 *
 * @param shift into or out of any gear
 * @param cutOff at its start, and again at its end
 * @param restart of a stopped engine
 * @param torqueHole for how long in s a shift takes the traction away
 */
public record ChangePrices(double shift, double cutOff, double restart, double torqueHole) {
  double between(PowertrainMode from, PowertrainMode to) {
    // A shift breaks a cut-off off.
    int overruns = (from.kind() == Kind.OVERRUN ? 1 : 0) + (to.kind() == Kind.OVERRUN ? 1 : 0);
    return (from.shiftsTo(to) ? shift + overruns * cutOff : overruns == 1 ? cutOff : 0)
        + (from.restartsFor(to) ? restart : 0);
  }
}
