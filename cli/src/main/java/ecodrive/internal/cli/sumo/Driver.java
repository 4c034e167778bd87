package ecodrive.internal.cli.sumo;

import java.util.Locale;

/** Who drives the car. */
enum Driver {
  CONTROLLER("controller"),
  CRUISE("cruise, no memory"),
  SUMO("SUMO's driver"),
  IDM("SUMO's IDM driver");

  private final String label;

  Driver(String label) {
    this.label = label;
  }

  /** For a person to read. */
  String label() {
    return label;
  }

  /** For a CSV cell. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
