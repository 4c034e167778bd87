package ecodrive.internal.plant;

import ecodrive.route.Route;
import ecodrive.vehicle.EnergyMap;

/** Tell whether a file is still what it was. Saved states hold them, so they must not change. */
final class Fingerprints {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Fingerprints() {}

  static long of(Route route) {
    long hash = 0;
    for (Route.Point point : route.points()) {
      hash = mix(mix(hash, point.distance()), point.elevation());
    }
    return hash;
  }

  static long of(EnergyMap map) {
    long hash = map.source() == EnergyMap.Source.FUEL ? 1 : 2;
    for (EnergyMap.Point point : map.points()) {
      hash = mix(mix(mix(hash, point.speed()), point.force()), point.rate());
    }
    return hash;
  }

  private static long mix(long hash, double value) {
    long mixed = (hash ^ Double.doubleToLongBits(value)) * MULTIPLIER;
    return mixed ^ (mixed >>> Integer.SIZE);
  }
}
