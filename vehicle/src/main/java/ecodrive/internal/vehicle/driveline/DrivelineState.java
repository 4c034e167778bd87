package ecodrive.internal.vehicle.driveline;

import ecodrive.internal.vehicle.MotionState;

/**
 * A geared vehicle at the end of one of its ticks: all that its future depends on.
 *
 * @param acceleration during the tick, in m/s²
 * @param fuelRate during the tick, in g/s
 * @param demand the commanded force behind its lag, in N
 * @param gear that is engaged, or being engaged
 * @param ticksInGear since that change began, counted only for as long as it matters
 * @param lead by how many s the end of the tick lies ahead of the caller's time
 */
public record DrivelineState(
    MotionState motion,
    double acceleration,
    double fuelRate,
    double demand,
    int gear,
    int ticksInGear,
    EngineState engine,
    double lead) {

  DrivelineState withLead(double time) {
    return new DrivelineState(
        motion, acceleration, fuelRate, demand, gear, ticksInGear, engine, time);
  }
}
