package ecodrive.internal.classlib.math;

/** The tangent of an angle of at most π/4, which is given as a head and a tail. */
final class Tangent {
  private static final double CUBE = 0.3333333333333341;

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
    double x = (Math.PI / 4 - sign * head) + (3.061616997868383e-17 - sign * tail);
    double rest = beyondLinear(x, 0);
    double t = x + rest;
    double one = odd ? -1 : 1;
    return sign * (one - 2 * (x - (t * t / (t + one) - rest)));
  }

  /** tan(x + tail) − x, with the series split into alternate terms. */
  private static double beyondLinear(double x, double tail) {
    double z = x * x;
    double w = z * z;
    double first = 7.817944429395571e-5 + w * -1.8558637485527546e-5;
    first = 0.0005880412408202641 + w * first;
    first = 0.0035920791075913124 + w * first;
    first = 0.021869488294859542 + w * first;
    first = 0.13333333333320124 + w * first;
    double second = 7.140724913826082e-5 + w * 2.590730518636337e-5;
    second = 0.0002464631348184699 + w * second;
    second = 0.0014562094543252903 + w * second;
    second = 0.0088632398235993 + w * second;
    second = z * (0.05396825397622605 + w * second);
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
