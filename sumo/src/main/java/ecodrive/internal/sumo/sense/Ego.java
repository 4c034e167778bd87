package ecodrive.internal.sumo.sense;

/** What does not change about the car that looks, in SI units. */
record Ego(String id, double length, double width, double minGap, double acceleration) {}
