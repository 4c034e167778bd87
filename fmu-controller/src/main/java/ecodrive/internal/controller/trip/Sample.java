package ecodrive.internal.controller.trip;

/**
 * One control sample of a trip. Units are SI.
 *
 * @param time after the start
 * @param position as measured, like the speed and the wheel force
 * @param command traction plus brake force, held until the next sample
 * @param trafficDelay the time that traffic has cost since the start
 */
public record Sample(
    double time,
    double position,
    double speed,
    double wheelForce,
    double command,
    double trafficDelay) {}
