package ecodrive.internal.hosts.probe;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Java that TeaVM or C would get wrong if left alone. The JVM's results are the right ones. */
public final class Experiments {
  public static final List<String> NAMES =
      List.of(
          "operators",
          "order",
          "indices",
          "mathematics",
          "sums",
          "numbers",
          "text",
          "garbage",
          "growth");

  private static final double[] EDGES = {
    0,
    -0.0,
    0.5,
    -0.5,
    2.5,
    -2.5,
    0.49999999999999994,
    0x1p31,
    -0x1p31,
    0x1p52 + 1,
    0x1p63,
    1e300,
    1e-310,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  private final int zero;
  private long state = 1;
  private int counter;

  private record Triple(int first, double second, int third) {}

  private Experiments(int zero) {
    this.zero = zero;
  }

  /** The argument is 0, which the compilers must not know. */
  static Object run(String name, int zero) {
    Experiments experiments = new Experiments(zero);
    return switch (name) {
      case "operators" -> experiments.operators();
      case "order" -> experiments.order();
      case "growth" -> experiments.growth();
      case "indices" -> experiments.indices();
      case "mathematics" -> experiments.mathematics();
      case "sums" -> experiments.sums();
      case "numbers" -> experiments.numbers();
      case "text" -> experiments.text();
      case "garbage" -> experiments.garbage();
      default -> throw new IllegalArgumentException("there is no task " + name);
    };
  }

  private String operators() {
    int least = Integer.MIN_VALUE + zero;
    int minusOne = zero - 1;
    StringBuilder text = new StringBuilder();
    text.append(List.of(least / minusOne, least % minusOne, (Long.MIN_VALUE + zero) / minusOne));
    text.append(List.of(least - 1 < least, 1 << (33 + zero), 1L << minusOne, -8 >>> (32 + zero)));
    for (double x : EDGES) {
      text.append(List.of((int) x, (long) x, (int) (float) x, x < 1, !(x >= 1), x % 2 == 0.5));
    }
    return text.toString().replace(" ", "");
  }

  private String order() {
    int[] cells = new int[8];
    cells[next()] = next();
    int sum = counter + next() * 10 - next();
    return join(next(), next(), counter)
        + new Triple(next(), next(), next()).first
        + sum
        + cells[1];
  }

  private int next() {
    // Long and recursive enough not to be inlined.
    return zero > 0 ? next() + text().size() : ++counter;
  }

  private String join(int a, int b, int c) {
    return zero > 0 ? join(c, b, a) + text() : a + " " + b + " " + c + " ";
  }

  /** Each length fails at another access, and what was stored before that must show. */
  private List<String> indices() {
    List<String> outcomes = new ArrayList<>();
    for (int length = zero; length < 8; length++) {
      double[] cells = new double[length];
      Arrays.setAll(cells, i -> i + 1);
      String outcome;
      try {
        outcome = "sum " + accessByConstants(cells);
      } catch (ArrayIndexOutOfBoundsException e) {
        outcome = "beyond";
      }
      outcomes.add(outcome + Arrays.toString(cells));
    }
    return outcomes;
  }

  private double accessByConstants(double[] cells) {
    if (zero > 0) {
      return accessByConstants(cells.clone()) + text().size();
    }
    cells[0] = cells[0] + cells[1] * cells[3];
    cells[2] = cells[4] - cells[1];
    return cells[5] + cells[6] + cells[3];
  }

  private List<Long> mathematics() {
    List<DoubleUnaryOperator> unary =
        List.of(
            StrictMath::exp,
            StrictMath::expm1,
            StrictMath::log,
            StrictMath::log1p,
            StrictMath::cbrt,
            StrictMath::asin,
            StrictMath::atan,
            StrictMath::tanh,
            Math::rint,
            x -> Math.round(x),
            Math::floor,
            Math::ceil,
            Math::sqrt,
            Math::abs,
            Math::ulp,
            Math::signum,
            Math::toRadians,
            Math::toDegrees,
            Math::nextUp,
            Math::nextDown,
            x -> Math.scalb(x, -1030),
            x -> Math.getExponent(x),
            x -> StrictMath.sin(x % 1e3),
            x -> StrictMath.cos(x % 1e3),
            x -> StrictMath.tan(x % 1e3),
            x -> x * 0.1 + 0.3 * x);
    List<DoubleBinaryOperator> binary =
        List.of(
            Math::min,
            Math::max,
            (x, y) -> x % y,
            StrictMath::hypot,
            StrictMath::pow,
            StrictMath::atan2,
            Double::compare,
            (x, y) -> Arrays.equals(new double[] {x}, new double[] {y}) ? 1 : 0,
            (x, y) -> Arrays.binarySearch(DoubleStream.of(x, 0, 0, 0, 1).sorted().toArray(), y),
            (x, y) -> DoubleStream.of(x, y).sorted().toArray()[0],
            (x, y) -> DoubleStream.of(x, y).max().orElseThrow(),
            (x, y) -> DoubleStream.of(x, y).min().orElseThrow(),
            (x, y) -> new Triple(0, x, 0).equals(new Triple(0, y, 0)) ? 1 : 0);
    double[] numbers = DoubleStream.concat(Arrays.stream(EDGES), randoms(500)).toArray();
    List<Long> digests = new ArrayList<>();
    unary.forEach(function -> digests.add(digest(Arrays.stream(numbers).map(function))));
    for (DoubleBinaryOperator function : binary) {
      digests.add(
          digest(
              Arrays.stream(numbers, 0, 40)
                  .flatMap(
                      x -> Arrays.stream(numbers, 0, 40).map(y -> function.applyAsDouble(x, y)))));
    }
    return digests;
  }

  private List<Long> sums() {
    return List.of(
        digest(IntStream.range(0, 200).mapToDouble(count -> randoms(count).sum())),
        digest(IntStream.range(1, 200).mapToDouble(n -> randoms(n).average().orElseThrow())),
        digest(DoubleStream.of(DoubleStream.of(1, Double.POSITIVE_INFINITY, 1).sum())));
  }

  private List<Object> numbers() {
    List<String> texts = new ArrayList<>();
    for (double x : randoms(500).toArray()) {
      texts.add(x + BigDecimal.valueOf(x).setScale(3, RoundingMode.HALF_UP).toPlainString());
      texts.add(BigDecimal.valueOf(x).stripTrailingZeros().toPlainString());
      texts.add(String.format(Locale.ROOT, "%.2f", x));
    }
    return List.of(
        texts.hashCode(),
        Set.of(1.0, 2.0, 3.0).contains(-0.0) || Map.of(1.0, 1, 2.0, 2, 3.0, 3).containsKey(-0.0),
        digest(randoms(500).map(x -> Double.parseDouble(Double.toString(x * 1e-200)))),
        Arrays.toString(new double[] {0.001, 1e7, 1e-4, -0.0, 4.9e-324, Double.NaN}));
  }

  private List<Object> text() {
    CRC32 checksum = new CRC32();
    checksum.update("Hügel 🚗".getBytes(StandardCharsets.UTF_8));
    return List.of(
        checksum.getValue(),
        HexFormat.of().toHexDigits(HexFormat.fromHexDigitsToLong("80aB")),
        Normalizer.normalize("m/s² µm Ho\u0308he ㎞ ℃", Normalizer.Form.NFKC),
        "a\r\n\nb\r".lines().toList(),
        "\t\n\u2003".isBlank() + "\u2003\u00A0x\t".strip() + "HÖHE".toLowerCase(Locale.ROOT),
        new String(new byte[] {-128, -4}, Charset.forName("windows-1252")),
        Arrays.deepToString(
            new String[][] {",a,,b,,".split(",", 0), ",a,,".split(",", -1), "a,b,c".split(",", 2)}),
        "aaa\r\r\n".replace("aa", "b").replace("\r\n", "|").replace("x", "y").replace("\r", ""),
        "ab".replace("", "-")
            + "".replace("", "-")
            + "".split(",", 0).length
            + ",".split(",", 0).length,
        IntStream.range(0, 0x10000).filter(Character::isWhitespace).boxed().toList(),
        digest(IntStream.range(0, 0xAA).mapToDouble(Experiments::caseAndKind)),
        LocalDate.parse("2024-02-29").toEpochDay());
  }

  private static double caseAndKind(int character) {
    int cases = Character.toLowerCase((char) character) << 16 | Character.toUpperCase(character);
    return Character.isLetterOrDigit(character) ? cases : -cases;
  }

  /** Each array is larger than the whole heap, and they end on either half of 8 bytes. */
  private int growth() {
    int total = 0;
    for (int i = zero; i < 4; i++) {
      total += new int[(1_500_000 << i) + i].length;
    }
    return total;
  }

  /** Fills the heap several times over, with old objects that point to new ones. */
  private long garbage() {
    double[][][] kept = new double[50][][];
    long sum = 0;
    for (int i = 0; i < 4000; i++) {
      double[][] matrix = new double[1 + i % 40][1 + i % 23];
      for (double[] row : matrix) {
        row[row.length - 1] += i;
      }
      byte[] bytes = new byte[i % 3000];
      Arrays.fill(bytes, (byte) i);
      sum += Arrays.hashCode(bytes.clone());
      kept[i * 7 % kept.length] = matrix;
      double[][] old = kept[i % kept.length];
      sum += old == null ? 0 : (long) old[old.length - 1][old[0].length - 1];
    }
    return sum;
  }

  private DoubleStream randoms(int count) {
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      state = state * 6364136223846793005L + 1442695040888963407L;
      numbers[i] = Math.scalb((double) (state >> 10), -48 - (int) (state >>> 20 & 7));
    }
    return Arrays.stream(numbers);
  }

  private static long digest(DoubleStream values) {
    return Arrays.hashCode(values.toArray());
  }
}
