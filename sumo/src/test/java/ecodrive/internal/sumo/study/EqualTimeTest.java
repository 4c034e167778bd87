package ecodrive.internal.sumo.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EqualTimeTest {
  /** Days of one car, each with a time and a fuel. */
  private static List<DayResult> days(double time, double... fuels) {
    Measures.Conduct lawful = new Measures.Conduct(0, 0, 0, 0, 0);
    return Arrays.stream(fuels)
        .mapToObj(fuel -> new Measures(true, time, fuel, 0, 0, 0, lawful))
        .map(trip -> new SumoTrip(trip, List.of(), List.of(), Optional.empty()))
        .map(trip -> new DayResult(Map.of("car", trip), Map.of()))
        .toList();
  }

  @Test
  void theIdmDriverIsSlowedUntilItTakesAsLongAndItsFuelIsInterpolated() {
    // A tenth off the limit costs it only 2 s, and saves 10 g.
    EqualTime equal =
        EqualTime.find(
            days(105, 140, 140),
            days(100, 200, 200),
            factor -> days(120 - 20 * factor, 100 + 100 * factor, 100 + 100 * factor));

    assertThat(equal.baselineMean(Measures::time)).isCloseTo(105, within(1e-9));
    assertThat(equal.saving(Measures::fuel).percent()).isCloseTo(20, within(1e-9));
  }

  @Test
  void anIdmDriverWhoIsSlowerAlreadyIsNotHurried() {
    EqualTime equal = EqualTime.find(days(95, 180), days(100, 200), factor -> days(0, 0));

    assertThat(equal.baselineMean(Measures::time)).isEqualTo(100);
    assertThat(equal.saving(Measures::fuel).percent()).isCloseTo(10, within(1e-9));
    assertThat(equal.saving(Measures::fuel).margin()).isNaN();
  }

  @Test
  void anIdmDriverWhoWouldUseMoreIfSlowedArrivesEarly() {
    EqualTime equal = EqualTime.find(days(105, 180), days(100, 200), factor -> days(110, 240));

    assertThat(equal.baselineMean(Measures::time)).isEqualTo(100);
    assertThat(equal.saving(Measures::fuel).percent()).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"4, 3.182", "8, 2.365", "30, 2.045"})
  void theIntervalIsStudentsOfThePairedDays(int count, double quantile) {
    double[] used = IntStream.range(0, count).mapToDouble(day -> day % 2 == 0 ? 88 : 92).toArray();
    double[] reference = DoubleStream.generate(() -> 100).limit(count).toArray();

    Saving saving = Saving.of(used, reference);

    assertThat(saving.percent()).isCloseTo(10, within(1e-9));
    assertThat(saving.margin()).isCloseTo(quantile * 2 / Math.sqrt(count - 1), within(0.005));
  }

  @Test
  void aBatteryThatGainsMoreHasSaved() {
    assertThat(Saving.of(new double[] {-110}, new double[] {-100}).percent())
        .isCloseTo(10, within(1e-9));
  }
}
