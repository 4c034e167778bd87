package ecodrive.internal.vehicle.powertrain;

import ecodrive.vehicle.EnergyMap;

/**
 * An engine, referred to the wheels through one fixed gearing. Its speed is then in m/s and its
 * torque is a force in N, so that one map serves all gears, and is learned like any other.
 *
 * @param gearing in rad/m
 * @param fullLoad the greatest force over the speed
 * @param leastSpeed at which it may be run in gear, like the most
 */
public record ReferredEngine(
    double gearing,
    EnergyMap map,
    CutOff cutOff,
    Curve fullLoad,
    double leastSpeed,
    double mostSpeed) {
  /** A firing engine brakes with no more than this share of its drag. */
  private static final double FIRED_DRAG_SHARE = 0.4;

  /** In g/s, while it is dragged. */
  double draggedRate(double speed, double force) {
    return cutOff.actsAt(speed) ? 0 : map.rate(speed, Math.min(0, force));
  }

  /** In g/s, while it fires. */
  double firedRate(double speed, double force) {
    return map.rate(
        speed, force > 0 ? force : Math.max(force, FIRED_DRAG_SHARE * cutOff.edge(speed)));
  }
}
