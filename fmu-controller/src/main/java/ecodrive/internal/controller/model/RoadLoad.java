package ecodrive.internal.controller.model;

/** Gravity and rolling resistance along a road, per mass, in m/s². */
public interface RoadLoad {
  double at(double position);

  /** The integral of the load from a fixed origin, in J/kg. */
  double work(double position);

  /** The mean load between two positions. */
  default double mean(double from, double to) {
    return to - from < 1e-3 ? at(from) : (work(to) - work(from)) / (to - from);
  }

  /** The change of the load per metre, between its means over a span behind and ahead. */
  default double slope(double position, double span) {
    return (mean(position, position + span) - mean(position - span, position)) / span;
  }

  /** The same road, with its positions counted from another origin. */
  default RoadLoad from(double origin) {
    RoadLoad road = this;
    return new RoadLoad() {
      @Override
      public double at(double position) {
        return road.at(origin + position);
      }

      @Override
      public double work(double position) {
        return road.work(origin + position);
      }
    };
  }
}
