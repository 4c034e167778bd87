package ecodrive.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.cli.report.Chart.Point;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import ecodrive.route.Route;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurvesTest {
  @Test
  void aStandstillIsOnePointAtZeroSpeed() {
    List<Sample> samples = List.of(at(0, 5), at(99.99, 0.1), at(100, 0), at(100, 0), at(110, 3));

    assertThat(Curves.along(new Trace(1, true, samples), Sample::speed))
        .containsExactly(new Point(0, 5), new Point(0.1, 0), new Point(0.11, 3));
  }

  @Test
  void aVeryLongTripIsThinnedWithoutLosingAStopOrAPeak() {
    List<Sample> samples =
        IntStream.range(0, 100_000)
            .mapToObj(i -> at(10.0 * i, i == 33_333 ? 0 : i == 77_777 ? 30 : 20))
            .toList();

    assertThat(Curves.along(new Trace(1, true, samples), Sample::speed))
        .hasSizeLessThanOrEqualTo(Curves.MOST_POINTS)
        .contains(new Point(333.33, 0), new Point(777.77, 30));
  }

  @Test
  void aLimitHasAPointWhereItChangesAndAtTheEnd() {
    Route route =
        new Route(
            List.of(
                new Route.Point(0, 0, 10, 0),
                new Route.Point(500, 0, 10, 0),
                new Route.Point(1000, 0, 20, 0),
                new Route.Point(3000, 0)));

    assertThat(Curves.limits(route))
        .containsExactly(new Point(0, 36), new Point(1, 72), new Point(3, 72));
  }

  private static Sample at(double position, double speed) {
    return new Sample(0, position, speed, 0, 0, 0, Consumption.UNKNOWN, 0, 0, 0, 0, 0, 0);
  }
}
