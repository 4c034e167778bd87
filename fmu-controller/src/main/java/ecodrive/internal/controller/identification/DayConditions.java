package ecodrive.internal.controller.identification;

/**
 * What belonged to the day of a stored trip, and not to its road. Units are SI.
 *
 * @param dragFactor drag force over airspeed squared
 * @param wind against the direction of travel, beyond the mean wind, which counts as road
 * @param offset the odometer's reading at the start of the map
 * @param stretch the share by which the odometer ran ahead of the map
 */
record DayConditions(double mass, double dragFactor, double wind, double offset, double stretch) {
  /** The odometer's reading at a place on the map. */
  double odometerAt(double place) {
    return offset + (1 + stretch) * place;
  }

  DayConditions shifted(double moreOffset, double moreStretch) {
    return new DayConditions(mass, dragFactor, wind, offset + moreOffset, stretch + moreStretch);
  }
}
