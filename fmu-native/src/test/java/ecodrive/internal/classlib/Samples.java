package ecodrive.internal.classlib;

import java.util.Arrays;
import java.util.Random;

/** Seeded numbers of every size, with many at the places where algorithms change their branch. */
public final class Samples {
  private static final double[] SPECIAL = {
    0,
    -0.0,
    1,
    -1,
    0.5,
    -0.5,
    2.5,
    -2.5,
    0.49999999999999994,
    0x1p52 + 1,
    0x1p63,
    -0x1p31 - 1,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MIN_VALUE,
    Double.MAX_VALUE
  };

  private Samples() {}

  public static double[] doubles(int count) {
    Random random = new Random(12);
    double[] numbers = Arrays.copyOf(SPECIAL, count);
    for (int i = SPECIAL.length; i < count; i++) {
      double nudge = 1 + Math.scalb(random.nextGaussian(), -random.nextInt(56));
      numbers[i] =
          switch (i % 7) {
            case 0 -> Double.longBitsToDouble(random.nextLong());
            case 1 -> Math.scalb(random.nextGaussian(), random.nextInt(80) - 60);
            case 2 -> random.nextGaussian();
            case 3 -> (random.nextInt(200) - 100) * Math.PI / 4 * nudge;
            case 4 -> Math.scalb(nudge, random.nextInt(12) - 3) - random.nextInt(2);
            case 5 -> (random.nextInt(2_000_000) - 1_000_000) / 1000.0;
            default -> Math.scalb(1.0, random.nextInt(2098) - 1074);
          };
    }
    return numbers;
  }
}
