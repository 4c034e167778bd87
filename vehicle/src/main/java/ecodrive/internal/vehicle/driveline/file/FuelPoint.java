package ecodrive.internal.vehicle.driveline.file;

/** A fuel rate in g/s at an engine speed in rad/s and a torque in N·m, from a line of a file. */
record FuelPoint(int line, double speed, double torque, double rate) {}
