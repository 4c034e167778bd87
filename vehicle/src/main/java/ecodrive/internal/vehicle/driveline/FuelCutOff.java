package ecodrive.internal.vehicle.driveline;

/**
 * When an engine that is dragged stops injecting, and when it fires again. The load on a dragged
 * engine is stated as a share of its drag torque.
 *
 * @param firedDragShare a firing engine brakes with at most this share, and one that is cut off
 *     fires again when it is asked for less
 * @param dragShare the engine is in overrun when it is asked for this share or more
 * @param delay of the cut-off after the overrun begins, in s
 * @param leastSpeed at which the fuel is cut, in rad/s
 * @param refireSpeed below which it fires again whatever the load, in rad/s
 * @param tipInFuel that firing again costs, in g
 */
public record FuelCutOff(
    double firedDragShare,
    double dragShare,
    double delay,
    double leastSpeed,
    double refireSpeed,
    double tipInFuel) {

  public FuelCutOff {
    if (firedDragShare > dragShare || refireSpeed > leastSpeed) {
      throw new IllegalArgumentException("the engine would fire again as soon as it is cut off");
    }
  }

  /** Whether the fuel is cut after so many s of overrun, at an engine speed. */
  boolean begins(double overrunTime, double speed) {
    return overrunTime > delay && speed >= leastSpeed;
  }

  /** Whether the engine fires again, at a share of its drag and an engine speed. */
  boolean ends(double share, double speed) {
    return share < firedDragShare || speed < refireSpeed;
  }
}
