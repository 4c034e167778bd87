package ecodrive.internal.cli.sumo;

import ecodrive.internal.cli.report.TripTable;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.type.CarType;

/** What a vehicle runs on. */
enum Energy {
  FUEL("fuel", "g"),
  BATTERY("battery", "Wh");

  private final String label;
  private final String unit;

  Energy(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  static Energy of(CarType type) {
    return type.electric() ? BATTERY : FUEL;
  }

  String heading() {
    return label + " (" + unit + ")";
  }

  String unit() {
    return unit;
  }

  /** For a sentence. */
  String noun() {
    return this == FUEL ? label : "battery energy";
  }

  double in(Measures trip) {
    return this == FUEL ? trip.fuel() : trip.battery();
  }

  double in(Totals trips) {
    return this == FUEL ? trips.fuel() : trips.battery();
  }

  /** In percent; a battery that is charged more has saved, too. */
  static double saving(double used, double reference) {
    return reference == 0 ? Double.NaN : 100 * (reference - used) / Math.abs(reference);
  }

  /** Such as "3.1 % less fuel". */
  String against(double used, double reference) {
    return inWords(saving(used, reference));
  }

  /** The same for a saving in percent. */
  String inWords(double saving) {
    return TripTable.fixed(Math.abs(saving), 1) + (saving < 0 ? " % more " : " % less ") + noun();
  }
}
