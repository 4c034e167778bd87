package ecodrive.internal.controller.model;

/** A road load that is linear between the centres of equal cells, and constant beyond them. */
public final class LoadMap implements RoadLoad {
  private final double cell;
  private final double[] loads;
  private final double[] works;

  /** The load on this vehicle, from the sine of the road angle in each cell. */
  public LoadMap(LongitudinalDynamics vehicle, double length, double[] sines) {
    cell = length / sines.length;
    loads = new double[sines.length];
    works = new double[sines.length];
    for (int i = 0; i < sines.length; i++) {
      loads[i] = vehicle.load(sines[i]);
      works[i] = i == 0 ? 0 : works[i - 1] + cell * (loads[i - 1] + loads[i]) / 2;
    }
  }

  /** A level road. */
  public static LoadMap level(LongitudinalDynamics vehicle) {
    return new LoadMap(vehicle, 1, new double[1]);
  }

  @Override
  public double at(double position) {
    double place = position / cell - 0.5;
    int index = indexOf(place);
    if (place <= 0 || index == loads.length - 1) {
      return loads[index];
    }
    return loads[index] + (place - index) * (loads[index + 1] - loads[index]);
  }

  @Override
  public double work(double position) {
    double place = position / cell - 0.5;
    int index = indexOf(place);
    return works[index] + (place - index) * cell * (loads[index] + at(position)) / 2;
  }

  private int indexOf(double place) {
    return Math.max(0, Math.min(loads.length - 1, (int) place));
  }
}
