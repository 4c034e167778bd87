package ecodrive.internal.route.bend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes a track's fixes into vertices a few metres apart, each with its measured error. */
final class Polyline {
  private static final double SHORTEST_STEP = 5;

  /** Fixes that stay within this many m, on a path that winds, are those of a standstill. */
  private static final double STANDSTILL_RADIUS = 25;

  private static final int FEWEST_STANDING_FIXES = 8;
  private static final int MOST_STANDING_FIXES = 2000;

  /** A hairpin's path is at most 1.6 times its chord. */
  private static final double WINDING = 2;

  /** Over longer steps in m, a road's own bends would pass for noise. */
  private static final double LONGEST_NOISY_STEP = 60;

  /** So their jitter counts only up to this, in m. */
  private static final double MOST_SPARSE_JITTER = 0.5;

  private static final int NOISE_WINDOW = 40;
  private static final double MEDIAN_TO_DEVIATION = 1.4826;

  private Polyline() {}

  static List<Vertex> of(double[] east, double[] north, double[] distances) {
    return withoutSpikes(withErrors(thinned(east, north, distances)));
  }

  private static List<Vertex> thinned(double[] east, double[] north, double[] distances) {
    List<Vertex> vertices = new ArrayList<>();
    int fix = 0;
    while (fix < east.length) {
      Vertex vertex = new Vertex(east[fix], north[fix], distances[fix], 0);
      int next = fix + 1;
      if (vertices.isEmpty()
          || vertices.get(vertices.size() - 1).distanceTo(vertex) >= SHORTEST_STEP) {
        next = endOfStandstill(east, north, fix);
        vertices.add(next > fix + 1 ? centre(east, north, distances, fix, next) : vertex);
      }
      fix = next;
    }
    return vertices;
  }

  /** The fix after a standstill that begins at this one; simply the next if none does. */
  private static int endOfStandstill(double[] east, double[] north, int first) {
    int limit = Math.min(east.length, first + MOST_STANDING_FIXES);
    int end = first + 1;
    double path = 0;
    while (end < limit && between(east, north, first, end) < STANDSTILL_RADIUS) {
      path += between(east, north, end - 1, end);
      end++;
    }
    boolean winds = path > WINDING * between(east, north, first, end - 1);
    return winds && end - first >= FEWEST_STANDING_FIXES ? end : first + 1;
  }

  private static double between(double[] east, double[] north, int from, int to) {
    double eastward = east[to] - east[from];
    double northward = north[to] - north[from];
    return Math.sqrt(eastward * eastward + northward * northward);
  }

  /** The mean of some fixes, with their scatter as its error. */
  private static Vertex centre(
      double[] east, double[] north, double[] distances, int from, int to) {
    double meanEast = Arrays.stream(east, from, to).sum() / (to - from);
    double meanNorth = Arrays.stream(north, from, to).sum() / (to - from);
    double squares = 0;
    for (int i = from; i < to; i++) {
      squares += (east[i] - meanEast) * (east[i] - meanEast);
      squares += (north[i] - meanNorth) * (north[i] - meanNorth);
    }
    double scatter = Math.sqrt(squares / (2 * (to - from)));
    return new Vertex(meanEast, meanNorth, distances[(from + to) / 2], scatter);
  }

  /** The noise is the whole track's, or the neighbourhood's where reception is worse. */
  private static List<Vertex> withErrors(List<Vertex> vertices) {
    double[] jitter = jitter(vertices);
    double overall = deviation(jitter, 0, jitter.length);
    List<Vertex> measured = new ArrayList<>(vertices.size());
    double local = 0;
    for (int i = 0; i < vertices.size(); i++) {
      if (i % (NOISE_WINDOW / 4) == 0) {
        int from = Math.max(0, Math.min(jitter.length - NOISE_WINDOW, i - NOISE_WINDOW / 3));
        local = deviation(jitter, from, Math.min(jitter.length, from + NOISE_WINDOW));
      }
      measured.add(vertices.get(i).withErrorOfAtLeast(Math.max(overall, local)));
    }
    return measured;
  }

  /**
   * The change of curvature from each vertex to the next, as the error in m that would explain it.
   * It is zero on straights and on arcs alike, and NaN at the ends.
   */
  private static double[] jitter(List<Vertex> vertices) {
    double[] jitter = new double[vertices.size()];
    Arrays.fill(jitter, Double.NaN);
    for (int i = 1; i + 2 < vertices.size(); i++) {
      Turn first = turnAt(vertices, i);
      Turn second = turnAt(vertices, i + 1);
      double a = first.before();
      double b = first.after();
      double c = second.after();
      // What a sideways shift of 1 m at each of the four vertices does to the change.
      double w0 = 2 / (a * (a + b));
      double w1 = 2 / (a * b) + 2 / (b * (b + c));
      double w2 = 2 / (b * c) + 2 / (b * (a + b));
      double w3 = 2 / (c * (b + c));
      double gain = Math.sqrt(w0 * w0 + w1 * w1 + w2 * w2 + w3 * w3);
      jitter[i] = Math.abs(second.curvature() - first.curvature()) / gain;
      if (Math.max(a, Math.max(b, c)) > LONGEST_NOISY_STEP) {
        jitter[i] = Math.min(jitter[i], MOST_SPARSE_JITTER);
      }
    }
    return jitter;
  }

  private static double deviation(double[] jitter, int from, int to) {
    double[] known = Arrays.stream(jitter, from, to).filter(Double::isFinite).toArray();
    Arrays.sort(known);
    return known.length < 8 ? 0 : MEDIAN_TO_DEVIATION * known[known.length / 2];
  }

  /** Without single vertices that jump aside, after which the track goes on as it came. */
  private static List<Vertex> withoutSpikes(List<Vertex> vertices) {
    List<Vertex> kept = new ArrayList<>(vertices.size());
    for (int i = 0; i < vertices.size(); i++) {
      if (i < 2 || i + 2 >= vertices.size() || !isSpike(vertices, i)) {
        kept.add(vertices.get(i));
      }
    }
    return kept;
  }

  private static boolean isSpike(List<Vertex> vertices, int index) {
    Vertex from = vertices.get(index - 1);
    Vertex to = vertices.get(index + 1);
    if (from.distanceTo(to) > 2 * LONGEST_NOISY_STEP) {
      return false;
    }
    Turn turn = turnAt(vertices, index);
    double without =
        Math.abs(Turn.at(vertices.get(index - 2), from, to).angle())
            + Math.abs(Turn.at(from, to, vertices.get(index + 2)).angle());
    return Math.abs(turn.angle()) > Math.max(2 * without, 3 * turn.deviation());
  }

  static Turn turnAt(List<Vertex> vertices, int index) {
    return Turn.at(vertices.get(index - 1), vertices.get(index), vertices.get(index + 1));
  }
}
