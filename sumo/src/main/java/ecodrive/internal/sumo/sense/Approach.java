package ecodrive.internal.sumo.sense;

import ecodrive.internal.sumo.road.Conflict.Stretch;

/**
 * Someone who comes up to a junction with the right of way over the car. Units are SI.
 *
 * @param distance to its own line
 * @param speedLimit of its lane before that line
 */
record Approach(
    String id, double distance, double speed, double length, double speedLimit, Meeting meeting) {
  /**
   * Where its way through the junction meets the car's, each counted from its own line.
   *
   * @param merges whether both are bound for one lane
   * @param turnLimit the speed limit of its way
   */
  record Meeting(Stretch ours, Stretch theirs, boolean merges, double turnLimit) {}
}
