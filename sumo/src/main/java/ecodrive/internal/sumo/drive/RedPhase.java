package ecodrive.internal.sumo.drive;

/** A signal at a position in m along the road shows red between two times in s of the trip. */
public record RedPhase(double position, double from, double to) {}
