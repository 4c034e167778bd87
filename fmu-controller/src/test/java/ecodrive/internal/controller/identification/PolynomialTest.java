package ecodrive.internal.controller.identification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.R064Store;

class PolynomialTest {
  private static final double FAR = 1_000_000;

  private final double[] positions =
      IntStream.range(0, 32).mapToDouble(i -> FAR + 10 * i).toArray();

  @Test
  void aCubicIsRecoveredAThousandKilometresAlongTheRoad() {
    double[] values = Arrays.stream(positions).map(s -> 7 - Math.pow((s - FAR) / 100, 3)).toArray();

    Polynomial fit = Polynomial.fit(positions, values, 3);

    assertThat(fit.at(FAR + 200)).isCloseTo(-1, within(1e-7));
    assertThat(fit.derivative(1, FAR + 200)).isCloseTo(-0.12, within(1e-9));
    assertThat(fit.derivative(2, FAR + 200)).isCloseTo(-0.0012, within(1e-11));
    assertThat(fit.integral(FAR + 200) - fit.integral(FAR)).isCloseTo(1000, within(1e-5));
  }

  @Test
  void noisyPointsGetOjAlgosLeastSquaresFit() {
    double[] values = new Random(1).doubles(positions.length).toArray();
    R064Store powers = R064Store.FACTORY.make(positions.length, 3);
    for (int row = 0; row < positions.length; row++) {
      for (int column = 0; column < 3; column++) {
        powers.set(row, column, Math.pow(row, column));
      }
    }
    QR<Double> qr = QR.R064.make(powers);
    qr.decompose(powers);
    double[] expected =
        powers.multiply(qr.getSolution(R064Store.FACTORY.column(values))).toRawCopy1D();

    Polynomial fit = Polynomial.fit(positions, values, 2);

    assertThat(Arrays.stream(positions).map(fit::at).toArray())
        .containsExactly(expected, within(1e-8));
  }
}
