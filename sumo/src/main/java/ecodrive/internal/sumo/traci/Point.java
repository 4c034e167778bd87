package ecodrive.internal.sumo.traci;

/** A point in the network's coordinates, in m. */
public record Point(double x, double y, double z) {}
