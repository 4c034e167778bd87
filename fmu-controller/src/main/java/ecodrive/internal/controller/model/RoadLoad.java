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
}
