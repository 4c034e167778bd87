package ecodrive.internal.classlib.math;

/** The tangent of an angle of at most π/4, which is given as a head and a tail. */
final class Tangent {
  private static final double CUBE = 3.33333333333334091986e-01;

  /** From here on, the series is taken at π/4 less the angle. */
  private static final int STEEP = 0x3fe59428;

  private Tangent() {}

  /** The tangent, or −1 over it if the angle was reduced by an odd number of quarter turns. */
  static double of(double head, double tail, boolean odd) {
    if (Math.abs(head) < 0x1p-28) {
      return odd ? negatedReciprocal(head, tail) : head;
    }
    if (Words.magnitude(head) < STEEP) {
      double rest = beyondLinear(head, tail);
      return odd ? negatedReciprocal(head, rest) : head + rest;
    }
    double sign = head < 0 ? -1 : 1;
    double x = (Math.PI / 4 - sign * head) + (3.06161699786838301793e-17 - sign * tail);
    double rest = beyondLinear(x, 0);
    double t = x + rest;
    double one = odd ? -1 : 1;
    return sign * (one - 2 * (x - (t * t / (t + one) - rest)));
  }

  /** tan(x + tail) − x, with the series split into alternate terms. */
  private static double beyondLinear(double x, double tail) {
    double z = x * x;
    double w = z * z;
    double first = 7.81794442939557092300e-05 + w * -1.85586374855275456654e-05;
    first = 5.88041240820264096874e-04 + w * first;
    first = 3.59207910759131235356e-03 + w * first;
    first = 2.18694882948595424599e-02 + w * first;
    first = 1.33333333333201242699e-01 + w * first;
    double second = 7.14072491382608190305e-05 + w * 2.59073051863633712884e-05;
    second = 2.46463134818469906812e-04 + w * second;
    second = 1.45620945432529025516e-03 + w * second;
    second = 8.86323982359930005737e-03 + w * second;
    second = z * (5.39682539762260521377e-02 + w * second);
    double cube = z * x;
    return (tail + z * (cube * (first + second) + tail)) + CUBE * cube;
  }

  /** −1/(x + rest), without the error of rounding the sum. */
  private static double negatedReciprocal(double x, double rest) {
    double sum = x + rest;
    double sumHead = Words.truncated(sum);
    double sumTail = rest - (sumHead - x);
    double rough = -1 / sum;
    double head = Words.truncated(rough);
    return head + rough * ((1 + head * sumHead) + head * sumTail);
  }
}
