package ecodrive.internal.cli.sumo;

import ecodrive.internal.sumo.drive.Measures;

/**
 * Three drivers in the traffic of one seed, each in a simulation of its own.
 *
 * @param trip the controller's count: 1 on a road's first trip
 * @param cruise the controller in {@code cruise} mode with no memory
 */
record Day(int trip, int seed, Measures controller, Measures cruise, Measures sumo) {}
