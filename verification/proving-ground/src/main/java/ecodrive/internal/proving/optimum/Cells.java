package ecodrive.internal.proving.optimum;

import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;

/** A task's road in cells of equal length, over each of which the acceleration is constant. */
final class Cells {
  private static final double USUAL_LENGTH = 10;
  private static final double HAIR = 1e-6;

  final int count;

  /** In m. */
  final double length;

  /** Gravity and rolling resistance in each cell, in N. */
  final double[] loads;

  /** At each edge, the highest speed in m/s from which the brakes meet every later limit. */
  final double[] ceilings;

  Cells(Task task) {
    Route route = task.route();
    Vehicle vehicle = task.vehicle();
    count = (int) Math.max(2, Math.round(route.length() / USUAL_LENGTH));
    length = route.length() / count;
    loads = new double[count];
    ceilings = new double[count + 1];
    for (int cell = count - 1; cell >= 0; cell--) {
      double start = cell * length;
      double climb = route.elevationAt(start + length) - route.elevationAt(start);
      loads[cell] = vehicle.roadLoad(climb / length);
      double next = ceilings[cell + 1];
      double braking = loads[cell] + vehicle.dragFactor() * next * next - vehicle.minForce();
      double stoppable =
          Math.sqrt(Math.max(0, next * next + 2 * length * braking / vehicle.mass()));
      double limit = Math.min(task.limitAt(start - HAIR), task.limitAt(start + HAIR));
      ceilings[cell] = Math.min(limit, stoppable);
    }
  }

  /** The distance in m from an edge to the nearer end of the road. */
  double fromAnEnd(int edge) {
    return length * Math.min(edge, count - edge);
  }
}
