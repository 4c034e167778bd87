package ecodrive.internal.controller.trip;

/** The {@link Settings} that may change during a trip. */
public record Tunables(
    double deadline, double maxSpeed, double comfortWeight, Comfort comfort, double maxHeadway) {}
