package ecodrive.internal.proving.optimum;

/** The lower envelope of parabolas that stand on fixed points, in time linear in their number. */
final class Parabolas {
  private final double[] points;
  private final int[] lowest;
  private final double[] from;

  /** The points ascend. */
  Parabolas(double[] points) {
    this.points = points;
    lowest = new int[points.length];
    from = new double[points.length];
  }

  /** Sets each result i to the least, over j, of heights[j] + weight (point i - point j)². */
  void envelope(double[] heights, double weight, double[] results) {
    int top = 0;
    lowest[0] = 0;
    from[0] = Double.NEGATIVE_INFINITY;
    for (int j = 1; j < points.length; j++) {
      double crossing = crossing(heights, weight, lowest[top], j);
      while (top > 0 && crossing <= from[top]) {
        crossing = crossing(heights, weight, lowest[--top], j);
      }
      lowest[++top] = j;
      from[top] = crossing;
    }
    for (int i = points.length - 1; i >= 0; i--) {
      while (from[top] > points[i]) {
        top--;
      }
      double change = points[i] - points[lowest[top]];
      results[i] = heights[lowest[top]] + weight * change * change;
    }
  }

  private double crossing(double[] heights, double weight, int left, int right) {
    double gap = points[right] - points[left];
    return (points[left] + points[right] + (heights[right] - heights[left]) / (weight * gap)) / 2;
  }
}
