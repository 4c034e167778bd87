package ecodrive.internal.cli.sumo;

import ecodrive.internal.sumo.drive.Measures;

/**
 * One car on one day under the three drivers, each in a simulation of its own.
 *
 * @param deadline in s
 * @param cruise the controller in {@code cruise} mode with no memory
 */
record Scores(
    String vehicle,
    Energy energy,
    double deadline,
    Measures controller,
    Measures cruise,
    Measures sumo) {
  Measures of(Driver driver) {
    return switch (driver) {
      case CONTROLLER -> controller;
      case CRUISE -> cruise;
      case SUMO -> sumo;
    };
  }

  /** Only then can the drivers be compared. */
  boolean allArrived() {
    return controller.arrived() && cruise.arrived() && sumo.arrived();
  }
}
