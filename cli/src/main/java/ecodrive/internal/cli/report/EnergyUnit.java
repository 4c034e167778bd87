package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.TripResult;

/** How a kind of vehicle's energy is shown. */
enum EnergyUnit {
  FUEL("Fuel", "g", "of fuel", "L/100 km"),
  BATTERY("Energy", "Wh", "from the battery", "kWh/100 km"),
  HYBRID("Total", "g", "of fuel, with the battery counted as fuel", "L/100 km");

  private final String quantity;
  private final String symbol;
  private final String source;
  private final String perDistance;

  EnergyUnit(String quantity, String symbol, String source, String perDistance) {
    this.quantity = quantity;
    this.symbol = symbol;
    this.source = source;
    this.perDistance = perDistance;
  }

  static EnergyUnit of(Consumption used) {
    return used.isElectric() ? BATTERY : used.isHybrid() ? HYBRID : FUEL;
  }

  /** A word that can start a title. */
  String quantity() {
    return quantity;
  }

  String label() {
    return quantity + " (" + symbol + ")";
  }

  String perDistanceLabel() {
    return perDistance;
  }

  double value(Consumption used) {
    return this == BATTERY ? used.wattHours() : used.grams();
  }

  double perDistance(TripResult trip) {
    return this == BATTERY ? trip.kilowattHoursPer100Km() : trip.litresPer100Km();
  }

  /** Such as "195.2 g of fuel". */
  String inWords(Consumption used) {
    return TripTable.fixed(value(used), 1) + " " + symbol + " " + source;
  }
}
