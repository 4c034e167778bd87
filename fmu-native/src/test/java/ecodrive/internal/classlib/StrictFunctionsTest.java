package ecodrive.internal.classlib;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import ecodrive.internal.classlib.math.Exponentials;
import ecodrive.internal.classlib.math.InverseTrigonometry;
import ecodrive.internal.classlib.math.Logarithms;
import ecodrive.internal.classlib.math.Powers;
import ecodrive.internal.classlib.math.Roots;
import ecodrive.internal.classlib.math.Trigonometry;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class StrictFunctionsTest {
  private static final double[] NUMBERS = Samples.doubles(100_000);

  @Test
  void exponentialsAndLogarithmsHaveTheBitsOfStrictMath() {
    assertSame(Exponentials::exp, StrictMath::exp);
    assertSame(Exponentials::expm1, StrictMath::expm1);
    assertSame(Exponentials::tanh, StrictMath::tanh);
    assertSame(Logarithms::log, StrictMath::log);
    assertSame(Logarithms::log1p, StrictMath::log1p);
  }

  @Test
  void rootsHaveTheBitsOfStrictMath() {
    assertSame(Roots::cbrt, StrictMath::cbrt);
    assertSameOnPairs(Roots::hypot, StrictMath::hypot);
  }

  @Test
  void powersHaveTheBitsOfStrictMath() {
    assertSameOnPairs(Powers::pow, StrictMath::pow);
    assertSameOnPairs((y, x) -> Powers.pow(x, y), (y, x) -> StrictMath.pow(x, y));
    for (double other : new double[] {0.5, 2, 3, 0.83, 1 + 1e-9, 3e9}) {
      assertSame(x -> Powers.pow(x, other), x -> StrictMath.pow(x, other));
      assertSame(y -> Powers.pow(other, y), y -> StrictMath.pow(other, y));
    }
  }

  @Test
  void anglesHaveTheBitsOfStrictMath() {
    assertSame(x -> Trigonometry.sin(angle(x)), x -> StrictMath.sin(angle(x)));
    assertSame(x -> Trigonometry.cos(angle(x)), x -> StrictMath.cos(angle(x)));
    assertSame(x -> Trigonometry.tan(angle(x)), x -> StrictMath.tan(angle(x)));
    assertSame(InverseTrigonometry::asin, StrictMath::asin);
    assertSame(InverseTrigonometry::atan, StrictMath::atan);
    assertSameOnPairs(InverseTrigonometry::atan2, StrictMath::atan2);
  }

  @Test
  void anAngleBeyondTheRangeIsRefusedAndNotAnsweredWrongly() {
    assertThatThrownBy(() -> Trigonometry.sin(1e7)).hasMessageContaining("too large");
  }

  private static double angle(double x) {
    return Double.isFinite(x) && Math.abs(x) > 8e5 ? x % 8e5 : x;
  }

  private static void assertSame(DoubleUnaryOperator ours, DoubleUnaryOperator theirs) {
    for (double x : NUMBERS) {
      if (Double.compare(ours.applyAsDouble(x), theirs.applyAsDouble(x)) != 0) {
        fail("at %s: %s, not %s", x, ours.applyAsDouble(x), theirs.applyAsDouble(x));
      }
    }
  }

  private static void assertSameOnPairs(DoubleBinaryOperator ours, DoubleBinaryOperator theirs) {
    for (double y : new double[] {0, -0.0, 1, -3.7, 1e-310, 1e300, Double.NEGATIVE_INFINITY}) {
      assertSame(x -> ours.applyAsDouble(x, y), x -> theirs.applyAsDouble(x, y));
    }
    assertSame(x -> ours.applyAsDouble(x, 0.7 * x), x -> theirs.applyAsDouble(x, 0.7 * x));
  }
}
