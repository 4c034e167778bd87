package ecodrive.internal.route.bend;

import java.util.Arrays;
import java.util.List;

/**
 * Estimates a road's curvature from noisy positions.
 *
 * <p>At each vertex it lays a circle through the vertex and two others, ever further away, and
 * takes the first circle that the noise cannot explain. A hairpin shows over a short reach and a
 * motorway's bend over a long one, while a straight road shows at none.
 */
public final class Curvature {
  /** How far, in m, the other two vertices are at least. */
  private static final double[] REACHES = {7, 14, 20, 28, 40, 56, 80, 112, 160};

  private static final double SIGNIFICANT_DEVIATIONS = 5;

  /** A driver straightens a smaller offset, in m, within the lane. */
  private static final double LEAST_OFFSET = 2;

  /** A receiver's error drifts: over each such length, in m, it may add its jitter once more. */
  private static final double DRIFT_LENGTH = 15;

  /** Jitter above this, in m, is scatter that does not add up. */
  private static final double FASTEST_DRIFT = 1;

  /** Between sparse points, the road passes a corner within this many m. */
  private static final double WIDEST_CUT = 15;

  /** No car turns more tightly than on this radius, in m. */
  private static final double SMALLEST_RADIUS = 6;

  private static final double STEPS_PER_UNIT = 1e5;

  private Curvature() {}

  /** The bends of fixes on a plane, at distances along the road that never decrease; all in m. */
  public static Bends of(double[] east, double[] north, double[] distances) {
    List<Vertex> vertices = Polyline.of(east, north, distances);
    double[] starts = new double[2 * vertices.size() + 1];
    double[] curvatures = new double[starts.length];
    int count = 1;
    for (int i = 1; i + 1 < vertices.size(); i++) {
      Turn turn = Polyline.turnAt(vertices, i);
      double arc = fitted(vertices, i);
      double corner = isSignificant(turn, vertices.get(i)) ? cornerCurvature(turn) : 0;
      double curvature = Math.min(1 / SMALLEST_RADIUS, Math.max(arc, corner));
      if (curvature > 0) {
        double here = vertices.get(i).distance();
        double reach = corner > arc ? Math.abs(turn.angle()) / curvature / 2 : Double.MAX_VALUE;
        double start = Math.max(here - reach, (vertices.get(i - 1).distance() + here) / 2);
        int index = start <= starts[count - 1] ? count - 1 : count;
        starts[index] = start;
        curvatures[index] = Math.rint(curvature * STEPS_PER_UNIT) / STEPS_PER_UNIT;
        starts[index + 1] = Math.min(here + reach, (here + vertices.get(i + 1).distance()) / 2);
        count = index + 2;
      }
    }
    return new Bends(Arrays.copyOf(starts, count), Arrays.copyOf(curvatures, count));
  }

  private static double fitted(List<Vertex> vertices, int index) {
    Vertex here = vertices.get(index);
    int from = index - 1;
    int to = index + 1;
    // A long reach may see a bend that lies further on. The shorter ones bound what is here.
    double bound = Double.POSITIVE_INFINITY;
    for (double reach : REACHES) {
      while (from > 0 && isWithin(reach, vertices, from, index)) {
        from--;
      }
      while (to + 1 < vertices.size() && isWithin(reach, vertices, to, index)) {
        to++;
      }
      Turn turn = Turn.at(vertices.get(from), here, vertices.get(to));
      double curvature = Math.abs(turn.curvature());
      if (isSignificant(turn, here)) {
        return Math.min(bound, curvature);
      }
      bound = Math.min(bound, curvature + 3 * turn.curvatureDeviation());
    }
    return 0;
  }

  private static boolean isWithin(double reach, List<Vertex> vertices, int other, int index) {
    // The count ends the search on a track that circles within the reach.
    return Math.abs(other - index) < reach
        && vertices.get(other).distanceTo(vertices.get(index)) < reach;
  }

  private static boolean isSignificant(Turn turn, Vertex here) {
    double share = FASTEST_DRIFT / Math.max(FASTEST_DRIFT, here.error());
    double reach = Math.min(turn.before(), turn.after());
    double drift = Math.sqrt(1 + share * share * reach / DRIFT_LENGTH);
    return turn.offset() > LEAST_OFFSET
        && Math.abs(turn.angle()) > SIGNIFICANT_DEVIATIONS * drift * turn.deviation();
  }

  /** The curvature of the arc that touches both chords and passes the vertex at the widest cut. */
  private static double cornerCurvature(Turn turn) {
    boolean sparse = Math.max(turn.before(), turn.after()) > 2 * WIDEST_CUT;
    return sparse ? (1 / StrictMath.cos(turn.angle() / 2) - 1) / WIDEST_CUT : 0;
  }
}
